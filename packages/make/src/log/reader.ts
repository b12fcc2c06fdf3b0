import type { Stream } from '@ci-tools/process';
import { Batch } from './batch';
import { extendFinding, readFinding, type Finding } from './compilers';
import { readMessage, type Message, type Report } from './dialects';
import { Directories, type Scope } from './directories';
import { LineScanner } from './line-scanner';
import { CONTEXT_LINES, lastLinesOf, Tail } from './tail';

/** When and where a line was seen. */
export interface Seen {
  readonly order: number;
  readonly stream: Stream;
  readonly burst: number;
  readonly scope: Scope;
}

export interface SeenReport extends Seen, Report {
  /** The lines before it, oldest first. */
  readonly before: readonly string[];
  /** Lines of the other stream that were read just after it, and may have been written before. */
  readonly beside: string[];
}

export interface Log {
  readonly reports: readonly SeenReport[];
  readonly findings: readonly (Seen & Finding)[];
  readonly errorLines: number;
  readonly lastLines: readonly string[];
  /** Whether there was more than is kept. */
  readonly cut: boolean;
  /** Whether make said which folders it entered, and whether it was ever in two at once. */
  readonly announced: boolean;
  readonly overlapped: boolean;
}

/** Of each: failures, ignored failures, errors and warnings. */
export const MOST_KEPT = 1000;
/** Repeats are not kept, and so would otherwise be read for ever. */
const MOST_WARNINGS_READ = 10_000;
const MOST_FOLLOWING = 4;

/** Whether `a` can have been written before `b`. */
export function mayPrecede(a: Seen, b: Seen): boolean {
  return a.order < b.order || (a.stream !== b.stream && a.burst === b.burst);
}

/** Reads a build's output as it streams by, and keeps what could explain it. */
export class BuildReader {
  private readonly batch = new Batch((stream, bytes, burst) => {
    this.burst = burst;
    this.directories.during(burst);
    this.scanners[stream].push(bytes);
  });
  private readonly scanners = { stdout: this.scannerFor('stdout'), stderr: this.scannerFor('stderr') };
  private readonly directories = new Directories();
  private readonly reports: SeenReport[] = [];
  private readonly findings: (Seen & Finding)[] = [];
  private readonly places = new Map<string, { file: string; line: number }>();
  private readonly keys = new Set<string>();
  private readonly kept = { failed: 0, ignored: 0, error: 0, warning: 0 };
  private readonly recent = new Tail();
  private order = 0;
  private burst = 0;
  private warningsRead = 0;
  private cut = false;

  push(stream: Stream, chunk: Buffer, burst = 0): void {
    this.batch.add(stream, chunk, burst);
  }

  end(): Log {
    this.batch.flush();
    this.scanners.stdout.end();
    this.scanners.stderr.end();
    return {
      reports: this.reports.map((report) =>
        report.file ? report : { ...report, ...this.places.get(report.target ?? '') },
      ),
      findings: this.findings,
      errorLines: this.kept.error,
      lastLines: this.recent.lines(),
      cut: this.cut || !this.wantsWarnings(),
      announced: this.directories.announced,
      overlapped: this.directories.overlapped,
    };
  }

  private scannerFor(stream: Stream): LineScanner {
    let open: { finding: Finding; between: string[] } | null = null;
    let broken = '';
    return new LineScanner({
      wantsWarnings: () => this.wantsWarnings(),
      passed: (bytes) => this.remember(stream, bytes),
      line: (piece, before) => {
        // In German, "No rule to make target" takes two lines.
        const text = broken ? `${broken} ${piece.trim()}` : piece;
        broken = !broken && /: \*\*\* .*[“«],$/.test(text) ? text : '';
        if (broken) return true;

        const message = readMessage(text);
        if (message) this.take(message, stream, before);
        const finding = message && message.type !== 'place' ? null : readFinding(text);
        if (finding?.severity === 'warning') this.warningsRead++;
        if (open && !message && !finding) {
          const waited = open.finding.needsPlace;
          const more = extendFinding(open.finding, text, open.between) && open.between.push(text) < MOST_FOLLOWING;
          const placed = more && waited ? this.keep(open.finding, stream) : open.finding;
          open = more && placed ? { ...open, finding: placed } : null;
          return open !== null;
        }
        const kept = finding?.needsPlace ? finding : finding && this.keep(finding, stream);
        open = kept && { finding: kept, between: [] };
        return open !== null;
      },
    });
  }

  private wantsWarnings(): boolean {
    return this.kept.warning < MOST_KEPT && this.warningsRead < MOST_WARNINGS_READ;
  }

  private seen(stream: Stream): Seen {
    const scope = stream === 'stdout' ? this.directories.now() : this.directories.during(this.burst);
    return { order: this.order++, stream, burst: this.burst, scope };
  }

  private hasRoom(kind: keyof BuildReader['kept']): boolean {
    if (this.kept[kind] >= MOST_KEPT) this.cut = true;
    return this.kept[kind] < MOST_KEPT && ++this.kept[kind] > 0;
  }

  private take(message: Message, stream: Stream, before: () => Buffer): void {
    if (message.type === 'directory') {
      this.directories.change(message.level, message.path, message.phrase);
    } else if (message.type === 'place') {
      if (this.places.size < MOST_KEPT) this.places.set(message.target, { file: message.file, line: message.line });
    } else if (message.type === 'afterword') {
      const key = 'level' in message.details ? 'level' : 'target';
      const last = this.reports.findLast((report) => report.kind === 'recipe' && !report.gnu && !report.ignored);
      if (last && last[key] === undefined) Object.assign(last, message.details);
    } else if (this.hasRoom(message.report.ignored ? 'ignored' : 'failed')) {
      this.reports.push({
        ...message.report,
        ...this.seen(stream),
        before: this.recent.lines(before()),
        beside: [],
      });
    }
  }

  private keep(finding: Finding, stream: Stream): Finding | null {
    // A header's warning comes again with each file that includes it. The first repeats are kept, since the same
    // words may be about a file of the same name in another folder.
    const key = JSON.stringify([finding, [...this.directories.now().open.keys()]]);
    const crowded = this.kept[finding.severity] >= MOST_KEPT / 2;
    if ((crowded && this.keys.has(key)) || !this.hasRoom(finding.severity)) return null;
    this.keys.add(key);
    const kept = { ...finding, ...this.seen(stream) };
    this.findings.push(kept);
    return kept;
  }

  private remember(stream: Stream, bytes: Buffer): void {
    this.recent.add(bytes);
    for (const report of this.reports.slice(-4)) {
      if (report.burst === this.burst && report.stream !== stream && report.beside.length < CONTEXT_LINES)
        report.beside.push(...lastLinesOf(bytes));
    }
  }
}
