import { withVariables, type Machine } from '@ci-tools/process';
import { clip } from '@ci-tools/text';
import { pluginEntry, type PluginEntry } from '../catalog/plugins';
import type { Form } from '../form';
import { installLine } from '../install-command';
import { NO_DOWNLOADS } from '../probe-environment';
import type { Probe, ToolRequirement } from '../requirement';
import { commandOf, diagnose, firstLineOf, outputOf, probeFailed, succeeded, type Attempt } from '../runnable/diagnose';
import { COMPLAINT, deniesCommand } from '../runnable/signatures';
import { readBanner } from '../version/banner';
import { versionArguments } from '../version/usage';
import { versionAt, type Version } from '../version/version';
import { compare } from './compare';
import { findHost } from './host';
import type { Verdict } from './result';
import type { Surroundings } from './surroundings';

type Plugin = Extract<Form, { kind: 'plugin' }>;
type Ask = (args: readonly string[]) => Promise<Attempt>;

/** git would otherwise run the command that it takes a missing one to be a misspelling of. */
const NO_GUESSING = { GIT_CONFIG_PARAMETERS: "'help.autocorrect=0'" };
const NO_SUCH_WORD = 'ci-tools-no-such-command';

/** Asks the host for its subcommand, since only the host knows where it looks for one. */
export async function checkPlugin(
  around: Surroundings,
  requirement: ToolRequirement,
  plugin: Plugin,
): Promise<Verdict> {
  const { host, words } = plugin;
  const name = [host, ...words].join(' ');
  const path = findHost(around, [host], name);
  if (typeof path !== 'string') return path;

  const entry = pluginEntry(name);
  const ask = asker(withVariables(around.machine, { ...NO_DOWNLOADS, ...NO_GUESSING }), path, host, around.timeoutMs);
  const hint = installHint(around, requirement, entry);
  const absent = (attempt: Attempt): Verdict => ({
    status: 'missing',
    message: `${host} has no "${words.join(' ')}" command.${succeeded(attempt) ? '' : said(attempt)}`,
    hint,
    packages: entry?.packages,
  });

  const probe = { args: requirement.probe?.args ?? entry?.args, pattern: requirement.probe?.pattern ?? entry?.pattern };
  let attempt = await ask([...words, ...(probe.args ?? ['--version'])]);
  if (!succeeded(attempt) && deniesCommand(outputOf(attempt.captured), words)) return absent(attempt);
  const fault = diagnose(attempt);
  if (fault) return { status: 'broken', path, ...fault };

  const isKnownAnswer = entry !== undefined && succeeded(attempt);
  if (!isKnownAnswer && (await answersAlike(ask, words, attempt))) {
    const help = await ask([...words, host === 'git' ? '-h' : '--help']);
    if (await answersAlike(ask, words, help)) return absent(attempt);
    attempt = help;
  }
  let version = attempt.args.at(-1)?.startsWith('--h') ? null : readVersion(attempt, plugin, probe);
  const [named] = version || probe.args ? [] : versionArguments(outputOf(attempt.captured));
  if (named) version = readVersion(await ask([...words, named]), plugin, probe);

  const runs = succeeded(attempt) || (!probe.args && COMPLAINT.test(outputOf(attempt.captured)));
  if (!version && !runs) return { status: 'broken', path, ...probeFailed(attempt, 'failed') };
  const doubt = {
    message: `${commandOf(attempt)} printed no version of ${name}.`,
    hint: 'Say how to read its version with "probe" in ci-tools.yml, or drop the range.',
  };
  return { ...compare({ subject: name, path, version, doubt, hint }, requirement.range), packages: entry?.packages };
}

function asker(machine: Machine, program: string, name: string, timeoutMs: number): Ask {
  return async (args) => ({ name, args, timeoutMs, captured: await machine.capture({ program, args }, { timeoutMs }) });
}

/**
 * Whether the host says the same of a subcommand that cannot exist. This works in any language, and on the hosts that
 * answer `--version` themselves whatever stands before it.
 */
async function answersAlike(ask: Ask, words: readonly string[], attempt: Attempt): Promise<boolean> {
  const control = await ask(attempt.args.with(words.length - 1, NO_SUCH_WORD));
  return outputOf(control.captured).replaceAll(NO_SUCH_WORD, words.at(-1) ?? '') === outputOf(attempt.captured);
}

function readVersion(attempt: Attempt, { host, words }: Plugin, { pattern }: Probe): Version | null {
  if (!succeeded(attempt)) return null;
  const output = outputOf(attempt.captured);
  const match = pattern?.exec(output);
  if (pattern) return match ? versionAt(match[1] ?? match[0]) : null;
  const names = [[host, ...words].join('-'), words.join('-')];
  return names.map((name) => readBanner(output, { name, exitCode: 0 })).find((version) => version !== null) ?? null;
}

function said(attempt: Attempt): string {
  const line = firstLineOf(attempt.captured);
  return line && ` It said: ${clip(line, 120)}`;
}

function installHint({ machine, platform }: Surroundings, requirement: ToolRequirement, entry?: PluginEntry): string {
  const packages = { ...entry?.packages, ...requirement.packages };
  const command = installLine(machine, platform.packageManager, [{ ...requirement, packages }]);
  if (command) return `Install it with: ${command}`;
  if (!entry) return 'Install the plugin that provides it.';
  return entry.from.startsWith('https:') ? `See ${entry.from}` : `Run: ${entry.from}`;
}
