import { cacheRoot, installedFor, InstallError, listCache, removeEntries, type CacheEntry } from '@ci-tools/install';
import { detectPlatform } from '@ci-tools/platform';
import { loadConfig } from '@ci-tools/project';
import type { Block, Row } from '@ci-tools/report';
import {
  enter,
  oneOf,
  single,
  siteOf,
  taking,
  toggle,
  workingDirectory,
  type Context,
  type Given,
  type StepResult,
  type Values,
} from '@ci-tools/steps';
import { didYouMean, InputError, parseDuration, quote } from '@ci-tools/text';
import { operand, operands, type Command } from './command';

const DAY_MS = 24 * 3_600_000;
const USUAL_AGE_MS = 30 * DAY_MS;

const inputs = {
  'older-than': single('AGE', 'Prune what has not been used for this long: `7d`, `12h`. By default, 30 days.', readAge),
  all: toggle('Prune everything, even what this repository uses.'),
  'dry-run': toggle('Say what would be pruned, and remove nothing.'),
  'working-directory': workingDirectory,
  action: operand(),
  tools: operands(),
};
type CacheValues = Values<typeof inputs>;

export const command: Command = {
  name: 'cache',
  summary: 'List the tools that have been downloaded, or prune them.',
  usage: '[list | prune] [TOOL...]',
  examples: ['ci-tools cache', 'ci-tools cache prune --older-than 7d', 'ci-tools cache prune --all helm'],
  argument: (_, { index }) => (index === 0 ? 'action' : 'tools'),
  ...taking(inputs, runCache),
};

async function runCache(values: CacheValues, context: Context): Promise<StepResult> {
  const action = values.action ? oneOf(values.action, ['list', 'prune']) : 'list';
  if (action === 'list' && (values['older-than'] !== null || values['dry-run']))
    throw new InputError('That flag is for pruning: ci-tools cache prune');
  const folder = cacheRoot(context.machine);
  const entries = entriesNamed(listCache(context.machine), values.tools);
  if (action === 'list') return present(entries, { folder, entries }, `${folder} holds ${amountOf(entries)}.`);

  const removed = values.all ? entries : await unused(entries, values, context);
  if (!values['dry-run']) await removeEntries(context.machine, removed).catch(asInputError);
  const kept = entries.filter((entry) => !removed.includes(entry));
  const left =
    kept.length > 0 ? ` Kept ${amountOf(kept)}, used lately or by this repository; --all removes that too.` : '';
  const text = `${values['dry-run'] ? 'Would remove' : 'Removed'} ${amountOf(removed)}.${left}`;
  return present(removed, { folder, entries: kept, removed }, text);
}

function entriesNamed(entries: readonly CacheEntry[], tools: readonly Given[]): readonly CacheEntry[] {
  const names = entries.map(({ name }) => name);
  const wanted = tools.map(({ text }) => text);
  const stranger = wanted.find((name) => !names.includes(name));
  if (stranger !== undefined)
    throw new InputError(`The cache has no ${quote(stranger)}.${didYouMean(stranger, names)}`);
  return wanted.length > 0 ? entries.filter(({ name }) => wanted.includes(name)) : entries;
}

async function unused(entries: readonly CacheEntry[], values: CacheValues, context: Context): Promise<CacheEntry[]> {
  const project = enter(context.machine, values['working-directory']);
  const platform = await detectPlatform(project.machine);
  const used = installedFor(siteOf(project, platform, await loadConfig(project, null, platform)));
  const latest = Date.now() - (values['older-than'] ?? USUAL_AGE_MS);
  return entries.filter(
    ({ path, lastUsed }) => lastUsed.getTime() <= latest && !used.some(({ entry }) => entry === path),
  );
}

function readAge(value: Given): number {
  const days = /^(\d{1,5})d$|^0[a-z]?$/i.exec(value.text.trim());
  return days ? Number(days[1] ?? 0) * DAY_MS : parseDuration(value);
}

function asInputError(error: unknown): never {
  throw error instanceof InstallError ? new InputError(error.message) : error;
}

function present(shown: readonly CacheEntry[], json: object, text: string): StepResult {
  const rows = shown.map(({ name, version, bytes, lastUsed }): Row => ({
    cells: [name, version, sizeOf(bytes), `last used ${lastUsed.toISOString().slice(0, 10)}`],
  }));
  const table: Block[] = rows.length > 0 ? [{ kind: 'table', columns: ['Tool', 'Version', 'Size', 'Use'], rows }] : [];
  return {
    exitStatus: 0,
    json: { schema: 1, ok: true, ...json },
    report: { blocks: [...table, { kind: 'verdict', tone: 'good', text }] },
  };
}

function amountOf(entries: readonly CacheEntry[]): string {
  const size = sizeOf(entries.reduce((sum, { bytes }) => sum + bytes, 0));
  return entries.length === 0 ? 'nothing' : `${entries.length} ${entries.length === 1 ? 'entry' : 'entries'} (${size})`;
}

function sizeOf(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
