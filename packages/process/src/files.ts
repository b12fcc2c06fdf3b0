import fs from 'node:fs';

export interface FileInfo {
  readonly kind: 'file' | 'directory' | 'link' | 'other';
  readonly size: number;
  readonly modifiedMs: number;
}

/** Read-only access to files. What is absent or cannot be read is null: nothing here throws or blocks. */
export interface Files {
  /** Follows links. */
  stat(path: string): FileInfo | null;
  lstat(path: string): FileInfo | null;
  readLink(path: string): string | null;
  realPath(path: string): string | null;
  isExecutable(path: string): boolean;
  /** Up to `length` bytes of a regular file. */
  read(path: string, length: number, position?: number): Buffer | null;
  list(path: string): string[] | null;
}

/** The first 64 KiB of a system file. */
export function readSmallText(files: Files, path: string): string | null {
  return files.read(path, 65_536)?.toString('utf8') ?? null;
}

export function orNull<T>(attempt: () => T): T | null {
  try {
    return attempt();
  } catch {
    return null;
  }
}

function infoOf(stats: fs.Stats | undefined): FileInfo | null {
  if (!stats) return null;
  const kind = stats.isFile() ? 'file' : stats.isDirectory() ? 'directory' : stats.isSymbolicLink() ? 'link' : 'other';
  return { kind, size: stats.size, modifiedMs: stats.mtimeMs };
}

let scratch: Buffer | undefined;

function read(path: string, length: number, position: number): Buffer | null {
  // Opening a FIFO or a device could wait for ever.
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) return null;
  // Files in /proc and /sys report no true size. They share one buffer, since most are a line long.
  const sized = stats.size > 0 && !path.startsWith('/sys/');
  const buffer = sized
    ? Buffer.allocUnsafe(Math.max(0, Math.min(length, stats.size - position)))
    : (scratch ??= Buffer.allocUnsafe(262_144)).subarray(0, length);
  const fd = fs.openSync(path, 'r');
  try {
    let filled = 0;
    for (let count = 1; count > 0 && filled < buffer.length; filled += count) {
      count = fs.readSync(fd, buffer, filled, buffer.length - filled, position + filled);
    }
    return sized ? buffer.subarray(0, filled) : Buffer.from(buffer.subarray(0, filled));
  } finally {
    fs.closeSync(fd);
  }
}

export const realFiles: Files = {
  stat: (path) => orNull(() => infoOf(fs.statSync(path, { throwIfNoEntry: false }))),
  lstat: (path) => orNull(() => infoOf(fs.lstatSync(path, { throwIfNoEntry: false }))),
  readLink: (path) => orNull(() => fs.readlinkSync(path)),
  realPath: (path) => orNull(() => fs.realpathSync.native(path)),
  isExecutable: (path) => orNull(() => fs.accessSync(path, fs.constants.X_OK)) !== null,
  read: (path, length, position = 0) => orNull(() => read(path, length, position)),
  list: (path) => orNull(() => fs.readdirSync(path).sort()),
};
