import { withoutServicePrefix } from '../read/prefixes';
import type { Entry } from './entries';
import { shapeOf, type Candidate } from './rank';

export const EXCERPT_LINES = 20;
/** Stands for lines that were left out. */
export const GAP = '…';

/** How many lines the likeliest cause gets at first, and how many each other one. */
const LEAD_LINES = 8;
const OTHER_LINES = 2;
const MOST_OTHERS = 4;
const LEAST_SCORE = 1;

/**
 * The likeliest cause with its surroundings, and a little of each rival, in the order of the log. The less certain the
 * cause, the more the log's end is worth.
 */
export function excerptOf(
  entries: readonly Entry[],
  lead: Candidate | undefined,
  rivals: readonly Candidate[],
  isCertain: boolean,
): string[] {
  const selection = new Selection(entries);
  const around = lead ? surroundingsOf(entries, lead) : [];
  selection.add(around.slice(0, LEAD_LINES));
  if (!isCertain) selection.add(lastWordsOf(entries));
  for (const rival of distinct(rivals, lead, selection))
    selection.add(surroundingsOf(entries, rival).slice(0, OTHER_LINES));
  if (lead) selection.add(lastOfSeries(lead, rivals));
  selection.add(around);
  selection.add(
    entries
      .map((_, index) => index)
      .slice(-EXCERPT_LINES)
      .reverse(),
  );
  return selection.lines();
}

class Selection {
  private readonly chosen = new Set<number>();

  constructor(private readonly entries: readonly Entry[]) {}

  has(index: number): boolean {
    return this.chosen.has(index);
  }

  /** Takes those that there is room for. */
  add(indexes: readonly number[]): void {
    for (const index of indexes) {
      if (this.has(index)) continue;
      this.chosen.add(index);
      if (this.lines().length > EXCERPT_LINES) this.chosen.delete(index);
    }
  }

  lines(): string[] {
    const indexes = [...this.chosen].sort((a, b) => a - b);
    return indexes.flatMap((index, position) => {
      const text = withoutServicePrefix(this.entries[index]?.line.text ?? '');
      return position === 0 || this.has(index - 1) ? [text] : [GAP, text];
    });
  }
}

/** The entries around a candidate, the most telling first. */
function surroundingsOf(entries: readonly Entry[], { index, finding }: Candidate): number[] {
  const isPart = (at: number) => finding !== undefined && entries[at]?.finding === finding;
  const start = finding ? entries.findIndex((entry) => entry.finding === finding) : index;
  const steps = [1, -1, 2, 3, -2, 4, 5, 6, -3, 7, 8, 9, -4, 10, 11, 12, -5, 13, 14, -6, -7, -8, -9, -10, -11, -12];
  const near = steps.map((step) => index + step).filter((at) => entries[at] !== undefined);
  return [...new Set([index, start, ...near.filter(isPart), ...near])];
}

function lastWordsOf(entries: readonly Entry[]): number[] {
  const last = entries.findLastIndex(({ role }) => role !== 'footer' && role !== 'frame' && role !== 'total');
  return [last, last - 1, last - 2].filter((index) => index >= 0);
}

/** The best rivals that are not shown yet, and are not more of the same. */
function* distinct(rivals: readonly Candidate[], lead: Candidate | undefined, selection: Selection) {
  const sortOf = ({ entry, finding }: Candidate) =>
    finding ? `${finding.tool} ${finding.standing}` : shapeOf(entry).slice(0, 24);
  const seen = new Set(lead ? [sortOf(lead)] : []);
  for (const rival of rivals) {
    if (rival.score < LEAST_SCORE || seen.size > MOST_OTHERS) return;
    if (selection.has(rival.index) || seen.has(sortOf(rival))) continue;
    seen.add(sortOf(rival));
    yield rival;
  }
}

/** The first of several errors is not always the one that matters. */
function lastOfSeries({ finding, entry }: Candidate, rivals: readonly Candidate[]): number[] {
  const isAlike = (other: Candidate) =>
    finding
      ? other.finding?.tool === finding.tool && other.finding.standing === finding.standing && other.finding.severity === finding.severity
      : entry.signs[0] !== undefined && other.entry.signs[0] === entry.signs[0];
  const indexes = rivals.filter(isAlike).map(({ index }) => index);
  return indexes.sort((a, b) => b - a).slice(0, 2);
}
