import type { Platform } from '@ci-tools/platform';
import type { DownloadFile, ToolRequirement } from '@ci-tools/tools';
import { filledIn, isTemplate } from '../downloads';
import { admits, idOf, mostPrecise, type Target } from '../targets';
import { commandOf, wantedFor, type Wanted } from '../wanted';
import { DOWNLOAD, lockedFor, misfitOf, type Lock, type LockedTool } from './lock';

/** What one entry of the lock is for. */
export type Need = { readonly name: string; readonly targets: readonly Target[] } & (
  | { readonly kind: 'release'; readonly wanted: Wanted }
  /** `files` is by platform. */
  | { readonly kind: 'download'; readonly version: string; readonly files: ReadonlyMap<string, DownloadFile> }
);

/** What a lock must have for these tools: their releases, and the `download` entries with `{os}` or `{arch}`. */
export function needsOf(tools: readonly ToolRequirement[], supported: readonly Target[], here: Platform): Need[] {
  const targetsOf = (some: readonly ToolRequirement[]) =>
    supported.filter((target) => some.some(({ platforms = [] }) => admits(platforms, target, here)));
  const releases = wantedFor(tools.filter(({ download }) => !download)).map((wanted): Need => ({
    kind: 'release',
    name: wanted.command,
    targets: targetsOf(wanted.tools),
    wanted,
  }));
  const downloadable = new Map(tools.filter(({ download }) => download).map((tool) => [tool.name, tool]));
  const downloads = [...downloadable.values()].map((tool) => downloadNeed(tool, targetsOf([tool]), here));
  return [...releases, ...downloads].filter(({ targets }) => targets.length > 0);
}

function downloadNeed(tool: ToolRequirement, targets: readonly Target[], here: Platform): Need {
  const { version = '', files: entries = [] } = tool.download ?? {};
  const files = new Map<string, DownloadFile>();
  for (const target of targets) {
    const entry = mostPrecise(entries.filter(({ platforms }) => admits(platforms, target, here)));
    if (entry && isTemplate(entry)) files.set(idOf(target), filledIn(entry, target));
  }
  const covered = targets.filter((target) => files.has(idOf(target)));
  return { kind: 'download', name: commandOf(tool), targets: covered, version, files };
}

/** The lock's entry that still serves a need, whichever platforms it has. */
export function entryFor(lock: Lock | null, need: Need): LockedTool | undefined {
  if (need.kind === 'release') return lockedFor(lock, need.wanted);
  const isCurrent = ({ files }: LockedTool) =>
    Object.entries(files).every(([id, { url }]) => url === (need.files.get(id)?.url ?? url));
  return lock?.tools.find(
    (entry) =>
      entry.name === need.name && entry.source === DOWNLOAD && entry.version === need.version && isCurrent(entry),
  );
}

/** The platforms of a need that an entry says nothing about. */
export function uncovered(entry: LockedTool, { targets }: Need): Target[] {
  return targets.filter((target) => !(idOf(target) in entry.files) && !entry.unavailable.includes(idOf(target)));
}

/** Each way in which `ci-tools pin` would change the lock, which is called `name`. */
export function stalenessOf(
  lock: Lock | null,
  name: string,
  needs: readonly Need[],
): { name: string; problem: string }[] {
  const lacking = needs.flatMap((need) => {
    const problem = problemWith(lock, name, need);
    return problem ? [{ name: need.name, problem }] : [];
  });
  const spare = (lock?.tools ?? []).flatMap((entry) => {
    const problem = lacking.some((each) => each.name === entry.name) ? null : surplusOf(lock, entry, needs);
    return problem ? [{ name: entry.name, problem: `${name} has ${entry.name} ${entry.version}${problem}` }] : [];
  });
  return [...lacking, ...spare];
}

function problemWith(lock: Lock | null, name: string, need: Need): string | null {
  const entry = entryFor(lock, need);
  if (entry) {
    const ids = uncovered(entry, need).map(idOf);
    return ids.length > 0 ? `${name} has no file of ${need.name} for ${ids.join(', ')}.` : null;
  }
  if (!lock) return `There is no ${name}.`;
  if (need.kind === 'download') return `${name} does not have this download of ${need.name}.`;
  return misfitOf(lock, need.wanted) ?? `${name} does not have ${need.name}.`;
}

function surplusOf(lock: Lock | null, entry: LockedTool, needs: readonly Need[]): string | null {
  const served = needs.filter((need) => entryFor(lock, need) === entry);
  if (served.length === 0) return ', which nothing asks for.';
  const needed = served.flatMap(({ targets }) => targets.map(idOf));
  const extra = [...Object.keys(entry.files), ...entry.unavailable].filter((id) => !needed.includes(id));
  return extra.length > 0 ? ` for ${extra.join(', ')}, where it is not needed.` : null;
}
