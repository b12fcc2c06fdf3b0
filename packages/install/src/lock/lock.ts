import { compareVersions, versionAt } from '@ci-tools/tools';
import { fits, rangesOf, settingsOf, type Wanted } from '../wanted';

export interface LockedFile {
  readonly url: string;
  readonly sha256: string;
  /** Where GitHub's API has it, in case it is private. */
  readonly api?: string;
}

/** One version of a tool. A lock has several where ranges exclude each other, as those of a matrix do. */
export interface LockedTool {
  /** The command. */
  readonly name: string;
  readonly version: string;
  /** Where its releases live, or `download` for the config's own URLs. */
  readonly source: string;
  /** What the config said about its files. */
  readonly config?: string;
  /** By platform. */
  readonly files: Readonly<Record<string, LockedFile>>;
  /** The supported platforms that it has no file for. */
  readonly unavailable: readonly string[];
}

export interface Lock {
  /** The file's name, for messages. */
  readonly name: string;
  readonly tools: readonly LockedTool[];
}

export const DOWNLOAD = 'download';

/** The releases of a command that are locked, the newest first. */
export function lockedReleases(lock: Lock | null, command: string): LockedTool[] {
  const entries = lock?.tools.filter(({ name, source }) => name === command && source !== DOWNLOAD) ?? [];
  return entries.sort((a, b) => byVersion(b, a));
}

export function lockedFor(lock: Lock | null, wanted: Wanted): LockedTool | undefined {
  return lockedReleases(lock, wanted.command).find(
    ({ version, config = null }) => config === settingsOf(wanted) && fits(wanted, version),
  );
}

/** What is wrong with a lock that has the tool, but not as it is asked for. */
export function misfitOf(lock: Lock | null, wanted: Wanted): string | null {
  const entries = lockedReleases(lock, wanted.command);
  if (!lock || entries.length === 0 || lockedFor(lock, wanted)) return null;
  const has = `${lock.name} has ${wanted.command} ${entries.map(({ version }) => version).join(' and ')}`;
  return entries.some(({ version }) => fits(wanted, version))
    ? `${has}, which was pinned before its "release", "asset" or "tag-prefix" changed.`
    : `${has}, which no longer fits ${rangesOf(wanted)}.`;
}

export function byVersion(a: { readonly version: string }, b: { readonly version: string }): number {
  const [left, right] = [versionAt(a.version), versionAt(b.version)];
  return left && right ? compareVersions(left, right) : 0;
}
