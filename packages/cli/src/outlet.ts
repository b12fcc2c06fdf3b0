import fs from 'node:fs';
import { writeAtOnce } from '@ci-tools/process';

/** stdout or stderr. Node's stream for a pipe takes a fifth as long to load as Node itself, so it is made on need. */
export class Outlet {
  /** Once there is one, all goes through it, which keeps the order. */
  opened: (NodeJS.WriteStream & { readonly fd: number }) | null = null;

  constructor(private readonly fd: 1 | 2) {}

  get stream(): NodeJS.WriteStream & { readonly fd: number } {
    // A reader that has gone, as `head` does, is no error of ours.
    return (this.opened ??= (this.fd === 1 ? process.stdout : process.stderr).on('error', () => undefined));
  }

  get isTerminal(): boolean {
    return this.mayBeTerminal() && this.stream.isTTY;
  }

  write(text: string): void {
    const bytes = Buffer.from(text);
    const rest = this.opened || this.mayBeTerminal() ? bytes : writeAtOnce(this.fd, bytes);
    if (rest.length > 0) this.stream.write(rest);
  }

  private mayBeTerminal(): boolean {
    return process.platform === 'win32' || fs.fstatSync(this.fd).isCharacterDevice();
  }
}
