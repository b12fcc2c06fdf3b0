import { mayPrecede, type SeenReport } from '../../log/reader';
import { preferring } from '../narrow';
import { isMakeCommand, optionalFoldersOf, type Recipe } from '../recipe';
import type { Site } from '../site';
import { announcedFor, enteredBy, possibleFolders, type Pair } from './folders';
import type { Fault, Located } from './nodes';

type Whereabouts = Pick<Pair, 'report' | 'folders'>;
/** The callers of later reports, each with the folders that its sub-make may have been in. */
type Taken = Map<Fault, readonly string[]>;

/** A make that failed exits with 1 or 2. Any other status is from another command of the recipe. */
const MAKE_FAILED = [1, 2];

/**
 * Finds the failed recipe that ran each report's make. The last report chooses first, as it has the least choice, and
 * takes a recipe that no other has: under -j, two sub-makes may fail before either recipe has reported.
 */
export function pairWithCallers(
  site: Site,
  generation: readonly SeenReport[],
  above: readonly Fault[],
  firstLevel: number,
): Pair[] {
  const optional = optionalFoldersOf(site, [site.folder, ...above.flatMap(({ folder }) => folder ?? [])]);
  const taken: Taken = new Map();
  const pairs: Pair[] = [];
  for (const report of [...generation].reverse()) {
    const later = nearestOf(above.filter((fault) => isAbove(fault, report)));
    const able = later.filter((fault) => mayHaveRun(site, fault, report));
    const isFirstMake = report.level === undefined ? able.length === 0 : report.level === firstLevel;
    const folders = possibleFolders(site, report, later, isFirstMake);
    const mayFail = folders.length > 0 && folders.every((folder) => optional.has(folder));
    const candidates = mayFail ? able.filter((fault) => mayInsistOn(fault, folders)) : able;
    const caller = choose(site, candidates, { report, folders }, taken);
    if (caller) taken.set(caller, folders);
    pairs.unshift({ report, caller, folders, later });
  }
  return pairs;
}

/** Whether `fault` is a recipe that failed after the report, in a make above the report's. */
export function isAbove(fault: Located, report: SeenReport): boolean {
  if (fault.kind !== 'recipe' || !mayPrecede(report, fault)) return false;
  if (report.level === undefined || fault.level === undefined)
    return !report.continuing && report.logLine < fault.logLine;
  return fault.level < report.level;
}

export function runsOf({ recipe, kind, gnu, text }: Located): Recipe['runs'] | 'unknown' {
  if (kind === 'recipe' && !gnu && text) return isMakeCommand(text) ? 'make' : 'plain';
  return recipe?.runs ?? 'unknown';
}

/** Those of the nearest level, in the order of the log. */
function nearestOf(faults: readonly Fault[]): Fault[] {
  const nearest = Math.max(...faults.map(({ level = 0 }) => level));
  return faults.filter(({ level = 0 }) => level === nearest).sort((a, b) => a.logLine - b.logLine);
}

/** Whether the way in which a recipe ended can be due to the report's make. */
function mayHaveRun({ request }: Site, fault: Fault, report: SeenReport): boolean {
  const runs = runsOf(fault);
  if (report.ignored || runs === 'plain') return false;
  // A timeout or a cancel ends a sub-make and its recipe with the same signal.
  if (fault.signal !== undefined) return fault.signal === report.signal;
  if (!MAKE_FAILED.includes(fault.exitCode ?? 0)) return false;
  if (runs === 'make') return true;

  const stopsAtOnce = !request.keepGoing && !request.parallel && !fault.continuing;
  if (fault.level === undefined && !stopsAtOnce) return false;
  // GNU make itself exits with 2, but automake's loop over folders turns that into 1.
  return fault.exitCode === 2 || !fault.gnu || (stopsAtOnce && runs === 'unknown');
}

/** A make that one recipe lets fail can still be run in earnest by another. */
function mayInsistOn(fault: Fault, folders: readonly string[]): boolean {
  const enters = fault.recipe?.enters.some((folder) => folders.includes(folder)) ?? false;
  return enters || (runsOf(fault) === 'opaque' && fault.exitCode === 2);
}

function choose(
  site: Site,
  candidates: readonly Fault[],
  { report, folders }: Whereabouts,
  taken: Taken,
): Fault | null {
  const leadsThere = (fault: Fault) => enteredBy(site, fault).some((folder) => folders.includes(folder));
  const isInSight = (fault: Fault) => runsOf(fault) === 'make' && fault.recipe?.wanders === false;
  // A script may have failed on its own, so it is not given the second failure of a make that has a caller.
  const isNewFolder = [...taken.values()].flat().every((folder) => !folders.includes(folder));
  const isFree = (fault: Fault) => !taken.has(fault) && (runsOf(fault) !== 'opaque' || isNewFolder);
  const best = preferring(candidates, (fault) => leadsThere(fault) || !isInSight(fault), isFree);

  // The folder that was entered last is the one that earlier reports are least likely to be from.
  const announced = announcedFor(site, report).reverse();
  const [latest] = announced.flatMap((folder) => best.filter((fault) => fault.recipe?.enters.includes(folder)));
  return latest ?? best[0] ?? null;
}
