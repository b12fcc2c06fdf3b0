import { stripAnsi } from '@ci-tools/text';
import { clueFinder } from './clue-finder';

/** In bytes. What a line has beyond this is passed on to the user, but not read. */
export const LONGEST_LINE = 4096;

/** Text here is Latin-1, one character a byte, because that is the cheapest way to search a log. */
export function decodeLine(bytes: string): string {
  const line = stripAnsi(bytes.slice(0, LONGEST_LINE));
  const text = /[\x80-\xff]/.test(line) ? Buffer.from(line, 'latin1').toString('utf8') : line;
  // After a carriage return, a terminal shows only what was written last.
  const shown = text.trimEnd();
  return shown.slice(shown.lastIndexOf('\r') + 1);
}

export interface LineHandler {
  /** Returns whether it also wants the next line, whatever that holds. `before` gives the chunk's earlier lines. */
  line(text: string, before: () => string): boolean;
  /** Whole lines that have been dealt with. */
  passed(bytes: string): void;
  wantsWarnings(): boolean;
}

/** Splits one stream into lines, and hands on the few that may matter. Memory does not grow with the log. */
export class LineScanner {
  private partial = '';
  private following = false;

  constructor(private readonly handler: LineHandler) {}

  push(chunk: Buffer): void {
    const text = chunk.toString('latin1');
    const first = text.indexOf('\n');
    this.partial += text.slice(0, Math.min(first < 0 ? text.length : first, LONGEST_LINE - this.partial.length));
    if (first < 0) return;
    const end = text.lastIndexOf('\n') + 1;
    this.scan(`${this.partial}\n`);
    this.scan(text.slice(first + 1, end));
    this.partial = text.slice(end, end + LONGEST_LINE);
  }

  end(): void {
    if (this.partial !== '') this.scan(`${this.partial}\n`);
    this.partial = '';
  }

  private scan(text: string): void {
    const nextClue = clueFinder(text);
    for (let start = 0; start < text.length;) {
      const inside = this.following ? start : nextClue(start, this.handler.wantsWarnings());
      if (inside < 0) break;
      if (!this.following) start = text.lastIndexOf('\n', inside) + 1;
      const from = start;
      const end = text.indexOf('\n', inside);
      if (inside - from < LONGEST_LINE)
        this.following = this.handler.line(decodeLine(text.slice(from, end)), () => text.slice(0, from));
      start = end + 1;
    }
    this.handler.passed(text);
  }
}
