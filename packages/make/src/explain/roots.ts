import { mayPrecede } from '../log/reader';
import { fitOf } from './locate';
import type { Located } from './located';
import { isMakeCommand, recipesIn } from './recipe';
import type { Site } from './site';

/** Separates the failures that caused the build to fail from those that only pass one on, and those that were ignored. */
export function rootCauses(site: Site, all: readonly Located[]): { roots: Located[]; ignored: Located[] } {
  const reports = all.filter((report) => !isQuoted(site, report, all));
  const optional = optionalFolders(site, reports);
  const { parents, parentOf } = findParents(site, reports, optional);

  const isForgiven = (report: Located): boolean => {
    const parent = parentOf.get(report);
    return report.ignored === true || (parent !== undefined && parent.order > report.order && isForgiven(parent));
  };
  // No make above it failed on its account, although one did fail later.
  const wasTolerated = (report: Located): boolean => {
    const parent = parentOf.get(report);
    if (parent) return parent.order > report.order && wasTolerated(parent);
    const above = reports.filter((other) => !other.ignored && mayPrecede(report, other) && isBelow(report, other));
    const cleared = (other: Located) => optional.has(report.folder) || ['plain', 'make'].includes(runsOf(other));
    return report.level !== undefined && above.length > 0 && above.every(cleared);
  };
  const leaves = reports.filter((report) => !parents.has(report));
  const roots = new Set(leaves.filter((report) => !isForgiven(report) && !wasTolerated(report)));
  return { roots: [...roots], ignored: leaves.filter((report) => !roots.has(report)) };
}

function findParents(site: Site, reports: readonly Located[], optional: ReadonlySet<string | null>) {
  const parentOf = new Map<Located, Located>();
  const parents = new Set<Located>();
  const childrenOf = (parent: Located) =>
    reports.filter((child) => {
      const mayBeOwn =
        parent.recipe?.enters.includes(child.folder ?? '') || (runsOf(parent) === 'opaque' && parent.exitCode === 2);
      const excused = optional.has(child.folder) && !mayBeOwn && child.level === (parent.level ?? 0) + 1;
      return child !== parent && !child.ignored && !excused && mayPrecede(child, parent) && isBelow(child, parent);
    });
  const adopt = (parent: Located, children: Located[]) => {
    parents.add(parent);
    for (const child of children) if (!parentOf.has(child)) parentOf.set(child, parent);
  };

  // A make that failed exits with 1 or 2. Any other status is from another command of the recipe.
  const candidates = reports.filter(({ kind, exitCode }) => kind === 'recipe' && (exitCode === 1 || exitCode === 2));
  for (const report of candidates.filter((each) => runsOf(each) === 'make')) {
    const children = childrenOf(report);
    if (children.length > 0) adopt(report, children);
  }
  // A timeout or a cancel ends a sub-make and its recipe with the same signal.
  for (const report of reports.filter((each) => each.signal !== undefined && runsOf(each) !== 'plain')) {
    const children = childrenOf(report).filter(({ signal }) => signal === report.signal);
    if (children.length > 0) adopt(report, children);
  }
  for (const report of candidates.filter((each) => ['opaque', 'unknown'].includes(runsOf(each)))) {
    const children = childrenOf(report);
    const unseen = runsOf(report) === 'unknown';
    // Under -j two sub-makes may fail before either parent has reported.
    const spare = unseen && children.length > [...parents].filter((other) => other.level === report.level).length;
    const serial = !site.request.keepGoing && !site.request.parallel && !report.continuing;
    // GNU make itself exits with 2, but automake's loop over folders turns that into 1.
    const fromMake = report.exitCode === 2 || !report.gnu || (serial && unseen);
    const wanted = spare || children.some((child) => !parentOf.has(child));
    if (fromMake && wanted && (report.level !== undefined || serial)) adopt(report, children);
  }
  return { parents, parentOf };
}

/** The folders whose makes are allowed to fail, as in `$(MAKE) -C docs || true`. */
function optionalFolders(site: Site, reports: readonly Located[]): Set<string | null> {
  const folders = reports.length < 2 ? [] : [...new Set(reports.flatMap(({ folder }) => folder ?? []))];
  const recipes = folders.flatMap((folder) => recipesIn(site, folder, /\|\| *(?:true|:|echo[^;&]*|exit 0) *$/));
  return new Set(recipes.flatMap(({ runs, enters }) => (runs === 'make' ? enters : [])));
}

function isBelow(child: Located, parent: Located): boolean {
  if (child.level === undefined || parent.level === undefined) return !child.continuing && child.order < parent.order;
  return child.level > parent.level;
}

function runsOf({ recipe, kind, gnu, text }: Located): 'make' | 'plain' | 'opaque' | 'unknown' {
  if (kind === 'recipe' && !gnu && text) return isMakeCommand(text) ? 'make' : 'plain';
  return recipe?.runs ?? 'unknown';
}

/** Whether a line that looks like make's was only printed by a recipe: a test's expected output, say. */
function isQuoted(site: Site, report: Located, all: readonly Located[]): boolean {
  const last = all.findLast((other) => !other.ignored);
  if (!last?.gnu || report === last) return false;
  // Another kind of make would have said where it stopped.
  if (!report.gnu) return report.level === undefined && report.directory === undefined && last.recipe?.runs !== 'make';

  const fits = (each: Located) => each.path !== null && fitOf(site, each, each.path) !== 'no';
  if (report.ignored || report.level === undefined || report.level !== last.level || !fits(last)) return false;
  // The make that we started reports on stderr; and it stops at its first failure, unless it was told not to.
  const mayGoOn = site.request.keepGoing || site.request.parallel;
  return (
    (report.stream === 'stdout' && last.stream === 'stderr') ||
    (!mayGoOn && report.kind === 'recipe' && report.path !== null && !fits(report))
  );
}
