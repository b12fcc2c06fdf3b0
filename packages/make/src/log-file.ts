import fs from 'node:fs';
import path from 'node:path';
import { InputError, reasonOf } from '@ci-tools/text';

/** A copy of all that the build prints. Failing to write it never fails the build. */
export class LogFile {
  /** Why it is incomplete. */
  problem: string | null = null;
  private readonly fd: number;

  constructor(private readonly file: string) {
    try {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      // Only a regular file can be read back.
      this.fd = fs.openSync(file, fs.statSync(file, { throwIfNoEntry: false })?.isFile() === false ? 'w' : 'w+');
    } catch (error) {
      throw new InputError(`log-file: cannot write ${file}: ${reasonOf(error)}.`);
    }
  }

  write(chunk: Buffer): void {
    try {
      for (let done = 0; done < chunk.length && this.problem === null;) done += fs.writeSync(this.fd, chunk, done);
    } catch (error) {
      this.problem = `The log file ${this.file} is incomplete: ${reasonOf(error)}.`;
    }
  }

  close(): void {
    try {
      const stats = fs.fstatSync(this.fd);
      if (stats.isFile() && stats.nlink === 0) this.restore();
    } catch (error) {
      this.problem = `The build deleted the log file ${this.file}, and it could not be written again: ${reasonOf(error)}.`;
    }
    fs.closeSync(this.fd);
  }

  /** `make clean` may have deleted it. What we wrote can still be read. */
  private restore(): void {
    const copy = new LogFile(this.file);
    const buffer = Buffer.allocUnsafe(1 << 20);
    for (let at = 0, count = 1; count > 0; at += count) {
      count = fs.readSync(this.fd, buffer, 0, buffer.length, at);
      copy.write(buffer.subarray(0, count));
    }
    copy.close();
    this.problem ??= copy.problem;
  }
}
