import { findProgram, getVariable, pathsOf, readSmallText, withVariables, type Machine } from '@ci-tools/process';

// The stored format, version 1. Below ROOT/v1/TOOL/VERSION-CHECKSUM[-BIN]/ are:
//   files/         the unpacked download
//   path           the folder for PATH, relative to the entry; its time is when the entry was last used
//   release.json   for a release that its publisher's checksum verified: which one it is
//   projects/      a file for each repository that has used the release
// An entry is built elsewhere and renamed into place, so one that exists is whole. The toolkit's own layout is not
// used: it finds only three-part versions, knows no checksum, and is filled by copying.
export const PATH_FILE = 'path';
export const STAGING = '.staging';

/** What tells one entry from another. */
export interface EntryKey {
  readonly command: string;
  readonly version: string;
  readonly checksum: string;
  readonly bin: string | null;
}

export function cacheRoot(machine: Machine): string {
  const paths = pathsOf(machine);
  const variable = (name: string) => getVariable(machine, name) || undefined;
  const own = variable('CI_TOOLS_CACHE');
  if (own) return paths.resolve(own, 'v1');
  const home = variable('HOME') ?? machine.system.home();
  const xdg = variable('XDG_CACHE_HOME');
  const usual =
    machine.platform === 'win32'
      ? (variable('LOCALAPPDATA') ?? paths.join(home, 'AppData', 'Local'))
      : paths.join(home, machine.platform === 'darwin' ? 'Library/Caches' : '.cache');
  return paths.join(variable('RUNNER_TOOL_CACHE') ?? (xdg && paths.isAbsolute(xdg) ? xdg : usual), 'ci-tools', 'v1');
}

export function entryOf(machine: Machine, { command, version, checksum, bin }: EntryKey): string {
  const name = [version, checksum.slice(0, 32), bin?.slice(-60)].filter(Boolean).join('-');
  return pathsOf(machine).join(cacheRoot(machine), asFileName(command), asFileName(name));
}

/** The names of the tools that have a folder in the cache. */
export function cachedCommands(machine: Machine): string[] {
  return (machine.files.list(cacheRoot(machine)) ?? []).filter((name) => name !== STAGING).sort();
}

export function entriesOf(machine: Machine, command: string): string[] {
  const paths = pathsOf(machine);
  const folder = paths.join(cacheRoot(machine), asFileName(command));
  return (machine.files.list(folder) ?? []).sort().map((name) => paths.join(folder, name));
}

export function holdsCommand(machine: Machine, folder: string, names: readonly string[]): boolean {
  const confined = withVariables(machine, { PATH: folder });
  return names.some((name) => findProgram(confined, name) !== null);
}

/** The folder for PATH of the entry at `entry`, if one of the commands is in it. */
export function folderOf(machine: Machine, entry: string, names: readonly string[]): string | null {
  const paths = pathsOf(machine);
  const relative = readSmallText(machine.files, paths.join(entry, PATH_FILE));
  const folder = relative ? paths.join(entry, relative) : null;
  return folder && holdsCommand(machine, folder, names) ? folder : null;
}

function asFileName(text: string): string {
  return text.replace(/[^\w.+-]|^\.|\.$/g, '_');
}
