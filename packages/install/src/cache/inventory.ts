import fs from 'node:fs';
import path from 'node:path';
import type { Machine } from '@ci-tools/process';
import { cachedCommands, cacheRoot, entriesOf, PATH_FILE, STAGING } from './layout';
import { inScratchFolder, removeAbandoned } from './scratch';

export interface CacheEntry {
  readonly name: string;
  readonly version: string;
  readonly path: string;
  readonly bytes: number;
  readonly lastUsed: Date;
}

const ENTRY_NAME = /^(.+?)-[\da-f]{32}(?:-|$)/;

/** Every entry. What is not named as one is not ours, and is neither listed nor removed. */
export function listCache(machine: Machine): CacheEntry[] {
  return cachedCommands(machine).flatMap((name) =>
    entriesOf(machine, name).flatMap((entry) => {
      const version = ENTRY_NAME.exec(path.basename(entry))?.[1];
      const stats = [path.join(entry, PATH_FILE), entry].map((each) => statOf(each)).find(Boolean);
      return version && stats
        ? [{ name, version, path: entry, bytes: sizeOf(machine, entry), lastUsed: stats.mtime }]
        : [];
    }),
  );
}

/** Each entry is moved aside first, so that no job finds half of one. */
export async function removeEntries(machine: Machine, entries: readonly CacheEntry[]): Promise<void> {
  if (!machine.files.stat(cacheRoot(machine))) return;
  const staging = path.join(cacheRoot(machine), STAGING);
  await inScratchFolder(staging, (scratch) => {
    removeAbandoned(staging);
    for (const [index, entry] of entries.entries()) {
      if (fs.existsSync(entry.path)) fs.renameSync(entry.path, path.join(scratch, String(index)));
      const tool = path.dirname(entry.path);
      if (machine.files.list(tool)?.length === 0) fs.rmdirSync(tool);
    }
    return Promise.resolve();
  });
}

function sizeOf(machine: Machine, file: string): number {
  const info = machine.files.lstat(file);
  if (info?.kind !== 'directory') return info?.size ?? 0;
  return (machine.files.list(file) ?? []).reduce((sum, name) => sum + sizeOf(machine, path.join(file, name)), 0);
}

function statOf(file: string): fs.Stats | undefined {
  return fs.existsSync(file) ? fs.statSync(file, { throwIfNoEntry: false }) : undefined;
}
