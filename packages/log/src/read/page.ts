import type { Line, Stream } from '../line';
import { copyLines, type Store } from './copy-lines';
import { decodeLine } from './decode';
import { LONGEST_HELD } from './splitter';

const PAGE_BYTES = 131_072;
const PAGE_LINES = 8192;

/** Consecutive lines of one stream and burst. */
interface Run {
  readonly firstLine: number;
  readonly stream: Stream;
  readonly burst: number;
}

/** Whole lines of a log, as bytes. They are decoded only when asked for. */
export class Page implements Store {
  /** With room for the line that fills it, and for reading by words. */
  readonly bytes = Buffer.allocUnsafeSlow(PAGE_BYTES + LONGEST_HELD + 8);
  readonly starts = new Uint32Array(PAGE_LINES + 1);
  private readonly excused = new Uint8Array(PAGE_LINES);
  private runs: Run[] = [];
  count = 0;
  firstLine = 1;
  /** Something on it or near it may explain a failure. */
  isKept = false;

  get length(): number {
    return this.starts[this.count] ?? 0;
  }

  get lastLine(): number {
    return this.firstLine + this.count - 1;
  }

  reset(firstLine: number): this {
    this.firstLine = firstLine;
    this.count = 0;
    this.runs = [];
    this.excused.fill(0);
    this.isKept = false;
    return this;
  }

  /** Takes lines until it is full, and returns how many of their bytes that was. */
  add(lines: Buffer, stream: Stream, burst: number): number {
    const last = this.runs.at(-1);
    if (last?.stream !== stream || last.burst !== burst)
      this.runs.push({ firstLine: this.lastLine + 1, stream, burst });
    return copyLines(lines, this, PAGE_BYTES);
  }

  excuse(first: number, last: number): void {
    this.excused.fill(1, Math.max(0, first - this.firstLine), last - this.firstLine + 1);
  }

  /** The number of the line that holds a byte. */
  lineAt(offset: number): number {
    return this.firstLine + lastAtOrBefore(this.count, (index) => this.starts[index] ?? 0, offset);
  }

  line(logLine: number): Line {
    const index = logLine - this.firstLine;
    const run = this.runs[lastAtOrBefore(this.runs.length, (each) => this.runs[each]?.firstLine ?? 0, logLine)];
    const text = decodeLine(this.bytes, this.starts[index] ?? 0, this.starts[index + 1] ?? 0);
    return {
      logLine,
      stream: run?.stream ?? 'stdout',
      burst: run?.burst ?? 0,
      text,
      isExpected: this.excused[index] === 1,
    };
  }
}

/** The index of the last of `count` rising values that is not above `limit`. */
function lastAtOrBefore(count: number, valueAt: (index: number) => number, limit: number): number {
  let low = 0;
  let high = count - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (valueAt(middle) <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}
