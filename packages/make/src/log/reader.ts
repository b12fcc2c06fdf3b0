import { LogReader, type Finding, type Line, type Position, type Stream } from '@ci-tools/log';
import { MAKE_FORMATS } from './dialects';
import { Directories, type Scope } from './directories';
import type { Message, Report } from './message';
import { Reports } from './reports';

/** When and where a line was seen. */
export interface Seen extends Position {
  readonly scope: Scope;
}

export interface SeenReport extends Seen, Report {}

export interface Log {
  readonly reports: readonly SeenReport[];
  readonly findings: readonly Finding[];
  /** The goals for which a make had nothing to do. */
  readonly idle: readonly (Seen & { readonly target: string })[];
  /** The end of the log, make's own messages included. */
  readonly lastLines: readonly string[];
  /** Whether there was more than is kept. */
  readonly cut: boolean;
  /** Whether make said which folders it entered, and whether it was ever in two at once. */
  readonly announced: boolean;
  readonly overlapped: boolean;
  /** The last `most` lines from `first` to `last`, without make's own messages. */
  lines(first: number, last: number, most: number): Line[];
  /** Where makes were at work when a line was printed. */
  scopeAt(position: Position): Scope;
  /** Where make last entered or left a folder before a line. */
  movedBefore(position: Position): Position | undefined;
}

/** What is remembered of the lines at the end of a log, where most failures are. */
const MOST_RECENT = 20_000;
const MOST_IDLE = 100;
const LAST_LINES = 12;

/** Whether `a` can have been written before `b`. */
export function mayPrecede(a: Position, b: Position): boolean {
  return a.logLine < b.logLine || (a.stream !== b.stream && a.burst === b.burst);
}

/** Reads a build's output as it streams by, and keeps what could explain it. */
export class BuildReader {
  private readonly reader: LogReader<Message> = new LogReader({
    formats: MAKE_FORMATS,
    onMessage: (message, position) => this.take(message, position),
    onFinding: (finding) => this.scopes.set(finding.logLine, this.directories.scopeAt(finding)),
  });
  private readonly directories = new Directories();
  private readonly reports = new Reports<Seen>();
  private readonly scopes = new Map<number, Scope>();
  private readonly idle: Log['idle'][number][] = [];
  private spoken: number[] = [];

  push(stream: Stream, chunk: Buffer, burst = 0): void {
    this.reader.push(stream, chunk, burst);
  }

  end(): Log {
    const { directories } = this;
    const log = this.reader.end();
    const reports = this.reports.all();
    const spoken = new Set([...this.spoken, ...reports.map(({ logLine }) => logLine)]);
    return {
      reports,
      findings: log.findings,
      idle: this.idle,
      lastLines: log.lines(1, Infinity, LAST_LINES).map(({ text }) => text),
      cut: log.cut || this.reports.isCut,
      announced: directories.announced,
      overlapped: directories.overlapped,
      lines: (first, last, most) => log.lines(first, last, most).filter(({ logLine }) => !spoken.has(logLine)),
      scopeAt: (position) => this.scopes.get(position.logLine) ?? directories.recall(position),
      movedBefore: (position) => directories.movedBefore(position),
    };
  }

  private take(message: Message, position: Position): void {
    if (this.spoken.length >= 2 * MOST_RECENT) this.spoken = this.spoken.slice(MOST_RECENT);
    this.spoken.push(position.logLine);
    const seen = () => ({ ...position, scope: this.directories.scopeAt(position) });
    switch (message.type) {
      case 'directory':
        return this.directories.change(message, position);
      case 'place':
        return this.reports.place(message.target, message);
      case 'afterword':
        return this.reports.amend(message.details);
      case 'report':
        this.reader.keepAround(position);
        return this.reports.add({ ...message.report, ...seen() });
      case 'idle':
        if (this.idle.length < MOST_IDLE) this.idle.push({ target: message.target, ...seen() });
        return;
      case 'aside':
        return;
    }
  }
}
