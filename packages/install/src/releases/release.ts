import { printable } from '@ci-tools/text';
import type { Version } from '@ci-tools/tools';
import type { Digest, RemoteFile } from '../remote-file';
import type { Target } from '../targets';

/** A release's file, with its publisher's checksum if there is one. */
export interface ReleaseFile extends RemoteFile {
  /** Where GitHub's API has it, which is the only place for a private one. */
  readonly apiUrl?: string;
}

export interface Release {
  /** As the tag spells it, without its prefix. */
  readonly version: string;
  /** The names of its files, where its source lists them. */
  readonly files: readonly string[];
  /** Null if it has none for that platform. */
  fileFor(target: Target): Promise<ReleaseFile | null>;
}

/** Something that has a version, before it is known to be wanted. */
export interface Versioned {
  readonly version: string;
  readonly parsed: Version;
}

export function publishedDigest(algorithm: Digest['algorithm'], hex: string, from: string): Digest {
  const advice = 'Nothing was unpacked. Try again, and if it stays so, tell its publisher.';
  return { algorithm, hex: hex.toLowerCase(), from, advice };
}

const MOST_NAMED = 30;

/** What to say of a release's files when none is the one. */
export function filesOf(files: readonly string[]): string {
  if (files.length === 0) return 'It has no files.';
  const more = files.length > MOST_NAMED ? `, and ${files.length - MOST_NAMED} more` : '';
  const names = files.slice(0, MOST_NAMED).map(printable).join(', ');
  return `It has: ${names}${more}. If one of them is right, name it with "asset" in ci-tools.yml.`;
}
