import fs from 'node:fs';
import type { Writable } from 'node:stream';
import type { Output } from './supervise';

type Sink = Writable & { readonly fd: number; readonly isTTY?: boolean };

export interface StreamOutput extends Output {
  /** Ends a line that the build left unfinished on `sink`, so that what is printed next starts a line. */
  finishLine(sink: Sink): void;
  /** Whether a reader has gone away, as `head` does. */
  isClosed(): boolean;
}

/** Passes a build's output to a host's two streams, byte for byte. */
export function streamOutput(stdout: Sink, stderr: Sink): StreamOutput {
  const merged = stdout === stderr || isSameFile(stdout.fd, stderr.fd);
  const unfinished = new Set<Sink>();
  let failure: NodeJS.ErrnoException | null = null;
  const isClosed = () => failure !== null && isReaderGone(failure);
  return {
    merged,
    isTerminal: merged && stdout.isTTY === true,
    write(stream, chunk) {
      const sink = stream === 'stdout' ? stdout : stderr;
      if (chunk.at(-1) === 10) unfinished.delete(sink);
      else unfinished.add(sink);
      // Going past the stream saves a tenth of the time on a long log. On Windows it has a console to translate for.
      const idle = sink.writableLength === 0 && sink.writable && process.platform !== 'win32';
      const rest = idle ? writeAtOnce(sink.fd, chunk) : chunk;
      if (rest.length === 0) return undefined;
      const written = new Promise<boolean>((resolve) =>
        sink.write(rest, (error) => {
          failure ??= error ?? null;
          resolve(!error);
        }),
      );
      return sink.writableLength === 0 && sink.writable ? undefined : written;
    },
    finishLine(sink) {
      if (unfinished.delete(sink) || (merged && unfinished.delete(stdout))) sink.write('\n');
    },
    isClosed,
    failure: () => (isClosed() ? null : failure),
  };
}

/** Whether a write failed only because its reader has left, as `head` does. */
export function isReaderGone(error: NodeJS.ErrnoException): boolean {
  return ['EPIPE', 'ECONNRESET', 'EOF'].includes(error.code ?? '');
}

/** Returns what the OS did not take. That is for a stream, which can wait for a full pipe and report a closed one. */
export function writeAtOnce(fd: number, bytes: Buffer): Buffer {
  try {
    return bytes.subarray(fs.writeSync(fd, bytes));
  } catch {
    return bytes;
  }
}

function isSameFile(a: number, b: number): boolean {
  try {
    const [first, second] = [fs.fstatSync(a), fs.fstatSync(b)];
    // Windows gives every pipe the same, empty, identity.
    return first.ino !== 0 && first.ino === second.ino && first.dev === second.dev;
  } catch {
    return false;
  }
}
