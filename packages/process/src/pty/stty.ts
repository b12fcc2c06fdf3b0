import { spawnSync } from 'node:child_process';
import { findSystemProgram } from '../lookup';
import type { Machine } from '../machine';

/** Runs `stty` on the terminal that is open as `fd`. Returns what it printed; null if it failed. */
export function stty(machine: Machine, fd: number, ...args: string[]): string | null {
  const program = findSystemProgram(machine, 'stty');
  if (!program) return null;
  const { status, stdout } = spawnSync(program, args, {
    stdio: [fd, 'pipe', 'ignore'],
    cwd: '/',
    encoding: 'utf8',
    timeout: 2000,
    killSignal: 'SIGKILL',
  });
  return status === 0 ? stdout.trim() : null;
}
