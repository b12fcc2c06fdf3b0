import type { Stream } from '@ci-tools/process';

const CAPACITY = 524_288;

/** Joins a stream's consecutive chunks of one burst. A pipe gives 64 KiB at most, and each search has a fixed cost. */
export class Batch {
  private readonly buffer = Buffer.allocUnsafe(CAPACITY);
  private length = 0;
  private stream: Stream = 'stdout';
  private burst = 0;

  constructor(private readonly take: (stream: Stream, bytes: Buffer, burst: number) => void) {}

  add(stream: Stream, chunk: Buffer, burst: number): void {
    if (stream !== this.stream || burst !== this.burst || this.length + chunk.length > CAPACITY) this.flush();
    if (chunk.length > CAPACITY) return this.take(stream, chunk, burst);
    this.stream = stream;
    this.burst = burst;
    this.buffer.set(chunk, this.length);
    this.length += chunk.length;
  }

  flush(): void {
    if (this.length > 0) this.take(this.stream, this.buffer.subarray(0, this.length), this.burst);
    this.length = 0;
  }
}
