import os from 'node:os';

/** The status that a shell gives a command that `signal` ended. */
export function exitStatusOf(signal: string): number {
  const numbers: Partial<Record<string, number>> = os.constants.signals;
  return 128 + (numbers[signal] ?? 0);
}

/** `SIGKILL` for 9. */
export function signalNamed(number: number): string {
  return Object.entries(os.constants.signals).find(([, value]) => value === number)?.[0] ?? `signal ${number}`;
}

const FATAL_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const cleanUps = new Set<() => void>();

/** Has `cleanUp` run before a signal takes its course. Returns a function that withdraws it. */
export function onFatalSignal(cleanUp: () => void): () => void {
  if (cleanUps.size === 0) for (const signal of FATAL_SIGNALS) process.on(signal, cleanUpAll);
  cleanUps.add(cleanUp);
  return () => withdraw(cleanUp);
}

function withdraw(cleanUp: () => void): void {
  cleanUps.delete(cleanUp);
  if (cleanUps.size === 0) for (const signal of FATAL_SIGNALS) process.off(signal, cleanUpAll);
}

function cleanUpAll(signal: NodeJS.Signals): void {
  for (const cleanUp of cleanUps) {
    cleanUp();
    withdraw(cleanUp);
  }
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}
