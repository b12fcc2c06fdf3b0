import type { Finding, Severity } from '../finding';

/** Of each severity. */
export const MOST_KEPT = 1000;
/** A flood of one tool's errors must not hide the next tool's. */
const LEAST_OF_A_TOOL = 10;

/** The findings of a log, up to a limit. */
export class Findings {
  readonly kept: Finding[] = [];
  /** Whether there was more than is kept. */
  isCut = false;
  private readonly counts: Record<Severity, number> = { error: 0, warning: 0 };
  private readonly errorsByTool = new Map<string, number>();
  private readonly keys = new Set<string>();

  /** Returns whether it was kept. */
  add(finding: Finding): boolean {
    const count = this.counts[finding.severity];
    const ofTool = this.errorsByTool.get(finding.tool) ?? 0;
    const isOwedRoom = finding.severity === 'error' && ofTool < LEAST_OF_A_TOOL;
    if (count >= MOST_KEPT && !isOwedRoom) {
      this.isCut = true;
      return false;
    }
    // A header's warning comes again with each file that includes it. The first repeats are kept, since the same
    // words may be about a file of the same name in another folder.
    const key = [finding.file, finding.line, finding.column, finding.test, finding.message].join('\n');
    if (count >= MOST_KEPT / 2 && this.keys.has(key)) return false;
    this.keys.add(key);
    this.counts[finding.severity]++;
    if (finding.severity === 'error') this.errorsByTool.set(finding.tool, ofTool + 1);
    this.kept.push(finding);
    return true;
  }
}
