export const NEWLINE = 0x0a;
const RETURN = 0x0d;
/** In bytes. The rest of a longer line is dropped. */
export const LONGEST_HELD = 16_384;

/** Turns one stream's chunks into runs of whole lines. Memory does not grow with a line. */
export class Splitter {
  /** The start of a line that has not ended yet, with room for its newline. */
  private readonly partial = Buffer.allocUnsafe(LONGEST_HELD + 1);
  private held = 0;

  /** The bytes that `take` gets are reused once it returns. */
  constructor(private readonly take: (lines: Buffer) => void) {}

  push(chunk: Buffer): void {
    // No line inside a piece of this size is too long, so a line is cut the same way however it arrives.
    for (let start = 0; start < chunk.length; start += LONGEST_HELD) {
      this.split(chunk.subarray(start, start + LONGEST_HELD));
    }
  }

  end(): void {
    if (this.held > 0) this.finishLine();
  }

  private split(piece: Buffer): void {
    const first = piece.indexOf(NEWLINE);
    if (first < 0) return this.hold(piece);
    const end = piece.lastIndexOf(NEWLINE) + 1;
    this.hold(piece.subarray(0, first));
    this.finishLine();
    this.take(piece.subarray(first + 1, end));
    this.hold(piece.subarray(end));
  }

  private hold(bytes: Buffer): void {
    const copied = bytes.copy(this.partial, this.held, 0, LONGEST_HELD - this.held);
    this.held += copied;
    if (copied === bytes.length) return;
    // A progress bar is one endless line, and what matters comes after its last carriage return.
    const overwritten = this.partial.lastIndexOf(RETURN, LONGEST_HELD / 2) + 1;
    if (overwritten === 0) return;
    this.partial.copyWithin(0, overwritten, this.held);
    this.held -= overwritten;
    this.hold(bytes.subarray(copied));
  }

  private finishLine(): void {
    this.partial[this.held] = NEWLINE;
    this.take(this.partial.subarray(0, this.held + 1));
    this.held = 0;
  }
}
