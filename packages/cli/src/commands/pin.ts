import { needsOf, openPinner, stalenessOf, supportedTargets, type Need, type Site } from '@ci-tools/install';
import { detectPlatform } from '@ci-tools/platform';
import { loadConfig, lockPathFor } from '@ci-tools/project';
import {
  config,
  enter,
  everyTool,
  siteOf,
  taking,
  toggle,
  workingDirectory,
  type Context,
  type StepResult,
  type Values,
} from '@ci-tools/steps';
import { didYouMean, InputError, quote, refuse, textAt } from '@ci-tools/text';
import { operands, type Command } from './command';
import { downloadEntries, pinDownloads, type DownloadEntry } from './pin/downloads';
import { pinLock } from './pin/lock';
import { presentPins, presentStaleness } from './pin/present';

const inputs = {
  update: toggle('Move to the newest releases in range, and do not keep what still fits.'),
  check: toggle('Change nothing, ask no server, and fail if pinning would change something.'),
  config,
  'working-directory': workingDirectory,
  tools: operands(),
};

export const command: Command = {
  name: 'pin',
  summary: "Write each tool's version, URLs and checksums to ci-tools.lock, and each download's to ci-tools.yml.",
  usage: '[TOOL...]',
  examples: ['ci-tools pin', 'ci-tools pin --update golangci-lint', 'ci-tools pin --check'],
  argument: () => 'tools',
  ...taking(inputs, runPin),
};

async function runPin(values: Values<typeof inputs>, context: Context): Promise<StepResult> {
  if (values.check && values.update) refuse(textAt('', '--check'), 'it cannot be combined with --update.');
  const project = enter(context.machine, values['working-directory']);
  const platform = await detectPlatform(project.machine);
  const config = await loadConfig(project, values.config, platform);
  const path = lockPathFor(project, config);
  const lockFile = { path, name: project.nameOf(path) };
  const site = siteOf(project, platform, config, path);
  const { tools, warnings } = await everyTool(project, config, platform);
  const needs = needsOf(tools, supportedTargets(config?.supported?.selectors ?? [], platform), platform);
  const entries = downloadEntries(config);

  const named = values.tools.map(({ text }) => text);
  refuseStrangers(named, [...entries, ...needs]);
  const isChosen = (name: string) => named.length === 0 || named.includes(name);
  const downloads = entries.filter(({ name }) => isChosen(name));
  if (values.check) {
    const stale = stalenessOf(site.lock, lockFile.name, needs).filter(({ name }) => isChosen(name));
    return presentStaleness(stale, downloads, warnings);
  }

  refuseNothing(site, needs, entries);
  const pinner = await openPinner({ machine: project.machine, platform, console: context, token: null });
  const pinned = await pinDownloads(downloads, config, pinner);
  const locked = await pinLock({ lock: site.lock, needs, isChosen, update: values.update }, lockFile, pinner);
  const asksForLock = site.lock !== null || values.update || named.length > 0 || needs.some(isFromConfig);
  return presentPins(pinned, locked, { warnings, lockIsExtra: downloads.length > 0 && !asksForLock });
}

function isFromConfig(need: Need): boolean {
  return need.kind === 'download' || need.wanted.tools.some(({ release }) => release);
}

function refuseStrangers(named: readonly string[], pinnable: readonly { name: string }[]): void {
  const names = pinnable.map(({ name }) => name);
  const stranger = named.find((name) => !names.includes(name));
  if (stranger === undefined) return;
  const advice = didYouMean(stranger, names) || ' Ask for it in ci-tools.yml, with "release: owner/repo" if need be.';
  throw new InputError(`This repository asks for no download or release of ${quote(stranger)}.${advice}`);
}

function refuseNothing({ lock }: Site, needs: readonly Need[], entries: readonly DownloadEntry[]): void {
  if (lock || needs.length > 0 || entries.length > 0) return;
  throw new InputError(
    'There is nothing to pin: ci-tools.yml, the workflows and the version files ask for no tool with a "download" or with known releases. For any other, write "release: owner/repo" in ci-tools.yml.',
  );
}
