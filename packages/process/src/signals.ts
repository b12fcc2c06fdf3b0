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
