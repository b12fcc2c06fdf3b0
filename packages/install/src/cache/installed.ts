import type { Platform } from '@ci-tools/platform';
import { getVariable, pathsOf, searchPath } from '@ci-tools/process';
import type { ToolRequirement } from '@ci-tools/tools';
import { downloadFor } from '../downloads';
import { lockedFileFor } from '../here';
import { byVersion, lockedFor, lockedReleases, type Lock, type LockedTool } from '../lock/lock';
import { idOf, targetOf } from '../targets';
import { binOf, commandOf, fits, homeOf, settingsOf, wantedFor, type Wanted } from '../wanted';
import { cachedCommands, cacheRoot, entriesOf, entryOf, folderOf } from './layout';
import { claim, claimOn, readOrigin, touch, type Origin, type User } from './records';

/** A repository on this machine. */
export interface Site extends User {
  readonly platform: Platform;
  readonly lock: Lock | null;
  /** The config's tools. */
  readonly configured: readonly ToolRequirement[];
}

export interface Cached {
  readonly entry: string;
  /** For PATH. */
  readonly folder: string;
  readonly version: string;
}

/** The folders for a check of `tools`: the config's downloads, and the releases that were installed for them. */
export function foldersForCheck(site: Site, tools: readonly ToolRequirement[]): string[] {
  const released = wantedFor(tools.filter((tool) => !downloadFor(tool, site.platform, site.lock)));
  const releases = released.flatMap((wanted) => installedRelease(site, wanted) ?? []);
  for (const { entry } of releases) claim(site, entry);
  return use(site, [...cachedDownloads(site), ...releases]);
}

/** The folders for a build, which names no tools: all that has been installed for the repository. */
export function foldersForBuild(site: Site): string[] {
  return use(site, installedFor(site));
}

export function installedFor(site: Site): Cached[] {
  const downloaded = site.configured.filter((tool) => downloadFor(tool, site.platform, site.lock)).map(commandOf);
  const commands = cachedCommands(site.machine).filter((name) => !downloaded.includes(name) && !isOnPath(site, name));
  return [...cachedDownloads(site), ...commands.flatMap((command) => releaseForBuild(site, command) ?? [])];
}

/** Takes for this repository a release that is in the cache, whoever installed it. */
export function reuseRelease(site: Site, wanted: Wanted): Cached | undefined {
  const [newest] = cachedReleases(site, wanted);
  if (newest) claim(site, newest.entry);
  return newest;
}

/** The newest first. */
function cachedReleases(site: Site, wanted: Wanted): Cached[] {
  const { source, platform } = originOf(site, wanted, '');
  const releases = entriesOf(site.machine, wanted.command).flatMap((entry) => {
    const origin = readOrigin(site.machine, entry);
    const isWanted = origin?.source === source && origin.platform === platform && fits(wanted, origin.version);
    return (isWanted && cachedAt(site, entry, [wanted.command], origin.version)) || [];
  });
  return releases.sort((a, b) => byVersion(b, a));
}

export function originOf({ platform }: Site, wanted: Wanted, version: string): Origin {
  const source = [settingsOf(wanted) ?? homeOf(wanted.source), binOf(wanted, '{version}')].filter(Boolean).join(', ');
  return { version, source, platform: targetIdOf(platform) };
}

function targetIdOf(platform: Platform): string {
  const target = targetOf(platform);
  return target ? idOf(target) : '';
}

function use(site: Site, found: readonly Cached[]): string[] {
  for (const { entry } of found) touch(site.machine, entry);
  return [...new Set(found.map(({ folder }) => folder))];
}

function cachedDownloads(site: Site): Cached[] {
  return site.configured.flatMap((tool) => {
    const { sha256: checksum, bin = null } = downloadFor(tool, site.platform, site.lock) ?? {};
    const version = tool.download?.version ?? '';
    const entry = checksum && entryOf(site.machine, { command: commandOf(tool), version, checksum, bin });
    return (entry && cachedAt(site, entry, tool.names, version)) || [];
  });
}

/** Without a lock, only what this repository installed: another's must not come before the machine's own. */
function installedRelease(site: Site, wanted: Wanted): Cached | undefined {
  if (lockedReleases(site.lock, wanted.command).length === 0)
    return cachedReleases(site, wanted).find(({ entry }) => claimOn(site, entry));
  const locked = lockedFor(site.lock, wanted);
  return locked && cachedLocked(site, locked, binOf(wanted, locked.version));
}

/** The lock's sole version, or else the one that was checked last. In CI, that is by this job. */
function releaseForBuild(site: Site, command: string): Cached | undefined {
  const wanted = wantedFor(site.configured).find((each) => each.command === command);
  const locked = lockedReleases(site.lock, command);
  const candidates =
    locked.length > 0
      ? locked.flatMap((each) => cachedLocked(site, each, wanted ? binOf(wanted, each.version) : null) ?? [])
      : unlockedReleases(site, command, wanted);
  const fitting = candidates.filter(({ version }) => !wanted || fits(wanted, version));
  if (locked.length === 1) return fitting[0];
  const claimed = fitting.flatMap((cached) => {
    const made = claimOn(site, cached.entry);
    return made?.inThisJob ? [{ ...cached, time: made.time }] : [];
  });
  return claimed.sort((a, b) => b.time - a.time)[0];
}

function unlockedReleases(site: Site, command: string, wanted: Wanted | undefined): Cached[] {
  if (wanted) return cachedReleases(site, wanted);
  return entriesOf(site.machine, command).flatMap((entry) => {
    const origin = readOrigin(site.machine, entry);
    return (origin?.platform === targetIdOf(site.platform) && cachedAt(site, entry, [command], origin.version)) || [];
  });
}

function cachedLocked(site: Site, locked: LockedTool, bin: string | null): Cached | undefined {
  const { name: command, version } = locked;
  const file = lockedFileFor(locked, site.platform);
  const entry = file && entryOf(site.machine, { command, version, checksum: file.sha256, bin });
  return entry ? cachedAt(site, entry, [command], version) : undefined;
}

function cachedAt({ machine }: Site, entry: string, names: readonly string[], version: string): Cached | undefined {
  const folder = folderOf(machine, entry, names);
  return folder ? { entry, folder, version } : undefined;
}

/** An earlier step has chosen a version of it, and that choice stands. */
function isOnPath({ machine }: Site, command: string): boolean {
  const paths = pathsOf(machine);
  const own = paths.join(cacheRoot(machine), command) + paths.sep;
  return (
    getVariable(machine, 'GITHUB_ACTIONS') === 'true' && searchPath(machine).some((folder) => folder.startsWith(own))
  );
}
