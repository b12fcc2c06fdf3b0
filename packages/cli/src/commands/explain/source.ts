import fs from 'node:fs';
import tty from 'node:tty';
import { promisify } from 'node:util';
import { LogReader, plainChunks, type Finding, type Log } from '@ci-tools/log';
import { MakeListener } from '@ci-tools/make';
import { InputError, quote, reasonOf } from '@ci-tools/text';

const CHUNK_BYTES = 1 << 20;
const STDIN = 0;
const read = promisify(fs.read);

export interface SavedLog {
  readonly log: Log;
  /** What make said when it stopped. */
  readonly stops: readonly Finding[];
}

/** The file `-` is stdin. */
export async function readSavedLog(file: string): Promise<SavedLog> {
  if (file === '-' && tty.isatty(STDIN)) {
    throw new InputError('Name a log, or pipe one in: "ci-tools explain build.log".');
  }
  const make = new MakeListener();
  const reader = new LogReader(make);
  try {
    for await (const chunk of plainChunks(file === '-' ? stdinChunks() : fileChunks(file)))
      reader.push('stdout', chunk);
  } catch (error) {
    if (!isUnreadable(error)) throw error;
    throw new InputError(`Cannot read ${file === '-' ? 'stdin' : quote(file)}: ${whyUnreadable(error)}.`);
  }
  return { log: reader.end(), stops: make.findings };
}

async function* fileChunks(file: string): AsyncIterable<Buffer> {
  const handle = await fs.promises.open(file);
  try {
    yield* chunksOf(handle.fd);
  } finally {
    await handle.close();
  }
}

/** `process.stdin` takes more memory, with a buffer for each chunk. But only it can wait on a non-blocking pipe. */
async function* stdinChunks(): AsyncIterable<Buffer> {
  try {
    yield* chunksOf(STDIN);
  } catch (error) {
    const code = isUnreadable(error) ? error.code : undefined;
    // Windows may report the end of a pipe as an error.
    if (code === 'EAGAIN') yield* process.stdin;
    else if (code !== 'EOF') throw error;
  }
}

async function* chunksOf(descriptor: number): AsyncIterable<Buffer> {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  for (;;) {
    const { bytesRead } = await read(descriptor, buffer, 0, buffer.length, null);
    if (bytesRead === 0) return;
    yield buffer.subarray(0, bytesRead);
  }
}

function isUnreadable(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof InputError || (error instanceof Error && 'errno' in error);
}

function whyUnreadable(error: NodeJS.ErrnoException): string {
  return error.code?.startsWith('Z_') ? `its gzip data is damaged (${error.message})` : reasonOf(error);
}
