import type { Finding, Kind } from '../finding';
import { hasSubstance, type Entry } from './entries';
import type { Candidate } from './rank';
import { VERDICT_WEIGHT } from './signs';

/** Lines of an unknown tool this far apart, in entries, are taken for separate events. */
const WIDEST_GAP = 6;

/** Of a series of like errors, the first is the one to read. Only of crashes is it the last. */
export function firstOfSeries(best: Candidate, candidates: readonly Candidate[]): Candidate {
  const earlier = candidates.filter(({ index }) => index < best.index).sort((a, b) => b.index - a.index);
  const { finding } = best;
  if (finding) {
    const isSeries = finding.standing === 'cause' && finding.kind !== 'crash';
    const alike = earlier.filter((other) => isAlike(other.finding, finding) && isSameRun(other, best));
    return (isSeries ? alike.at(-1) : undefined) ?? best;
  }
  const sign = best.entry.signs[0];
  // Passing tests may stand between failed ones.
  const widestGap = sign?.tells === 'test' ? Infinity : WIDEST_GAP;
  let first = best;
  for (const other of earlier) {
    if (first.index - other.index > widestGap) break;
    if (sign && !other.entry.finding && other.entry.signs[0] === sign) first = other;
  }
  return first;
}

function isAlike(a: Finding | undefined, b: Finding): boolean {
  return a?.tool === b.tool && a.severity === b.severity && a.standing === b.standing && a.kind !== 'crash';
}

/** If tests passed between two errors that are not tests', the first did not stop the build. */
function isSameRun(earlier: Candidate, later: Candidate): boolean {
  return later.finding?.kind === 'test' || earlier.after.passed === later.after.passed;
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
  const details = rest.findIndex(({ indent, role }) => indent <= entry.indent || role === 'pass');
  return details < 0 || !rest.slice(details).some(hasSubstance);
}

function isLastStatement(candidate: Candidate, entries: readonly Entry[]): boolean {
  return candidate.entry.signs.some(({ tells }) => tells === 'statement') && isLastSaid(candidate, entries);
}

/** An unknown runner marked a test as failed, and its total agrees. */
function isCountedFailure({ entry: { signs }, after }: Candidate): boolean {
  return after.isCounted && signs[0]?.tells === 'test' && signs[0].weight === VERDICT_WEIGHT;
}
