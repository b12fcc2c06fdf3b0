import { formatLock } from '@ci-tools/install';
import type { Block, Row, Tone } from '@ci-tools/report';
import type { StepResult } from '@ci-tools/steps';
import { countOf, formatPlace, listOf } from '@ci-tools/text';
import type { DownloadEntry, Pin, PinnedDownloads } from './downloads';
import type { Change, PinnedLock } from './lock';

type State = 'failed' | 'removed' | 'new' | 'updated' | 'changed' | 'unchanged';

const TONES: Readonly<Record<State, Tone>> = {
  failed: 'bad',
  removed: 'neutral',
  new: 'good',
  updated: 'good',
  changed: 'warning',
  unchanged: 'good',
};

interface Remarks {
  readonly warnings: readonly string[];
  /** A script that pins only `download` entries keeps working where the catalog's releases are out of reach. */
  readonly lockIsExtra: boolean;
}

export function presentPins(
  downloads: PinnedDownloads,
  lock: PinnedLock,
  { warnings, lockIsExtra }: Remarks,
): StepResult {
  const { pins } = downloads;
  const { changes } = lock;
  const ok = ![...pins, ...(lockIsExtra ? [] : changes)].some(({ error }) => error);
  const sentences = [pins.length > 0 && configVerdict(downloads), changes.length > 0 && lockVerdict(lock)];
  const tables: Block[] = [
    { kind: 'table', columns: ['Tool', 'Platform', 'Checksum'], rows: pins.map(pinRow) },
    { kind: 'table', columns: ['Tool', 'Version', 'From', 'Lock'], rows: changes.map(changeRow) },
  ];
  const text = sentences.filter(Boolean).join(' ') || `${lock.file} is up to date.`;
  return {
    exitStatus: ok ? 0 : 1,
    json: { schema: 1, ok, pins, locked: changes.map(changeJson), warnings },
    report: {
      blocks: [
        ...tables.filter((table) => table.kind === 'table' && table.rows.length > 0),
        ...warnings.map(warningOf),
        { kind: 'verdict', tone: ok ? 'good' : 'bad', text },
      ],
    },
  };
}

export function presentStaleness(
  inLock: readonly { name: string; problem: string }[],
  downloads: readonly DownloadEntry[],
  warnings: readonly string[],
): StepResult {
  const unpinned = downloads.filter(({ file }) => !file.sha256);
  const stale = [
    ...unpinned.map(({ name, file }) => ({ name, problem: `${formatPlace(file.place)} has no "sha256".` })),
    ...inLock,
  ];
  const ok = stale.length === 0;
  const rows = stale.map(({ name, problem }): Row => ({ tone: 'bad', cells: [name, 'stale'], details: [problem] }));
  const text = ok ? 'Everything is pinned.' : 'The pins are stale. Run "ci-tools pin" and commit the result.';
  const table: Block[] = ok ? [] : [{ kind: 'table', columns: ['Tool', 'Pin'], rows }];
  return {
    exitStatus: ok ? 0 : 1,
    json: { schema: 1, ok, stale, warnings },
    report: { blocks: [...table, ...warnings.map(warningOf), { kind: 'verdict', tone: ok ? 'good' : 'bad', text }] },
  };
}

function warningOf(text: string): Block {
  return { kind: 'note', tone: 'warning', text };
}

function pinRow({ name, platform, sha256, previous, error }: Pin): Row {
  const pinned = previous ? 'changed' : 'new';
  const state = error ? 'failed' : sha256 === previous ? 'unchanged' : pinned;
  return { tone: TONES[state], cells: [name, platform, state], details: [error ?? sha256 ?? ''] };
}

function configVerdict({ file, pins }: PinnedDownloads): string {
  const failed = pins.filter(({ error }) => error).length;
  const changed = pins.filter(({ sha256, previous }) => sha256 !== previous).length;
  if (failed > 0) return `${countOf(failed, 'download')} failed, so ${file} was left as it is.`;
  return changed > 0 ? `Wrote ${countOf(changed, 'checksum')} to ${file}.` : `${file} is up to date.`;
}

function lockVerdict({ file, changes, written }: PinnedLock): string {
  const failed = changes.filter(({ error }) => error).length;
  if (failed > 0) return `${countOf(failed, 'tool')} could not be pinned, so ${file} was left as it is.`;
  return written ? `Wrote ${file}. Review it and commit it.` : `${file} is up to date.`;
}

function stateOf(change: Change): State {
  const { entry, previous, error } = change;
  if (!entry) return error ? 'failed' : 'removed';
  if (!previous) return 'new';
  if (replacedIn(change).length > 0) return 'changed';
  return formatLock([entry]) === formatLock([previous]) ? 'unchanged' : 'updated';
}

/** The platforms whose file is at the same URL as before, with other content. */
function replacedIn({ entry, previous }: Change): string[] {
  const replaced = Object.entries(entry?.files ?? {}).filter(([id, { url, sha256 }]) => {
    const old = previous?.files[id];
    return old?.url === url && old.sha256 !== sha256;
  });
  return replaced.map(([id]) => id);
}

function changeRow(change: Change): Row {
  const { name, entry, previous, trusted, error } = change;
  const state = stateOf(change);
  const versions = new Set([previous?.version, entry?.version].filter(Boolean));
  const [replaced, unavailable] = [replacedIn(change), entry?.unavailable ?? []];
  const details = [
    error,
    replaced.length > 0 && `Its file for ${listOf(replaced)} has been replaced since it was pinned.`,
    trusted && 'Its release has no checksums, so the files are trusted as they were downloaded.',
    state !== 'unchanged' && unavailable.length > 0 && `It has no file for ${listOf(unavailable, 'or')}.`,
  ];
  return {
    tone: TONES[state],
    cells: [name, [...versions].join(' → '), (entry ?? previous)?.source ?? '', state],
    details: details.filter((text) => typeof text === 'string'),
  };
}

function changeJson(change: Change) {
  const { name, entry, previous, error } = change;
  return {
    name,
    state: stateOf(change),
    version: entry?.version ?? null,
    previous: previous?.version ?? null,
    files: entry?.files ?? {},
    unavailable: entry?.unavailable ?? [],
    error,
  };
}
