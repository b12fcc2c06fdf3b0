import { mayPrecede } from '../log/reader';
import { commandsOf } from '../makefile/commands';
import { fitOf, type Located } from './locate';
import type { Site } from './site';

const CALLS_MAKE = /\$[({]MAKE[)}]|(?:^|[\s;&|(@+"\\/-])[gbn]?make(?:\.exe)?(?:["\s;]|$)|\bcmake --build/im;
/** Commands that may run a make of their own. */
const OPAQUE =
  /[$/]|^(?:(?:ba|z|da)?sh|cmake|ctest|npm|npx|pnpm|yarn|node|python\S*|perl|ruby|cargo|docker|timeout|flock|find)$/;

/** Separates the failures that caused the build to fail from those that only pass one on, and those that were ignored. */
export function rootCauses(site: Site, all: readonly Located[]): { roots: Located[]; ignored: Located[] } {
  const reports = all.filter((report) => !isQuoted(site, report, all));
  const kinds = new Map(reports.map((report) => [report, kindOf(site, report)]));
  const parentOf = new Map<Located, Located>();
  const parents = new Set<Located>();
  const childrenOf = (parent: Located) =>
    reports.filter(
      (child) => child !== parent && !child.ignored && mayPrecede(child, parent) && isBelow(child, parent),
    );
  const adopt = (parent: Located, children: Located[]) => {
    parents.add(parent);
    for (const child of children) if (!parentOf.has(child)) parentOf.set(child, parent);
  };

  const recipes = reports.filter((report) => report.kind === 'recipe' && report.exitCode !== undefined);
  for (const report of recipes) {
    const children = childrenOf(report);
    // A make that failed exits with 1 or 2. Any other status is from another command of the recipe.
    if (kinds.get(report) === 'make' && children.length > 0 && (report.exitCode ?? 0) <= 2) adopt(report, children);
  }
  for (const report of recipes.filter(
    (each) => !parents.has(each) && kinds.get(each) !== 'make' && kinds.get(each) !== 'plain',
  )) {
    const children = childrenOf(report);
    const orphans = children.filter((child) => !parentOf.has(child));
    // Under -j two sub-makes may fail before either parent has reported.
    const spare =
      kinds.get(report) === 'unknown' &&
      children.length > [...parents].filter((other) => other.level === report.level).length;
    const serial = !site.request.keepGoing && !site.request.parallel && !report.continuing;
    const fromMake = report.exitCode === 2 || (report.exitCode === 1 && (!report.gnu || serial));
    if (fromMake && (orphans.length > 0 || spare) && (report.level !== undefined || serial)) adopt(report, children);
  }

  const isForgiven = (report: Located): boolean => {
    const parent = parentOf.get(report);
    return report.ignored === true || (parent !== undefined && parent.order > report.order && isForgiven(parent));
  };
  // `$(MAKE) optional || true`: its parent carried on, and failed later in a recipe that runs no make.
  const wasTolerated = (report: Located) => {
    const above = reports.filter(
      (other) => !other.ignored && mayPrecede(report, other) && report.level !== undefined && isBelow(report, other),
    );
    return (
      !parentOf.has(report) &&
      above.length > 0 &&
      above.every((other) => kinds.get(other) === 'plain' || kinds.get(other) === 'make')
    );
  };
  const leaves = reports.filter((report) => !parents.has(report));
  const roots = leaves.filter((report) => !isForgiven(report) && !wasTolerated(report));
  return { roots, ignored: leaves.filter((report) => !roots.includes(report)) };
}

function isBelow(child: Located, parent: Located): boolean {
  if (child.level === undefined || parent.level === undefined) return !child.continuing && child.order < parent.order;
  return child.level > parent.level;
}

function kindOf(site: Site, report: Located): 'make' | 'plain' | 'opaque' | 'unknown' {
  const recipe = report.recipe ?? (report.kind === 'recipe' && !report.gnu ? report.text : undefined);
  if (!recipe) return 'unknown';
  const variables =
    (report.path === null ? null : site.makefiles.at(report.path)?.variables) ?? new Map<string, string>();
  const commands = recipe.split('\n').flatMap((line) => commandsOf(line, variables));
  if (/\$[({]MAKE[)}]/.test(recipe) || CALLS_MAKE.test(report.recipe ? commands.join(' ') : recipe)) return 'make';
  return commands.some((command) => OPAQUE.test(command)) ? 'opaque' : 'plain';
}

/** Whether a line that looks like make's was only printed by a recipe: a test's expected output, say. */
function isQuoted(site: Site, report: Located, all: readonly Located[]): boolean {
  const isSure = (other: Located) =>
    other.gnu && !other.ignored && other.path !== null && fitOf(site, other, other.path) !== 'no';
  const last = all.findLast((other) => !other.ignored);
  if (
    !report.gnu ||
    report.level === undefined ||
    report.ignored ||
    !last ||
    report === last ||
    report.level !== last.level ||
    !isSure(last)
  )
    return false;
  // The make that we started reports on stderr, and about lines that are in its Makefile.
  return (
    (report.stream === 'stdout' && last.stream === 'stderr') ||
    (report.kind === 'recipe' && report.path !== null && fitOf(site, report, report.path) === 'no')
  );
}
