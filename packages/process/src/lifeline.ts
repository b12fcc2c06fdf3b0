import { spawn } from 'node:child_process';
import type { Writable } from 'node:stream';
import { orNull } from './files';

/** Keeps the last line that it is sent. When its input ends, which no way of dying can prevent, it kills those. */
const WATCHDOG = 'while read -r line; do targets=$line; done; [ -z "$targets" ] || kill -s KILL -- $targets';

/**
 * Ends processes if we are killed outright. One in a session of its own would outlive a SIGKILL to our group, and one
 * that we are holding still would stay stopped for ever.
 */
export class Lifeline {
  private readonly watchdog: Writable | undefined;

  constructor() {
    if (process.platform === 'win32') return;
    const child = orNull(() =>
      spawn('/bin/sh', ['-c', WATCHDOG], { stdio: ['pipe', 'ignore', 'ignore'], detached: true, cwd: '/', env: {} }),
    );
    child?.on('error', () => undefined).unref();
    if (child?.pid !== undefined) this.watchdog = child.stdin.on('error', () => undefined);
  }

  /** Replaces the processes to end. A negative number is a group. */
  guard(pids: readonly number[]): void {
    this.watchdog?.write(`${pids.join(' ')}\n`);
  }

  release(): void {
    this.watchdog?.end('\n');
  }
}
