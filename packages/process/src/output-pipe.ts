import { spawn } from 'node:child_process';
import net from 'node:net';
import type { Readable } from 'node:stream';
import type { Fifo } from './fifo';
import { orNull } from './files';
import { findSystemProgram } from './lookup';
import type { Machine } from './machine';
import { within } from './start';

/**
 * Takes a chunk, which is only valid until it returns or its promise settles. Few are left pending, so a slow
 * consumer slows the child instead of filling memory. `false` means that the consumer has gone.
 */
export type Consumer = (chunk: Buffer) => Promise<boolean> | undefined;

/** The most that a pipe can hold. After the child's exit, anything beyond this is from a process that it left behind. */
const PIPE_CAPACITY = 1_048_576;
/** Time for a straggler, such as `> >(tee log)`, to finish. */
const LINGER_MS = 200;

/** Reading goes on while a few chunks are still being written, so that the child need not wait for each. */
const MOST_PENDING = 8;

/** Our end of one of a child's output streams. */
export class OutputPipe {
  private readonly stream: Readable;
  private readonly ended: Promise<true>;
  /** Chunks that the consumer has not finished with, oldest first, and how many there have been. */
  private readonly backlog: Promise<void>[] = [];
  private held = 0;
  private bytes = 0;

  constructor(
    private readonly source: Fifo | Readable,
    private readonly consume: Consumer,
  ) {
    if ('readEnd' in source) {
      // The same few buffers serve all reads, which keeps memory flat however long the log is.
      const ring = Array.from({ length: MOST_PENDING + 1 }, () => Buffer.allocUnsafe(65_536));
      const onread = {
        buffer: () => ring[this.held % ring.length],
        callback: (length: number, buffer: Buffer) => this.deliver(buffer.subarray(0, length)),
      };
      const options = { fd: source.readEnd, readable: true, writable: false, onread };
      this.stream = new net.Socket(options);
    } else {
      this.stream = source.on('data', (chunk: Buffer) => this.deliver(chunk) || source.pause());
    }
    this.stream.on('error', () => undefined);
    this.ended = new Promise((resolve) => this.stream.once('close', () => resolve(true)));
  }

  get isPaused(): boolean {
    return this.backlog.length >= MOST_PENDING;
  }

  /** After the child's exit, reads all that it wrote. Resolves to whether something else still holds the pipe. */
  async drain(): Promise<boolean> {
    await within(LINGER_MS, this.ended);
    const limit = this.bytes + PIPE_CAPACITY;
    for (let before = -1; !this.stream.destroyed && before < this.bytes && this.bytes < limit;) {
      await this.backlog.at(-1);
      before = this.bytes;
      // Two turns of the event loop include a whole poll, so no new bytes means an empty pipe.
      await new Promise(setImmediate);
      await new Promise(setImmediate);
    }
    await this.backlog.at(-1);
    return !this.stream.destroyed;
  }

  /** Leaves a reader on a pipe that a daemon still holds. Without one, its next write would kill it with SIGPIPE. */
  discardRest(machine: Machine): void {
    const cat = machine.platform === 'win32' ? null : findSystemProgram(machine, 'cat');
    if (!cat) return;
    const input = 'readEnd' in this.source ? this.source.readEnd : this.source;
    orNull(() => spawn(cat, [], { stdio: [input, 'ignore', 'ignore'], detached: true, cwd: '/', env: {} }))
      ?.on('error', () => undefined)
      .unref();
  }

  close(): void {
    this.stream.destroy();
  }

  private deliver(chunk: Buffer): boolean {
    this.bytes += chunk.length;
    const pending = this.consume(chunk);
    if (!pending) return true;
    this.held++;
    const taken = pending.then((open) => {
      void this.backlog.shift();
      // With the pipe closed the child gets SIGPIPE, as it would have without us in between.
      if (open) this.stream.resume();
      else this.close();
    });
    return this.backlog.push(taken) < MOST_PENDING;
  }
}
