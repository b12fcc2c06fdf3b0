import type { Finding, Kind } from '../finding';
import type { Line } from '../line';
import { withUntriggered } from '../read/untriggered';
import { reasonFor } from './reason';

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
  const errors = findings.filter(({ severity }) => severity === 'error');
  const finding = errors.find(({ standing }) => standing === 'cause') ?? errors.at(-1) ?? null;
  const shown = finding ? lines.filter(({ logLine }) => logLine >= finding.firstLine).slice(0, 20) : lines.slice(-20);
  return {
    reason: finding && reasonFor(finding, findings),
    kind: finding?.kind ?? 'unknown',
    hint: finding?.hint ?? null,
    logLine: finding?.logLine ?? null,
    excerpt: shown.map(({ text }) => text),
    finding,
    findings,
  };
}
