import fs from 'node:fs';
import { isReaderGone, writeAtOnce } from '@ci-tools/process';

/** stdout or stderr. Node's stream for a pipe takes a fifth as long to load as Node itself, so it is made on need. */
export class Outlet {
  /** Once there is one, all goes through it, which keeps the order. */
  opened: (NodeJS.WriteStream & { readonly fd: number }) | null = null;

  private error: Error | null = null;

  constructor(private readonly fd: 1 | 2) {}

  get stream(): NodeJS.WriteStream & { readonly fd: number } {
    // An error that matters is noted by the write that met it.
    return (this.opened ??= (this.fd === 1 ? process.stdout : process.stderr).on('error', () => undefined));
  }

  /** Why our own text was lost, once it has been flushed. A reader that has gone, as `head` does, is no failure. */
  get failure(): Error | null {
    return this.error && !isReaderGone(this.error) ? this.error : null;
  }

  get isTerminal(): boolean {
    return this.mayBeTerminal() && this.stream.isTTY;
  }

  write(text: string): void {
    const bytes = Buffer.from(text);
    const rest = this.opened || this.mayBeTerminal() ? bytes : writeAtOnce(this.fd, bytes);
    if (rest.length > 0) this.stream.write(rest, (error) => (this.error ??= error ?? null));
  }

  private mayBeTerminal(): boolean {
    return process.platform === 'win32' || fs.fstatSync(this.fd).isCharacterDevice();
  }
}
