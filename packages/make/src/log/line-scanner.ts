import { stripAnsi } from '@ci-tools/text';
import { ClueFinder } from './clue-finder';

/** In bytes. What a line has beyond this is passed on to the user, but not read. */
const LONGEST_LINE = 4096;
const NEWLINE = 0x0a;

export function decodeLine(bytes: Buffer, start: number, end: number): string {
  // After a carriage return, a terminal shows only what was written last.
  const shown = stripAnsi(bytes.toString('utf8', start, Math.min(end, start + LONGEST_LINE))).trimEnd();
  return shown.slice(shown.lastIndexOf('\r') + 1);
}

/** The buffers that it is given are reused once it returns. */
export interface LineHandler {
  /** Returns whether it also wants the next line, whatever that holds. `before` gives the chunk's earlier lines. */
  line(text: string, before: () => Buffer): boolean;
  /** Whole lines that have been dealt with. */
  passed(bytes: Buffer): void;
  wantsWarnings(): boolean;
}

/** Splits one stream into lines, and hands on the few that may matter. Memory does not grow with the log. */
export class LineScanner {
  /** The start of a line that has not ended yet, with room for its newline. */
  private readonly partial = Buffer.allocUnsafe(LONGEST_LINE + 1);
  private held = 0;
  private following = false;

  constructor(private readonly handler: LineHandler) {}

  push(chunk: Buffer): void {
    const first = chunk.indexOf(NEWLINE);
    this.hold(chunk, 0, first < 0 ? chunk.length : first);
    if (first < 0) return;
    const end = chunk.lastIndexOf(NEWLINE) + 1;
    this.finishLine();
    this.scan(chunk.subarray(first + 1, end));
    this.hold(chunk, end, chunk.length);
  }

  end(): void {
    if (this.held > 0) this.finishLine();
  }

  private hold(chunk: Buffer, start: number, end: number): void {
    this.held += chunk.copy(this.partial, this.held, start, Math.min(end, start + LONGEST_LINE - this.held));
  }

  private finishLine(): void {
    this.partial[this.held] = NEWLINE;
    this.scan(this.partial.subarray(0, this.held + 1));
    this.held = 0;
  }

  private scan(bytes: Buffer): void {
    const clues = new ClueFinder(bytes);
    for (let start = 0; start < bytes.length;) {
      const inside = this.following ? start : clues.next(start, this.handler.wantsWarnings());
      if (inside < 0) break;
      const from = this.following ? start : bytes.lastIndexOf(NEWLINE, inside) + 1;
      const end = bytes.indexOf(NEWLINE, inside);
      if (inside - from < LONGEST_LINE)
        this.following = this.handler.line(decodeLine(bytes, from, end), () => bytes.subarray(0, from));
      start = end + 1;
    }
    this.handler.passed(bytes);
  }
}
