import type { Block } from '../block';

/** A path, which may have a drive's letter and spaces, but no other colon. A tag before it is no part of it. */
export const FILE = String.raw`(?!\[[\w:-]+\] |npm )(?<file>(?:[A-Za-z]:)?[^\s:][^:]{0,400})`;
/** `file:line`, with or without `:column` */
export const PLACE = String.raw`${FILE}:(?<line>\d+)(?::(?<column>\d+))?`;

/** A pattern made of pieces, written as in `String.raw`. */
export function patternOf(parts: TemplateStringsArray, ...pieces: string[]): RegExp {
  return new RegExp(String.raw(parts, ...pieces));
}

/** The offset of the last line in the run after the head that is indented further than it. */
export function endOfIndented(block: Block, from = 1): number {
  let offset = from;
  while (block.indent(offset) > 0) offset++;
  return offset - 1;
}

/** The lines from `first` to `last`, as one. */
export function joinLines(block: Block, first: number, last: number): string {
  const hits = block.all(/./, { from: first, within: last - first + 1 });
  return hits.map(({ text }) => text.replace(/ {2,}/g, ' ')).join(' ');
}
