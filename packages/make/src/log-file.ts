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
      this.fd = fs.openSync(file, 'w');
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
    fs.closeSync(this.fd);
  }
}
