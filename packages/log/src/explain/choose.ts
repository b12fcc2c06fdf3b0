import type { Finding, Kind } from '../finding';
import { hasSubstance, isAboutTest, type Entry } from './entries';
import type { Candidate } from './rank';
import { VERDICT_WEIGHT } from './signs';

/** Lines of an unknown tool this far apart, in entries, are taken for separate events. */
const WIDEST_GAP = 6;

/** Of a series of like errors, the first is the one to read. */
export function firstOfSeries(best: Candidate, candidates: readonly Candidate[]): Candidate {
  const earlier = candidates.filter((other) => other.index < best.index && isAlike(other, best));
  let first = best;
  for (const other of earlier.sort((a, b) => b.index - a.index)) {
    if (!leadsTo(other, first)) break;
    first = other;
  }
  return first;
}

/** Whether they are messages of one sort from one tool, or unknown lines that look the same. */
export function isAlike(a: Candidate, b: Candidate): boolean {
  if (!a.finding || !b.finding) {
    const [sign] = a.entry.signs;
    return !a.entry.finding && !b.entry.finding && sign !== undefined && sign === b.entry.signs[0];
  }
  const sortOf = ({ tool, severity, standing, kind, test }: Finding) =>
    [tool, severity, standing, kind === 'crash', test === undefined].join();
  return sortOf(a.finding) === sortOf(b.finding);
}

/** Whether two like errors belong to one failure. If tests passed between them, only failed tests do. */
function leadsTo(earlier: Candidate, later: Candidate): boolean {
  if (isAboutTest(later.entry)) return true;
  const { finding } = later;
  const isSameRun = earlier.after.passed === later.after.passed;
  if (!finding) return isSameRun && later.index - earlier.index <= WIDEST_GAP;
  // Of crashes and of faults that builds survive, it is the last that ended this one.
  return isSameRun && finding.standing === 'cause' && finding.kind !== 'crash';
}

/** Tools go on after these, and fail at the end. */
const NEVER_SURVIVED: readonly Kind[] = ['test', 'lint', 'compile', 'link', 'configure'];
/** How many lines may follow a summary that is to stand for the cause. */
const MOST_AFTER_SUMMARY = 3;

/** Whether the likeliest line is so likely that it can be called the reason. */
export function isCertain(candidate: Candidate, entries: readonly Entry[]): boolean {
  const { finding, after } = candidate;
  if (!finding) return isLastStatement(candidate, entries) || isCountedFailure(candidate);
  if (finding.severity === 'warning') return false;
  switch (finding.standing) {
    case 'cause':
      return after.passed === 0 || NEVER_SURVIVED.includes(finding.kind);
    case 'summary':
      return finding.kind === 'test' || (finding.kind !== 'unknown' && after.said <= MOST_AFTER_SUMMARY);
    case 'suspect':
      return isLastSaid(candidate, entries);
    case 'expected':
      return false;
  }
}

/** Nothing follows but its own details, which are indented under it, and footers. */
function isLastSaid({ entry, index }: Candidate, entries: readonly Entry[]): boolean {
  const rest = entries.slice(index + 1);
  const details = rest.findIndex(
    ({ indent, role, text }) => role === 'pass' || (indent <= entry.indent && !text.startsWith('Caused by: ')),
  );
  return details < 0 || !rest.slice(details).some(hasSubstance);
}

function isLastStatement(candidate: Candidate, entries: readonly Entry[]): boolean {
  return candidate.entry.signs.some(({ tells }) => tells === 'statement') && isLastSaid(candidate, entries);
}

/** An unknown runner marked a test as failed, and its total agrees. */
function isCountedFailure({ entry: { signs }, after }: Candidate): boolean {
  return after.isCounted && signs[0]?.tells === 'test' && signs[0].weight === VERDICT_WEIGHT;
}
