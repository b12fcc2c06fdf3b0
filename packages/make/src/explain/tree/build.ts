import type { Log, SeenReport } from '../../log/reader';
import type { Site } from '../site';
import { pairWithCallers } from './callers';
import { folderOf } from './folders';
import { locate } from './locate';
import type { Fault, Located, MakeNode, MakeTree } from './nodes';
import { withoutQuotes } from './quotes';

/** Builds the tree from the top, since a recipe says where the make below it ran. */
export function buildTree(site: Site, log: Log): MakeTree {
  const firstLevel = firstLevelOf(site, log.reports);
  const isParallel = site.request.parallel || log.overlapped || setsJobs(site);
  const tops: MakeNode[] = [];
  const faults: Fault[] = [];
  for (const generation of generationsOf(withoutQuotes(site, log.reports, firstLevel))) {
    const pairs = pairWithCallers(site, generation, faults, firstLevel);
    for (const pair of pairs) {
      const folder = folderOf(site, pair, pairs, isParallel);
      faults.push(attach(locate(site, pair.report, folder), pair.caller, tops));
    }
  }
  return { tops, faults: faults.sort((a, b) => a.logLine - b.logLine), isParallel };
}

/** A Makefile may ask for jobs itself, or start a make with them. */
function setsJobs(site: Site): boolean {
  const lines = site.makefilesIn(site.folder).flatMap(({ makefile }) => makefile.lines);
  return lines.some(({ text }) => /MAKE(?:FLAGS\b|[)}]).*[\s=](?:-j(?! ?1\b)|--jobs)/.test(text));
}

function firstLevelOf(site: Site, reports: readonly SeenReport[]): number {
  const inherited = Number(site.machine.env.MAKELEVEL) || 0;
  return Math.min(inherited, ...reports.flatMap(({ level }) => level ?? []));
}

/**
 * The reports of each level, from the top down. Some makes show no level. All that is known of such a report is that
 * its caller comes after it, so each is a generation of its own.
 */
function generationsOf(reports: readonly SeenReport[]): SeenReport[][] {
  const levels = [...new Set(reports.flatMap(({ level }) => level ?? []))].sort((a, b) => a - b);
  const end = reports.findLastIndex(({ level }) => level !== undefined) + 1;
  const singly = (some: readonly SeenReport[]) =>
    some.flatMap((report) => (report.level === undefined ? [[report]] : [])).reverse();
  return [
    ...singly(reports.slice(end)),
    ...levels.map((level) => reports.filter((report) => report.level === level)),
    ...singly(reports.slice(0, end)),
  ];
}

function attach(located: Located, caller: Fault | null, tops: MakeNode[]): Fault {
  const { folder, level } = located;
  const makes = caller?.subMakes ?? tops;
  const known = makes.find((make) => make.folder === folder && make.faults[0]?.level === level);
  const make = known ?? { folder, caller, faults: [] };
  if (!known) makes.push(make);
  const fault = { ...located, make, subMakes: [] };
  make.faults.push(fault);
  return fault;
}
