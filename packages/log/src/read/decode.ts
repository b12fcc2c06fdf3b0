import { stripAnsi } from '@ci-tools/text';

/** In characters. What a line has beyond this is not read. */
export const LONGEST_LINE = 2000;
/** What `stripAnsi` leaves of a terminal's codes: the keypad's modes, saving the cursor, the bell. */
// eslint-disable-next-line no-control-regex -- these are control characters
const OTHER_CODES = /\x1b[=>78M]|^\uFEFF|[\x00\x07\x0e\x0f]/g;

/** A line's bytes as a terminal would show them. */
export function decodeLine(bytes: Buffer, start: number, end: number): string {
  const text = stripAnsi(bytes.toString('utf8', start, end))
    .replace(OTHER_CODES, '')
    .trimEnd();
  // After a carriage return, only what was written last is seen.
  return cutAtWord(text.slice(text.lastIndexOf('\r') + 1), LONGEST_LINE);
}

/** Never cuts inside a word, since half of a secret would no longer be recognised and hidden. */
export function cutAtWord(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const breaks = [' ', '\t', ',', '"', '。'].map((mark) => text.lastIndexOf(mark, limit - 1));
  return `${text.slice(0, Math.max(0, ...breaks))}…`;
}
