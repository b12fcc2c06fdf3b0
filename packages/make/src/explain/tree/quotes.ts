import type { SeenReport } from '../../log/reader';
import type { Site } from '../site';
import { fitOf, locate } from './locate';
import type { Located } from './nodes';
import type { Sample } from './sample';

/** A sign that a line which looks like make's was only printed by a recipe: a test's expected output, say. */
interface QuoteRule {
  readonly name: string;
  /** `last` is the failure that GNU make reported last. */
  applies(report: SeenReport, last: Located, site: Site): boolean;
  readonly sample: Sample;
}

const files = { Makefile: 'test:\n\t./run\n' };

export const QUOTE_RULES: readonly QuoteRule[] = [
  {
    name: 'another kind of make would have said where it stopped',
    applies: ({ gnu, level, directory }, last) =>
      !gnu && level === undefined && directory === undefined && last.recipe?.runs !== 'make',
    sample: { files, log: ['> *** Error code 9', 'make: *** [Makefile:2: test] Error 2'] },
  },
  {
    name: 'make reports on one stream',
    applies: (report, last, site) =>
      claimsSameMake(report, last, site) && report.stream === 'stdout' && last.stream === 'stderr',
    sample: {
      files,
      args: ['-k'],
      log: ['> make: *** [Makefile:2: test] Error 9 (stdout)', 'make: *** [Makefile:2: test] Error 1'],
    },
  },
  {
    name: 'make stops at its first failure, which is in its Makefile',
    applies: (report, last, site) =>
      claimsSameMake(report, last, site) &&
      !site.request.keepGoing &&
      !site.request.parallel &&
      report.kind === 'recipe' &&
      isMisplaced(site, locate(site, report, site.folder)),
    sample: { files, log: ['> make: *** [Makefile:2: fake] Error 9', 'make: *** [Makefile:2: test] Error 1'] },
  },
];

export function quoteRuleFor(site: Site, report: SeenReport, last: Located): QuoteRule | undefined {
  return QUOTE_RULES.find((rule) => rule.applies(report, last, site));
}

/** The reports that a make really gave. */
export function withoutQuotes(site: Site, reports: readonly SeenReport[], firstLevel: number): readonly SeenReport[] {
  const final = reports.findLast(({ ignored }) => !ignored);
  if (!final?.gnu) return reports;
  const last = locate(site, final, final.level === firstLevel ? site.folder : null);
  return reports.filter((report) => report === final || !quoteRuleFor(site, report, last));
}

function claimsSameMake(report: SeenReport, last: Located, site: Site): boolean {
  const isCredible = last.path !== null && !isMisplaced(site, last);
  return (
    isCredible && report.gnu === true && !report.ignored && report.level !== undefined && report.level === last.level
  );
}

function isMisplaced(site: Site, report: Located): boolean {
  return report.path !== null && fitOf(site, report, report.path) === 'no';
}
