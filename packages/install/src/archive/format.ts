import type { Machine } from '@ci-tools/process';

export type Compression = 'gzip' | 'xz' | 'bzip2' | 'zstd';
export type Format = Compression | 'tar' | 'zip';

const SIGNATURES: readonly { format: Format; magic: string; offset?: number }[] = [
  { format: 'tar', magic: 'ustar', offset: 257 },
  { format: 'zip', magic: 'PK\x03\x04' },
  { format: 'gzip', magic: '\x1f\x8b' },
  { format: 'xz', magic: '\xfd7zXZ' },
  { format: 'bzip2', magic: 'BZh' },
  { format: 'zstd', magic: '\x28\xb5\x2f\xfd' },
];
const TAR_BLOCK = 512;

/** By how a file starts, since the URL of a private asset has no extension. Null for a bare program. */
export function formatOf(machine: Machine, file: string): Format | null {
  const head = machine.files.read(file, TAR_BLOCK)?.toString('latin1') ?? '';
  const signed = SIGNATURES.find(({ magic, offset }) => head.startsWith(magic, offset));
  return signed?.format ?? (isOldTar(head) ? 'tar' : null);
}

/** The first tar format has no signature, but each header has a sum of its own bytes. */
function isOldTar(head: string): boolean {
  const blanked = Buffer.from(head.slice(0, 148) + ' '.repeat(8) + head.slice(156), 'latin1');
  return head.length === TAR_BLOCK && parseInt(head.slice(148, 156), 8) === blanked.reduce((sum, byte) => sum + byte);
}
