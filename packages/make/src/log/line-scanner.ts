import { stripAnsi } from '@ci-tools/text';
import { ERROR_WORDS, WARNING_WORDS } from './phrases';

/** In bytes. What a line has beyond this is passed on to the user, but not read. */
export const LONGEST_LINE = 4096;
const NEWLINE = 10;

/** Text here is Latin-1, one character a byte, because that is the cheapest way to search a log. */
const asBytes = (text: string) => Buffer.from(text).toString('latin1');

export function decodeLine(bytes: string): string {
  const line = stripAnsi(bytes.slice(0, LONGEST_LINE));
  const text = /[\x80-\xff]/.test(line) ? Buffer.from(line, 'latin1').toString('utf8') : line;
  // After a carriage return, a terminal shows only what was written last.
  const shown = text.trimEnd();
  return shown.slice(shown.lastIndexOf('\r') + 1);
}

/**
 * Matches somewhere in every line that the dialects and the compilers' formats can read, and in few others. Each
 * branch starts at a colon or a star, so the regex engine passes over other bytes quickly.
 */
function clue(withWarnings: boolean): RegExp {
  const warnings = asBytes(WARNING_WORDS);
  const before = String.raw`(?:make|MAKE)[\w.-]{0,12}(?:\[\d+\])?(?: |\xc2\xa0)?|[:(,]\d{1,9}\)? ?|(?:TS|LNK)\d{1,5}|ld(?:\.\w{1,5})?|^(?:error${withWarnings ? '|warning' : ''})(?:\[\w+\])?`;
  const after = String.raw`${asBytes(ERROR_WORDS)}|fatal |undefined ref|multiple def|\[.{1,300}\] \S+ \d+ ?\(`;
  return new RegExp(
    String.raw`\*\* |: ${withWarnings ? '' : `(?!${warnings})`}(?:(?<=(?:${before}): )|${after})`,
    'gm',
  );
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
  private readonly clues = { all: clue(true), errors: clue(false) };

  constructor(private readonly handler: LineHandler) {}

  push(chunk: Buffer): void {
    const first = chunk.indexOf(NEWLINE);
    this.partial += chunk.toString(
      'latin1',
      0,
      Math.min(first < 0 ? chunk.length : first, LONGEST_LINE - this.partial.length),
    );
    if (first < 0) return;
    const end = chunk.lastIndexOf(NEWLINE) + 1;
    this.scan(`${this.partial}\n`);
    this.partial = chunk.toString('latin1', end, end + LONGEST_LINE);

    const body = chunk.subarray(first + 1, end);
    if (this.following || body.includes(':') || body.includes('*')) this.scan(body.toString('latin1'));
    // Of a stretch with no clue in it, only the end can be wanted, as context.
    else this.handler.passed(body.toString('latin1', Math.max(0, body.length - 4 * LONGEST_LINE)));
  }

  end(): void {
    if (this.partial !== '') this.scan(`${this.partial}\n`);
    this.partial = '';
  }

  private scan(raw: string): void {
    // Lines are cut before their colour is dropped, as they are when they arrive in pieces.
    const text = raw.includes('\x1b') ? stripAnsi(raw.replace(/(?<=^|\n)([^\n]{4096})[^\n]+/g, '$1')) : raw;
    for (let start = 0; start < text.length;) {
      const clues = this.handler.wantsWarnings() ? this.clues.all : this.clues.errors;
      let inside = start;
      if (!this.following) {
        clues.lastIndex = start;
        const match = clues.exec(text);
        if (!match) break;
        inside = match.index;
        start = text.lastIndexOf('\n', inside) + 1;
      }
      const from = start;
      const end = text.indexOf('\n', inside);
      if (inside - from < LONGEST_LINE)
        this.following = this.handler.line(decodeLine(text.slice(from, end)), () => text.slice(0, from));
      start = end + 1;
    }
    this.handler.passed(text);
  }
}
