import { MOST_KEPT } from '@ci-tools/log';
import type { Place } from '@ci-tools/text';
import type { Report } from './message';

/** The reports of a log, up to a limit, with what other lines add to them. `Extra` is what the caller keeps with each. */
export class Reports<Extra> {
  /** Whether there were more than are kept. */
  isCut = false;
  private readonly kept: (Report & Extra)[] = [];
  /** Ignored failures have a limit of their own, so that a flood of them cannot hide the one that counts. */
  private readonly counts = { failed: 0, ignored: 0 };
  private readonly places = new Map<string, Place>();

  add(report: Report & Extra): void {
    const kind = report.ignored ? 'ignored' : 'failed';
    this.counts[kind]++;
    if (this.counts[kind] > MOST_KEPT) this.isCut = true;
    else this.kept.push(report);
  }

  place(target: string, { file, line }: Place): void {
    if (this.places.size < MOST_KEPT) this.places.set(target, { file, line });
  }

  /** A BSD make says where it stopped, and Solaris's which target failed, a few lines later. */
  amend(details: Partial<Report>): void {
    const key = 'level' in details ? 'level' : 'target';
    const last = this.kept.findLast((report) => report.kind === 'recipe' && !report.gnu && !report.ignored);
    if (last && last[key] === undefined) Object.assign(last, details);
  }

  all(): (Report & Extra)[] {
    return this.kept.map((report) => (report.file ? report : { ...report, ...this.places.get(report.target ?? '') }));
  }
}
