import type { Digest } from '../remote-file';
import { publishedDigest } from './release';

const MOST_LISTS = 8;
const OWN_ENDING = /^[._-](?:sha-?(?:256|512)(?:sums?)?|checksums?|shasum|sha|sum)(?:\.txt)?$/i;
const LIST = /(?:^|[._-])(?:check_?sums?|sha-?(?:256|512)?-?sums?|hashes)(?![a-z])|^sha-?(?:256|512)\.(?:sum|txt)$/i;
/** Signatures of a list, and lists of hashes that are as long as SHA-2's. */
const NOT_A_LIST = /\.(?:sig|asc|pem|cert|crt|minisig|bundle|json|jsonl|sigstore|gpg|sh)$|blake|b[23]|sha3(?!\d)/i;
const ALGORITHMS: Partial<Record<number, Digest['algorithm']>> = { 64: 'sha256', 128: 'sha512' };
const HASH = /(?<![\w.-])(?:[\da-f]{128}|[\da-f]{64})(?![\w.-])/gi;

export interface ChecksumFile {
  readonly name: string;
  /** It is about one file, so it need not name it. */
  readonly own: boolean;
}

/** The files of a release that may have the checksum of `file`, the likeliest first. */
export function checksumFiles(file: string, files: readonly string[]): ChecksumFile[] {
  const stem = file.replace(/\.(?:tar\.\w+|tgz|txz|zip|gz|exe)$/i, '');
  const follows = (start: string) =>
    files.filter((name) => name.startsWith(start) && OWN_ENDING.test(name.slice(start.length)));
  // `gen.sha256` is not about `gen.tar.gz` if there is also a `gen`.
  const own = new Set([...follows(file), ...(files.includes(stem) ? [] : follows(stem))]);
  const isAnothers = (name: string) =>
    files.some(
      (other) =>
        other !== name && name.startsWith(other) && OWN_ENDING.test(name.slice(other.length)) && /\W/.test(other),
    );
  const lists = files.filter(
    (name) => LIST.test(name) && !NOT_A_LIST.test(name) && !own.has(name) && !isAnothers(name),
  );
  const words = new Set(wordsOf(file));
  const likeness = (name: string) =>
    wordsOf(name).filter((word) => words.has(word)).length - Number(name.includes('512'));
  return [
    ...[...own].sort().map((name) => ({ name, own: true })),
    ...lists
      .sort((a, b) => likeness(b) - likeness(a))
      .slice(0, MOST_LISTS)
      .map((name) => ({ name, own: false })),
  ];
}

/** Reads what `sha256sum` and BSD's `sha256` write, and a hash that stands alone in a file's own. */
export function digestIn(text: string, file: string, { name, own }: ChecksumFile): Digest | null {
  const lines = text.split(/\r?\n/).flatMap((line) => readLine(line) ?? []);
  const named = lines.filter((line) => line.names.includes(file));
  const [sole, rival] = lines;
  const isAboutAnother = sole?.names.some((other) => /\.(?:gz|xz|zip|tgz|deb|rpm|msi)$/.test(other));
  const unnamed = own && sole && !rival && !isAboutAnother ? sole : undefined;
  const line = named.find(({ algorithm }) => algorithm === 'sha256') ?? named[0] ?? unnamed;
  return line ? publishedDigest(line.algorithm, line.hex, name) : null;
}

function readLine(line: string): { algorithm: Digest['algorithm']; hex: string; names: string[] } | null {
  const [hex, second] = line.match(HASH) ?? [];
  const algorithm = ALGORITHMS[hex?.length ?? 0];
  const tag = /^([\w/-]+) ?\(.*\) ?= /.exec(line)?.[1];
  if (!hex || second || !algorithm || (tag && !/^SHA2?-?(?:256|512)$/i.test(tag))) return null;
  const words = line.replace(hex, '').split(/[\s*():=]+/);
  return { algorithm, hex, names: words.map((word) => word.split(/[\\/]/).at(-1) ?? word) };
}

function wordsOf(name: string): string[] {
  return name.toLowerCase().split(/[^a-z\d]+/);
}
