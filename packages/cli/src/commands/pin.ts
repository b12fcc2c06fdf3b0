import { checksumOf } from '@ci-tools/install';
import { detectPlatform } from '@ci-tools/platform';
import { loadConfig, writeChecksums } from '@ci-tools/project';
import type { Row } from '@ci-tools/report';
import {
  config,
  enter,
  problemOf,
  taking,
  workingDirectory,
  type Context,
  type Given,
  type StepResult,
} from '@ci-tools/steps';
import { countOf, didYouMean, InputError, quote } from '@ci-tools/text';
import { operands, type Command } from './command';

export const command: Command = {
  name: 'pin',
  summary: "Download each platform's file and write its checksum into ci-tools.yml.",
  usage: '[TOOL...]',
  examples: ['ci-tools pin', 'ci-tools pin gen'],
  argument: () => 'tools',
  ...taking({ config, 'working-directory': workingDirectory, tools: operands() }, runPin),
};

interface PinValues {
  readonly tools: readonly Given[];
  readonly config: Given | null;
  readonly 'working-directory': readonly Given[];
}

async function runPin(values: PinValues, context: Context): Promise<StepResult> {
  const project = enter(context.machine, values['working-directory']);
  const config = await loadConfig(project, values.config, await detectPlatform(project.machine));
  if (!config) throw new InputError('There is no ci-tools.yml here. Run "ci-tools init" to start one.');
  const downloadable = config.tools.filter((tool) => tool.download);
  const names = downloadable.map(({ name }) => name);
  const wanted = values.tools.map(({ text }) => text);
  const stranger = wanted.find((name) => !names.includes(name));
  if (stranger !== undefined)
    throw new InputError(`${config.name} has no download for ${quote(stranger)}.${didYouMean(stranger, names)}`);
  if (names.length === 0) throw new InputError(`${config.name} has no tool with a "download".`);

  const sums = new Map<string, string>();
  const pins = [];
  for (const tool of downloadable.filter(({ name }) => wanted.length === 0 || wanted.includes(name))) {
    for (const file of tool.download?.files ?? []) {
      const error = sums.has(file.url)
        ? null
        : await problemOf(checksumOf(project.machine, file, context).then((sum) => sums.set(file.url, sum)));
      const sha256 = sums.get(file.url) ?? null;
      pins.push({
        offset: file.offset,
        name: tool.name,
        platform: file.platforms.map(({ text }) => text).join(' '),
        sha256,
        previous: file.sha256,
        error,
      });
    }
  }
  const changed = pins.flatMap(({ offset, sha256, previous }) =>
    sha256 && sha256 !== previous ? [{ offset, sha256 }] : [],
  );
  const failed = pins.filter(({ error }) => error).length;
  // All or nothing, so that the platforms are never pinned to different releases.
  if (changed.length > 0 && failed === 0) await writeChecksums(config.path, config.name, changed);

  const rows = pins.map(({ name, platform, sha256, previous, error }): Row => {
    const state = error ? 'failed' : sha256 === previous ? 'unchanged' : previous ? 'changed' : 'new';
    return {
      tone: error ? 'bad' : state === 'changed' ? 'warning' : 'good',
      cells: [name, platform, state],
      details: [error ?? sha256 ?? ''],
    };
  });
  const text =
    failed > 0
      ? `${countOf(failed, 'download')} failed, so ${config.name} was left as it is.`
      : changed.length > 0
        ? `Wrote ${countOf(changed.length, 'checksum')} to ${config.name}.`
        : `${config.name} is up to date.`;
  return {
    exitStatus: failed > 0 ? 1 : 0,
    json: {
      schema: 1,
      ok: failed === 0,
      pins: pins.map(({ name, platform, sha256, previous, error }) => ({ name, platform, sha256, previous, error })),
    },
    report: {
      blocks: [
        { kind: 'table', columns: ['Tool', 'Platform', 'Checksum'], rows },
        { kind: 'verdict', tone: failed > 0 ? 'bad' : 'good', text },
      ],
    },
  };
}
