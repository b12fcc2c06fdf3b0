import type { Place } from './place';

/** Something that the user can put right. Hosts show its message and no stack trace. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    message: string,
    /** The line to annotate. The message already names it. */
    readonly place: Place | null = null,
  ) {
    super(message);
  }
}

const SYSTEM_REASONS: Readonly<Record<string, string>> = {
  EACCES: 'permission denied',
  EEXIST: 'it already exists',
  EISDIR: 'it is a folder',
  ELOOP: 'its links form a loop',
  ENOENT: 'it does not exist',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a part of its path is not a folder',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
  E2BIG: 'its arguments and environment are too long',
};

/** Why an operation failed, in words that fit after a colon. */
export function reasonOf(error: unknown): string {
  const { code = '', message = String(error) } = (error ?? {}) as Partial<NodeJS.ErrnoException>;
  return SYSTEM_REASONS[code] ?? (message || code);
}
