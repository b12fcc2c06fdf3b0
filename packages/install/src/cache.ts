import { matches, type Platform } from '@ci-tools/platform';
import { findProgram, getVariable, pathsOf, readSmallText, withVariables, type Machine } from '@ci-tools/process';
import type { DownloadFile, ToolRequirement } from '@ci-tools/tools';

// The stored format, version 1:
//   ROOT/v1/TOOL/VERSION-CHECKSUM[-BIN]/files/   the unpacked download
//   ROOT/v1/TOOL/VERSION-CHECKSUM[-BIN]/path     the folder for PATH, relative to the entry
// An entry is built elsewhere and renamed into place, so one that exists is whole. The toolkit's own layout is not
// used: it finds only three-part versions, knows no checksum, and is filled by copying.
export const PATH_FILE = 'path';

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

/** The entry for this platform: the one whose selector says most, and of those the last. */
export function downloadFor(tool: ToolRequirement, platform: Platform): DownloadFile | undefined {
  const precision = ({ platforms }: DownloadFile) =>
    Math.max(
      ...platforms.map(({ words }) =>
        words.reduce((sum, { kind }) => sum + (kind === 'default' ? 0 : kind === 'unix' ? 1 : 2), 0),
      ),
    );
  const fitting = tool.download?.files.filter((file) => matches(file.platforms, platform)) ?? [];
  return fitting.sort((a, b) => precision(a) - precision(b)).at(-1);
}

/** The command that a download provides. */
export function commandOf(tool: ToolRequirement): string {
  return (tool.names.includes(tool.name) ? tool.name : (tool.names[0] ?? tool.name)).split(/[\\/]/).at(-1) ?? tool.name;
}

export function entryOf(machine: Machine, tool: ToolRequirement, file: DownloadFile): string {
  const key = [tool.download?.version, file.sha256?.slice(0, 32), file.bin?.slice(-60)].filter(Boolean).join('-');
  const safe = (text: string) => text.replace(/[^\w.+-]|^\.|\.$/g, '_');
  return pathsOf(machine).join(cacheRoot(machine), safe(commandOf(tool)), safe(key));
}

export function holdsTool(machine: Machine, folder: string, tool: ToolRequirement): boolean {
  return tool.names.some((name) => findProgram(withVariables(machine, { PATH: folder }), name) !== null);
}

/** The folder for PATH of the entry at `entry`, if the tool is in it. */
export function folderOf(machine: Machine, entry: string, tool: ToolRequirement): string | null {
  const paths = pathsOf(machine);
  const relative = readSmallText(machine.files, paths.join(entry, PATH_FILE));
  const folder = relative ? paths.join(entry, relative) : null;
  return folder && holdsTool(machine, folder, tool) ? folder : null;
}

/** The folders of the tools that have been downloaded before. */
export function cachedFolders(machine: Machine, platform: Platform, tools: readonly ToolRequirement[]): string[] {
  return tools.flatMap((tool) => {
    const file = downloadFor(tool, platform);
    return (file?.sha256 && folderOf(machine, entryOf(machine, tool, file), tool)) || [];
  });
}
