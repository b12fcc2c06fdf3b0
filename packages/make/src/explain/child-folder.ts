import type { SeenReport } from '../log/reader';
import type { Located } from './locate';
import { narrow, type Site } from './site';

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
  const { file, level, scope } = report;
  // A recipe that names no folder runs its make in place, or in one called after its target.
  const enteredBy = ({ folder, recipe, target = '.' }: Located) =>
    recipe?.enters.length ? recipe.enters : folder === null ? [] : [folder, site.resolve(folder, target)];
  const nearestLevel = Math.max(...family.above.map((each) => each.level ?? 0));
  const parents = family.above
    .filter((each) => each.level === nearestLevel)
    .sort((a, b) => a.order - b.order)
    .slice(0, 16);
  const entered = parents.flatMap(enteredBy);
  const parent = family.overlapped || site.request.parallel ? pairedParent(report, family) : parents[0];

  const announced = [...scope.open]
    .filter(([, levels]) => level === undefined || levels.has(level))
    .map(([path]) => site.resolve(path));
  const unannounced = () => [...entered, site.folder, ...(file === undefined ? [] : site.foldersWith(file))];
  const possible = (announced.length > 0 ? announced : unannounced()).filter((folder) => fit(folder) !== 'no');
  return narrow(
    possible.length > 0 ? possible : announced,
    (folder) => fit(folder) === 'yes',
    (folder) => entered.includes(folder),
    (folder) =>
      !family.overlapped && [...scope.innermost].some((path) => path !== null && site.resolve(path) === folder),
    (folder) => parent !== undefined && enteredBy(parent).includes(folder),
  );
}

/**
 * In a parallel build, reports and their parents' come in no fixed order. A parent is sure only where the reports
 * that were waiting for one are all alike, so that it makes no difference which gets which.
 */
function pairedParent(report: SeenReport, { siblings, uncles }: Family): Located | undefined {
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
      return alike ? parents[waiting.indexOf(report)] : undefined;
    }
    [waiting, parents] = [[], []];
  }
  return undefined;
}
