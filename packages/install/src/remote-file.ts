import type { Request } from './http/request';

/** What a file must hash to, and on whose word. */
export interface Digest {
  readonly algorithm: 'sha256' | 'sha512';
  readonly hex: string;
  /** Who says so, to follow "and": `ci-tools.lock`. */
  readonly from: string;
  /** What to do about a file that differs. */
  readonly advice: string;
}

/** A file to download. */
export interface RemoteFile {
  /** What it is known by, wherever it is asked for. */
  readonly url: string;
  /** The ways to ask for it, in order. */
  readonly requests: readonly Request[];
  readonly digest: Digest | null;
  /** What to check if the server denies having it. */
  readonly ifDenied?: string;
}
