import { decodeLine } from './line-scanner';

export const CONTEXT_LINES = 40;
const CONTEXT_BYTES = 16_384;
/** One more than is read, which shows whether there was more. */
const KEPT = CONTEXT_BYTES + 1;

/** The end of a log, in a buffer that never grows. It is given whole lines. */
export class Tail {
  private readonly buffer = Buffer.allocUnsafe(2 * KEPT);
  private length = 0;

  add(bytes: Buffer): void {
    if (bytes.length >= KEPT) {
      this.length = 0;
    } else if (this.length + bytes.length > this.buffer.length) {
      this.buffer.copyWithin(0, this.length - KEPT, this.length);
      this.length = KEPT;
    }
    this.length += bytes.copy(this.buffer, this.length, Math.max(0, bytes.length - KEPT));
  }

  /** As they would be if `more` were added. */
  lines(more: Buffer = Buffer.alloc(0)): string[] {
    return lastLinesOf(Buffer.concat([this.buffer.subarray(0, this.length), more.subarray(-KEPT)]));
  }
}

export function lastLinesOf(bytes: Buffer): string[] {
  const window = bytes.subarray(-CONTEXT_BYTES);
  const lines: string[] = [];
  for (let end = window.length - 1; end >= 0 && lines.length < CONTEXT_LINES;) {
    const start = end === 0 ? 0 : window.lastIndexOf('\n', end - 1) + 1;
    // A line that the window cuts in two is left out, unless it is the only one.
    if (start > 0 || window.length === bytes.length || lines.length === 0)
      lines.unshift(decodeLine(window, start, end));
    end = start - 1;
  }
  return lines;
}
