import type { Writable } from 'node:stream';

let controller: AbortController | undefined;

/** From this call on, a signal that would end the process aborts the returned signal, with its name as the reason. */
export function cancelOnSignals(): AbortSignal {
  if (controller) return controller.signal;
  const own = (controller = new AbortController());
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP', process.platform === 'win32' ? 'SIGBREAK' : 'SIGQUIT'])
    process.on(name, () => own.abort(name));
  return own.signal;
}

/** How long the report of a stopped build waits for a reader that is not reading. */
const LAST_WORDS_MS = 1000;

/**
 * Exits once what was printed has been taken. Waiting for the event loop to empty instead would hang on a stalled
 * download, or on a package manager that was given up on.
 */
export async function exitWhenFlushed(streams: readonly Writable[], status: number, patient: boolean): Promise<never> {
  const pending = streams.filter((stream) => stream.writable && stream.writableLength > 0);
  if (!patient) setTimeout(() => process.exit(status), LAST_WORDS_MS);
  controller?.signal.addEventListener('abort', () => process.exit(status));
  await Promise.all(pending.map((stream) => new Promise((resolve) => stream.write('', resolve))));
  return process.exit(status);
}
