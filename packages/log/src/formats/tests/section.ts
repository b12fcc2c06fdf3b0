import { REACH, type Block, type Hit, type Search } from '../../block';
import type { Reading } from '../../format';
import { CRASH_FORMATS } from '../crashes';

/** Nothing need part a tool's last words from make's. */
export const BY_MAKE = /^g?make(?:\[\d+\])?: \*\*\* /;

/** The offset of the last line with text before `next` starts another part of the report. */
export function endBefore(block: Block, next: RegExp, from = 1): number {
  const end = block.find(next, { from, within: REACH });
  return block.extent({ from, within: end ? end.offset - from : REACH, until: BY_MAKE });
}

/** A search of the lines from `first` to `last`. */
export function between(first: number, last: number): Search {
  return { from: first, within: last - first + 1 };
}

/** The place in a line's groups. */
export function placeIn(hit: Pick<Hit, 'groups'> | undefined): Pick<Reading, 'file' | 'line' | 'column'> {
  const { file, line, column } = hit?.groups ?? {};
  return { file, line, column };
}

export type Crash = Pick<Reading, 'file' | 'line' | 'column' | 'message' | 'at' | 'to'>;

/** A trace, a panic or a failed `assert` that a test printed between two offsets. */
export function crashIn(block: Block, first: number, last: number): Crash | undefined {
  for (const { offset, text } of block.all(/./, between(first, last))) {
    for (const { pattern, read } of CRASH_FORMATS) {
      const match = pattern.exec(text);
      const crash = match && read(block.around(offset, match.groups ?? {}));
      if (crash?.standing !== 'cause') continue;
      const { file, line, column, message } = crash;
      return { file, line, column, message, at: offset + crash.at, to: Math.max(last, offset + crash.to) };
    }
  }
  return undefined;
}
