import os from 'node:os';
import { orNull } from './files';

/** The status that a shell gives a command that `signal` ended. */
export function exitStatusOf(signal: string): number {
  const numbers: Partial<Record<string, number>> = os.constants.signals;
  return 128 + (numbers[signal] ?? 0);
}

/** `SIGKILL` for 9. */
export function signalNamed(number: number): string {
  return Object.entries(os.constants.signals).find(([, value]) => value === number)?.[0] ?? `signal ${number}`;
}

/** Whether the process, or with a negative number the group, was there to receive it. Signal 0 only asks. */
export function sendSignal(pid: number, signal: NodeJS.Signals | 0): boolean {
  return orNull(() => process.kill(pid, signal)) !== null;
}

export const FATAL_SIGNALS = [
  'SIGINT',
  'SIGTERM',
  'SIGHUP',
  process.platform === 'win32' ? 'SIGBREAK' : 'SIGQUIT',
] as const;

const cleanUps = new Set<() => void>();
let listening = false;

/** Has `cleanUp` run before a signal takes its course. Returns a function that withdraws it. */
export function onFatalSignal(cleanUp: () => void): () => void {
  cleanUps.add(cleanUp);
  listenWhileNeeded();
  return () => {
    cleanUps.delete(cleanUp);
    // A signal that has arrived is lost if its listener goes before the event loop has polled.
    setImmediate(() => setImmediate(listenWhileNeeded));
  };
}

function listenWhileNeeded(): void {
  const needed = cleanUps.size > 0;
  if (needed === listening) return;
  listening = needed;
  for (const signal of FATAL_SIGNALS) process[needed ? 'on' : 'off'](signal, cleanUpAll);
}

function cleanUpAll(signal: NodeJS.Signals): void {
  for (const cleanUp of cleanUps) cleanUp();
  cleanUps.clear();
  listenWhileNeeded();
  if (process.listenerCount(signal) > 0) return;
  sendSignal(process.pid, signal);
  // A container's first process is not ended by a signal.
  process.exit(exitStatusOf(signal));
}
