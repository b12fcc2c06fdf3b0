import fs from 'node:fs/promises';
import tty from 'node:tty';
import { LogReader, plainChunks, type Finding, type Log } from '@ci-tools/log';
import { MakeListener } from '@ci-tools/make';
import { InputError, quote, reasonOf } from '@ci-tools/text';

const CHUNK_BYTES = 1 << 20;

export interface SavedLog {
  readonly log: Log;
  /** What make said when it stopped. */
  readonly stops: readonly Finding[];
}

/** The file `-` is stdin. */
export async function readSavedLog(file: string): Promise<SavedLog> {
  if (file === '-' && tty.isatty(0)) {
    throw new InputError('Name a log, or pipe one in: "ci-tools explain build.log".');
  }
  const make = new MakeListener();
  const reader = new LogReader(make);
  try {
    for await (const chunk of plainChunks(file === '-' ? process.stdin : chunksOf(file))) reader.push('stdout', chunk);
  } catch (error) {
    if (!isUnreadable(error)) throw error;
    throw new InputError(`Cannot read ${file === '-' ? 'stdin' : quote(file)}: ${whyUnreadable(error)}.`);
  }
  return { log: reader.end(), stops: make.findings };
}

async function* chunksOf(file: string): AsyncIterable<Buffer> {
  const handle = await fs.open(file);
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  try {
    for (;;) {
      const { bytesRead } = await handle.read(buffer, 0, buffer.length, null);
      if (bytesRead === 0) return;
      yield buffer.subarray(0, bytesRead);
    }
  } finally {
    await handle.close();
  }
}

function isUnreadable(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof InputError || (error instanceof Error && 'errno' in error);
}

function whyUnreadable(error: NodeJS.ErrnoException): string {
  return error.code?.startsWith('Z_') ? `its gzip data is damaged (${error.message})` : reasonOf(error);
}
