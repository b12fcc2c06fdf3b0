import { stripAnsi } from '@ci-tools/text';

/** In characters. What a line has beyond this is not read. */
export const LONGEST_LINE = 2000;

/** A line's bytes as a terminal would show them. */
export function decodeLine(bytes: Buffer, start: number, end: number): string {
  const text = stripAnsi(bytes.toString('utf8', start, end)).trimEnd();
  // After a carriage return, only what was written last is seen.
  const shown = text.lastIndexOf('\r') + 1;
  return text.slice(shown, shown + LONGEST_LINE);
}
