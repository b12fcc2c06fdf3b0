import type { SeenReport } from '../log/reader';
import type { Located } from './located';
import { narrow, type Site } from './site';

/** Sharing out is done again for each report, so its cost grows with the cube of their number. */
const MOST_SHARED = 64;

export type Fit = 'yes' | 'maybe' | 'no';

interface Family {
  /** The failed recipes of the makes above it, from the moment that it failed on. */
  readonly above: readonly Located[];
  /** All that the makes of its level reported, and all that those one level up did. */
  readonly siblings: readonly SeenReport[];
  readonly uncles: readonly Located[];
  /** Whether two makes of one level were ever at work together. */
  readonly overlapped: boolean;
}

/**
 * Where a sub-make was working. make prints its Makefile relative to a folder that it may never have named (`-s`), or
 * that is one of several (`-j`). So each possible folder is tried against the file itself and the parent's recipe.
 */
export function folderOfChild(
  site: Site,
  report: SeenReport,
  family: Family,
  fit: (folder: string) => Fit,
): string | null {
  const { file, scope } = report;
  const nearestLevel = Math.max(...family.above.map((each) => each.level ?? 0));
  const parents = family.above
    .filter((each) => each.level === nearestLevel)
    .sort((a, b) => a.order - b.order)
    .slice(0, 16);
  const entered = parents.flatMap((each) => enteredBy(site, each));
  const parent = family.overlapped || site.request.parallel ? pairedParent(site, report, family) : parents[0];

  const announced = announcedFor(site, report);
  const unannounced = () => [...entered, site.folder, ...(file === undefined ? [] : site.foldersWith(file))];
  const possible = (announced.length > 0 ? announced : unannounced()).filter((folder) => fit(folder) !== 'no');
  return narrow(
    possible.length > 0 ? possible : announced,
    (folder) => fit(folder) === 'yes',
    (folder) => entered.includes(folder),
    (folder) =>
      !family.overlapped && [...scope.innermost].some((path) => path !== null && site.resolve(path) === folder),
    (folder) => parent !== undefined && enteredBy(site, parent).includes(folder),
  );
}

/** A recipe that names no folder runs its make in place, or in one called after its target. */
function enteredBy(site: Site, { folder, recipe, target = '.' }: Located): readonly string[] {
  return recipe?.enters.length ? recipe.enters : folder === null ? [] : [folder, site.resolve(folder, target)];
}

function announcedFor(site: Site, { scope, level }: SeenReport): string[] {
  return [...scope.open]
    .filter(([, levels]) => level === undefined || levels.has(level))
    .map(([path]) => site.resolve(path));
}

/**
 * In a parallel build, reports and their parents' come in no fixed order. A parent is sure only where the reports
 * that were waiting for one are all alike, so that the parents can be shared out among them.
 */
function pairedParent(site: Site, report: SeenReport, { siblings, uncles }: Family): Located | undefined {
  const byOrder = new Map(uncles.map((uncle) => [uncle.order, uncle]));
  let waiting: SeenReport[] = [];
  let parents: Located[] = [];
  for (const next of [...siblings, ...uncles].sort((a, b) => a.order - b.order)) {
    const uncle = byOrder.get(next.order);
    if (!uncle) waiting.push(next);
    else if (waiting.length > 0) parents.push(uncle);
    if (waiting.length > parents.length) continue;
    if (waiting.includes(report)) {
      const alike = waiting.every((other) =>
        (['file', 'line', 'target', 'exitCode'] as const).every((key) => other[key] === report[key]),
      );
      return alike ? share(site, waiting, parents)[waiting.indexOf(report)] : undefined;
    }
    [waiting, parents] = [[], []];
  }
  return undefined;
}

/** A parent for each report: of those whose folder was open at the time, the one whose folder was left first. */
function share(site: Site, reports: readonly SeenReport[], parents: readonly Located[]): (Located | undefined)[] {
  if (reports.length > MOST_SHARED) return [...parents];
  const open = reports.map((report) => new Set(announcedFor(site, report)));
  const free = parents
    .map((parent) => {
      const folders = enteredBy(site, parent);
      return { parent, openAt: open.map((announced) => folders.some((folder) => announced.has(folder))) };
    })
    .sort((a, b) => a.openAt.lastIndexOf(true) - b.openAt.lastIndexOf(true));
  return reports.map((_, index) => {
    const fitting = free.findIndex(({ openAt }) => openAt[index]);
    const unannounced = free.findIndex(({ openAt }) => !openAt.includes(true));
    return free.splice(fitting >= 0 ? fitting : Math.max(0, unannounced), 1)[0]?.parent;
  });
}
