import type { Finding, Kind } from '../finding';
import type { Line } from '../line';
import type { Log } from '../read/reader';
import { withUntriggered } from '../read/untriggered';
import { firstOfSeries, isCertain } from './choose';
import { entriesOf, isAboutTest } from './entries';
import { excerptOf } from './excerpt';
import { failedStepOf } from './failed-step';
import { rank, type Candidate } from './rank';
import { reasonFor, shorten } from './reason';

export interface Explanation {
  /** One line that says why, or null when unsure. */
  readonly reason: string | null;
  readonly kind: Kind;
  readonly hint: string | null;
  /** The line most likely to say why. It is given even when `reason` is not. */
  readonly logLine: number | null;
  /** At most 20 lines. */
  readonly excerpt: readonly string[];
  /** What the reason was made from. */
  readonly finding: Finding | null;
  /** Those given, and those that count only in the output of something that failed. */
  readonly findings: readonly Finding[];
}

/** Says why something failed, from the lines that it printed and the findings among them. */
export function explain(lines: readonly Line[], known: readonly Finding[]): Explanation {
  const findings = withUntriggered(lines, known);
  const entries = entriesOf(lines, findings);
  const candidates = rank(entries);
  const [best] = candidates;
  const lead = best && firstOfSeries(best, candidates);
  const certain = best && isCertain(best, entries) ? lead : undefined;
  const finding = certain?.finding ?? null;
  return {
    reason: certain ? wordsOf(certain, findings) : null,
    kind: finding?.kind ?? (certain && isAboutTest(certain.entry) ? 'test' : 'unknown'),
    hint: finding?.hint ?? null,
    logLine: lead?.entry.line.logLine ?? null,
    excerpt: excerptOf(entries, lead, candidates),
    finding,
    findings,
  };
}

/** The same for a whole log, which may be a CI job's. */
export function explainLog(log: Log, more: readonly Finding[] = []): Explanation {
  const lines = failedStepOf(log.lines());
  if (lines === null) return explain(log.lines(1, Infinity, 1), []);
  const first = lines[0]?.logLine ?? 1;
  const last = lines.at(-1)?.logLine ?? 0;
  const findings = [...log.findings, ...more].filter(({ logLine }) => first <= logLine && logLine <= last);
  return explain(lines, findings);
}

function wordsOf({ entry, finding }: Candidate, findings: readonly Finding[]): string {
  return finding ? reasonFor(finding, findings) : shorten(entry.text);
}
