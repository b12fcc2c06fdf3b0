import type { Finding, Kind } from '../finding';
import { hasSubstance, isAboutTest, type Entry } from './entries';

/** What a log went on to print after a line. */
export interface Aftermath {
  /** Lines of any substance: not footers, totals or frames, nor the rest of the same message. */
  readonly said: number;
  /** Lines that say that something passed. */
  readonly passed: number;
  /** Whether a total of failures follows. */
  readonly isCounted: boolean;
}

const NOTHING: Aftermath = { said: 0, passed: 0, isCounted: false };

export interface Candidate {
  /** Its place among the entries. */
  readonly index: number;
  readonly entry: Entry;
  /** The finding that says why on this very line. */
  readonly finding: Finding | undefined;
  readonly after: Aftermath;
  readonly score: number;
}

const CAUSE_WEIGHTS: Partial<Record<Kind, number>> = { test: 11, compile: 11, link: 11, crash: 9, unknown: 8 };
const WEIGHTS = {
  cause: 10,
  expected: 0,
  suspect: 6.5,
  summary: 4,
  namedTest: 7.5,
  warning: 2,
  fatalWarning: 7,
  total: 1.5,
  insideFinding: 2,
};
const BONUSES = { furtherSign: 0.4, underHeading: 3, lastWords: 2, counted: 1.5, aboveTrace: 1 };
const PENALTIES = { perTenfoldDistance: 1, perTenfoldPasses: 1.5, perTenfoldRepeats: 1.5 };
const WARNINGS_ARE_FATAL =
  /Failing due to -Werror|warnings? (?:being |are |were )?treated as errors|warnings found and -Werror|due to warnings|too many warnings/i;

/** Every line that may be the cause, the likeliest first. */
export function rank(entries: readonly Entry[]): Candidate[] {
  const aftermaths = aftermathsOf(entries);
  const repeats = countShapes(entries);
  const areWarningsFatal = entries.some(({ text }) => WARNINGS_ARE_FATAL.test(text));
  const candidates = entries.flatMap((entry, index) => {
    const after = aftermaths[index] ?? NOTHING;
    const finding = entry.finding?.logLine === entry.line.logLine ? entry.finding : undefined;
    const weight = finding ? weighFinding(finding, areWarningsFatal) : weighLine(entries, index, after, areWarningsFatal);
    if (weight === 0) return [];
    const penalty =
      PENALTIES.perTenfoldDistance * tenfolds(after.said / 3) +
      (isAboutTest(entry) ? 0 : PENALTIES.perTenfoldPasses * tenfolds(after.passed)) +
      (isAboutTest(entry) || finding
        ? 0
        : PENALTIES.perTenfoldRepeats * tenfolds((repeats.get(shapeOf(entry)) ?? 1) / 4));
    return { index, entry, finding, after, score: weight - penalty };
  });
  return candidates.sort((a, b) => b.score - a.score || a.index - b.index);
}

const tenfolds = (count: number) => Math.log10(1 + count);

function weighFinding({ severity, standing, kind, test }: Finding, areWarningsFatal: boolean): number {
  if (severity === 'warning') return areWarningsFatal ? WEIGHTS.fatalWarning : WEIGHTS.warning;
  if (standing === 'summary' && test !== undefined) return WEIGHTS.namedTest;
  if (standing === 'summary' && (kind === 'test' || kind === 'unknown')) return WEIGHTS.total;
  return standing === 'cause' ? (CAUSE_WEIGHTS[kind] ?? WEIGHTS.cause) : WEIGHTS[standing];
}

function weighLine(entries: readonly Entry[], index: number, after: Aftermath, areWarningsFatal: boolean): number {
  const entry = entries[index];
  if (!entry || entry.finding?.severity === 'warning') return 0;
  if (entry.role === 'warning') return areWarningsFatal ? WEIGHTS.fatalWarning : 0;
  if (entry.role === 'total' || entry.isHeading) return WEIGHTS.total;
  if (entry.role !== null) return 0;
  const [heaviest, ...others] = entry.signs;
  if (entry.finding?.standing === 'cause') return heaviest ? WEIGHTS.insideFinding : 0;
  const isAboveTrace = entries[index + 1]?.role === 'frame' && entries[index - 1]?.role !== 'frame';
  return (
    (heaviest?.weight ?? 0) +
    BONUSES.furtherSign * Math.min(others.length, 2) +
    (isUnderHeading(entries, index) ? BONUSES.underHeading : 0) +
    (after.isCounted && isAboutTest(entry) ? BONUSES.counted : 0) +
    (after.said === 0 ? BONUSES.lastWords : 0) +
    (isAboveTrace ? BONUSES.aboveTrace : 0)
  );
}

/** A heading may have a smaller one under it, of a word or two. */
function isUnderHeading(entries: readonly Entry[], index: number): boolean {
  const isLabel = (at: number) => /^\W{0,4}(?:\w+(?: \w+)?:?|[\w.$]+)$/.test(entries[at]?.text ?? '');
  if (isLabel(index)) return false;
  return entries[isLabel(index - 1) && !entries[index - 1]?.isHeading ? index - 2 : index - 1]?.isHeading === true;
}

function aftermathsOf(entries: readonly Entry[]): Aftermath[] {
  const aftermaths: Aftermath[] = [];
  let sofar = NOTHING;
  for (const entry of entries.toReversed()) {
    aftermaths.push(sofar);
    sofar = {
      said: sofar.said + Number(hasSubstance(entry)),
      passed: sofar.passed + Number(entry.role === 'pass'),
      isCounted: sofar.isCounted || entry.role === 'total',
    };
  }
  return aftermaths.reverse();
}

/** An error that a log prints again and again is one that it lives with. */
function countShapes(entries: readonly Entry[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const shape of entries.map(shapeOf)) counts.set(shape, (counts.get(shape) ?? 0) + 1);
  return counts;
}

export function shapeOf({ text }: Entry): string {
  return text.replace(/\d+/g, '0').slice(0, 80);
}
