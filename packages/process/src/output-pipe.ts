import net from 'node:net';
import type { Readable } from 'node:stream';
import type { Fifo } from './fifo';
import { within } from './start';

/**
 * Takes a chunk, which is only valid until it returns or its promise settles. No more is read until then, so a slow
 * consumer slows the child instead of filling memory. `false` means that the consumer has gone.
 */
export type Consumer = (chunk: Buffer) => Promise<boolean> | undefined;

/** The most that a pipe can hold. After the child's exit, anything beyond this is from a process that it left behind. */
const PIPE_CAPACITY = 1_048_576;
/** Time for a straggler, such as `> >(tee log)`, to finish. */
const LINGER_MS = 200;

/** Our end of one of a child's output streams. */
export class OutputPipe {
  private readonly stream: Readable;
  private readonly ended: Promise<true>;
  private waiting: Promise<void> | null = null;
  private bytes = 0;

  constructor(
    source: Fifo | Readable,
    private readonly consume: Consumer,
  ) {
    if ('readEnd' in source) {
      // One buffer for all reads keeps memory flat however long the log is.
      const buffer = Buffer.allocUnsafe(65_536);
      const onread = { buffer, callback: (length: number) => this.deliver(buffer.subarray(0, length)) };
      const options = { fd: source.readEnd, readable: true, writable: false, onread };
      this.stream = new net.Socket(options);
    } else {
      this.stream = source.on('data', (chunk: Buffer) => this.deliver(chunk) || source.pause());
    }
    this.stream.on('error', () => undefined);
    this.ended = new Promise((resolve) => this.stream.once('close', () => resolve(true)));
  }

  get isPaused(): boolean {
    return this.waiting !== null;
  }

  /** After the child's exit, reads all that it wrote. Resolves to whether something else still holds the pipe. */
  async drain(): Promise<boolean> {
    await within(LINGER_MS, this.ended);
    const limit = this.bytes + PIPE_CAPACITY;
    for (let before = -1; !this.stream.destroyed && before < this.bytes && this.bytes < limit;) {
      await this.waiting;
      before = this.bytes;
      // Two turns of the event loop include a whole poll, so no new bytes means an empty pipe.
      await new Promise(setImmediate);
      await new Promise(setImmediate);
    }
    await this.waiting;
    return !this.stream.destroyed;
  }

  close(): void {
    this.stream.destroy();
  }

  private deliver(chunk: Buffer): boolean {
    this.bytes += chunk.length;
    const pending = this.consume(chunk);
    if (!pending) return true;
    this.waiting = pending.then((open) => {
      this.waiting = null;
      // With the pipe closed the child gets SIGPIPE, as it would have without us in between.
      if (open) this.stream.resume();
      else this.close();
    });
    return false;
  }
}
