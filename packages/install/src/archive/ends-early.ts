import fs from 'node:fs';
import { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import type { Machine } from '@ci-tools/process';
import { formatOf } from './format';

const ZIP_END = 'PK\x05\x06';
/** A zip's last record, with the longest comment that it can have. */
const ZIP_END_BYTES = 22 + 65_535;
const XZ_END = 'YZ';

/** Whether the file is certainly only the start of an archive. Of a bare program, that cannot be told. */
export async function endsEarly(machine: Machine, file: string): Promise<boolean> {
  const size = machine.files.stat(file)?.size ?? 0;
  const tail = (length: number) =>
    machine.files.read(file, length, Math.max(0, size - length))?.toString('latin1') ?? '';
  const format = formatOf(machine, file);
  if (format === 'zip') return !tail(ZIP_END_BYTES).includes(ZIP_END);
  if (format === 'xz') return !tail(1024).includes(XZ_END);
  if (format !== 'gzip') return false;
  try {
    await pipeline(fs.createReadStream(file), createGunzip(), new Writable({ write: (_, __, done) => done() }));
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'Z_BUF_ERROR';
  }
}
