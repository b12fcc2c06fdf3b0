import type { Machine } from '@ci-tools/process';
import { formatDuration, reasonOf } from '@ci-tools/text';
import { InstallError } from '../console';
import { decompress, type Deadline } from './decompress';
import { refuseLinksOut } from './escapes';
import { formatOf } from './format';
import { extractTar } from './tar';
import { extractZip } from './zip';

/** An archive's files are in the folder. A program that came alone is at `path`, decompressed. */
export type Unpacked = { readonly kind: 'archive' } | { readonly kind: 'bare'; readonly path: string };

const LONGEST_MS = 5 * 60_000;

export async function unpack(
  machine: Machine,
  file: string,
  folder: string,
  timeoutMs = LONGEST_MS,
): Promise<Unpacked> {
  const deadline = { timeoutMs, signal: AbortSignal.timeout(timeoutMs) };
  try {
    return await unpackWithin(machine, file, folder, deadline);
  } catch (error) {
    if (error instanceof InstallError) throw error;
    const late = deadline.signal.aborted || (error as Error).name === 'TimeoutError';
    const reason = late ? `that took more than ${formatDuration(timeoutMs)}` : reasonOf(error);
    throw new InstallError(`It could not be unpacked: ${reason}.`);
  }
}

async function unpackWithin(machine: Machine, file: string, folder: string, deadline: Deadline): Promise<Unpacked> {
  const outer = formatOf(machine, file);
  const compressed = outer !== null && outer !== 'tar' && outer !== 'zip';
  const plain = compressed ? `${file}-plain` : file;
  if (compressed) await decompress(machine, outer, { file, target: plain }, deadline);

  const format = formatOf(machine, plain);
  if (format === null) return { kind: 'bare', path: plain };
  if (format !== 'tar' && format !== 'zip') throw new Error('it is compressed twice');
  await (format === 'zip' ? extractZip : extractTar)(plain, folder, deadline.signal);
  refuseLinksOut(folder);
  return { kind: 'archive' };
}
