import { pathsOf, type Machine } from '@ci-tools/process';

const MAX_LINKS = 40;

/** A Unix file tree: this machine's, or an unpacked image whose links must not lead out of it. */
export class Sysroot {
  constructor(
    private readonly machine: Machine,
    private readonly folder: string = '/',
  ) {}

  read(path: string, length: number, position = 0): Buffer | null {
    const real = this.locate(path);
    return real === null ? null : this.machine.files.read(real, length, position);
  }

  list(path: string): string[] {
    const real = this.locate(path);
    return (real !== null && this.machine.files.list(real)) || [];
  }

  has(path: string): boolean {
    const real = this.locate(path);
    return real !== null && this.machine.files.stat(real) !== null;
  }

  /** Follows links as `chroot` would: an absolute one starts again at the root, and `..` stops there. */
  resolve(path: string): string | null {
    if (this.folder === '/') return this.machine.files.realPath(path);
    const pending = path.split('/');
    let done: string[] = [];
    for (let links = 0, part = pending.shift(); part !== undefined; part = pending.shift()) {
      if (part === '..') done.pop();
      if (['', '.', '..'].includes(part)) continue;
      const target = this.machine.files.readLink(this.onDisk([...done, part].join('/')))?.replaceAll('\\', '/');
      if (target === undefined) {
        done.push(part);
        continue;
      }
      if (++links > MAX_LINKS) return null;
      if (target.startsWith('/')) done = [];
      pending.unshift(...target.split('/'));
    }
    return `/${done.join('/')}`;
  }

  private locate(path: string): string | null {
    if (this.folder === '/') return path;
    const resolved = this.resolve(path);
    return resolved === null ? null : this.onDisk(resolved);
  }

  private onDisk(path: string): string {
    return pathsOf(this.machine).join(this.folder, path);
  }
}
