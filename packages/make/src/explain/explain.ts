import { clip } from '@ci-tools/text';
import type { Explained, Failure } from '../failure';
import type { Log } from '../log/reader';
import type { Diagnostic, Warning } from '../result';
import { cluesOf } from './clues';
import { placeFindings } from './diagnostics';
import { describeFailure } from './describe';
import type { Site } from './site';
import { buildTree } from './tree/build';
import type { Located } from './tree/nodes';
import { faultsByRole } from './tree/roles';

export interface Explanation {
  readonly failures: readonly Explained[];
  readonly ignored: readonly Failure[];
  /** Failures that make reported as fatal and yet went on from, as a BSD make does with -k. */
  readonly continued: readonly Failure[];
  readonly diagnostics: readonly Diagnostic[];
  readonly lastLines: readonly string[];
  readonly warnings: readonly Warning[];
}

const SHOWN_LINES = 12;

/** What a log says about a build. It has no say in the verdict. */
export function explain(site: Site, log: Log): Explanation {
  const tree = buildTree(site, log);
  const { root: roots, ignored } = faultsByRole(site, tree);
  const tail = (lines: readonly string[]) =>
    lines.slice(-SHOWN_LINES).map((line) => clip(site.secrets.hideInText(line), 500));
  const taken = new Set<string>();
  const describe = (report: Located): Explained => {
    const clues = cluesOf(report, taken);
    if (clues.missingTool) taken.add(clues.missingTool);
    // What the other stream had at the same moment can only be this failure's if nothing else was at work.
    const alone = !site.request.keepGoing && !site.request.parallel;
    const lines = report.kind === 'recipe' ? [...clues.besideLines.filter(() => alone), ...clues.ownLines] : [];
    return {
      failure: { ...describeFailure(site, report, clues), excerpt: tail(lines) },
      source: null,
      generated: false,
    };
  };
  // Some makes say a thing twice.
  const distinct = (list: Explained[]) => [
    ...new Map(
      list.map((each, index) => [
        each.failure.target === null && each.failure.file === null
          ? index
          : JSON.stringify({ ...each.failure, excerpt: [] }),
        each,
      ]),
    ).values(),
  ];
  const failures = roots.map(describe);
  return {
    failures: distinct(failures),
    ignored: distinct(ignored.map(describe)).map(({ failure }) => failure),
    continued: failures
      .filter((_, index) => roots[index]?.gnu !== true && (roots[index]?.continuing || site.request.keepGoing))
      .map(({ failure }) => failure),
    diagnostics: placeFindings(site, log, tree.faults),
    lastLines: tail(log.lastLines),
    warnings: [],
  };
}
