// @actions/exec gives no child handle, timeout or signal name, and its line listeners drop an unfinished last line.
// Probes and builds need all four, so they use node:child_process.
import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import fs from 'node:fs';
import { invocationOf } from './command-line';
import { orNull } from './files';
import type { CommandLine, Machine } from './machine';
import { asMachineError } from './machine-error';

export type Exit =
  | { readonly ending: 'exited'; readonly code: number }
  | { readonly ending: 'signalled'; readonly signal: string }
  | { readonly ending: 'not-started'; readonly error: string };

export interface Started {
  /** Null if it could not be started. */
  readonly child: (ChildProcess & { readonly pid: number }) | null;
  readonly exit: Promise<Exit>;
}

/** Starts a program with no shell. Node reports some failures by throwing and others by an event; here both are data. */
export function start(machine: Machine, command: CommandLine, options: SpawnOptions): Started {
  const notStarted = (error: unknown): Exit => {
    const { code, message } = error as NodeJS.ErrnoException;
    return { ending: 'not-started', error: code ?? message };
  };
  try {
    demandSpareDescriptors();
    const { program, args, verbatim } = invocationOf(machine, command);
    const child = spawn(program, args, {
      ...options,
      ...(verbatim && { argv0: `"${program}"`, windowsVerbatimArguments: true }),
      cwd: machine.cwd,
      env: machine.env,
    });
    const exit = new Promise<Exit>((resolve) => {
      child.on('error', (error) => resolve(notStarted(error)));
      child.on('exit', (code, signal) =>
        resolve(signal ? { ending: 'signalled', signal } : { ending: 'exited', code: code ?? 1 }),
      );
    });
    return { child: child.pid === undefined ? null : (child as Started['child']), exit };
  } catch (error) {
    return { child: null, exit: Promise.resolve(notStarted(error)) };
  }
}

/** Two for each of three pipes, and two for the one by which Node learns that the program has started. */
const DESCRIPTORS_TO_START = 8;

/** Throws if they have run out. A start that fails for that reason never gives back the ones that it did get. */
function demandSpareDescriptors(): void {
  const opened: number[] = [];
  try {
    while (process.platform !== 'win32' && opened.length < DESCRIPTORS_TO_START)
      opened.push(fs.openSync('/dev/null', 'r'));
  } catch (error) {
    if (asMachineError(error)) throw error;
  } finally {
    for (const fd of opened) fs.closeSync(fd);
  }
}

/** Whether there is a controlling terminal, which a child in a new session would lose. */
export function hasTerminal(): boolean {
  return orNull(() => fs.closeSync(fs.openSync('/dev/tty', fs.constants.O_RDONLY | fs.constants.O_NONBLOCK))) !== null;
}

const TICK_MS = 100;
/** A tick that is later than this was held up by Ctrl-Z, or by a machine asleep. */
const LATEST_TICK_MS = 500;

/** Waits for `promise`, but no longer than `ms` of the time in which we can run. Leaves no timer behind. */
export async function within<T>(ms: number, promise: Promise<T>): Promise<T | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const expired = new Promise<undefined>((resolve) => {
    const wait = (left: number) => {
      const began = process.uptime();
      const tick = () => {
        const passed = (process.uptime() - began) * 1000;
        const counted = passed > LATEST_TICK_MS ? TICK_MS : passed;
        // Timers come first in a turn of the event loop, before an exit or output that is already waiting.
        if (counted >= left) setImmediate(resolve, undefined);
        else wait(left - counted);
      };
      timer = setTimeout(tick, Math.min(left, TICK_MS));
    };
    wait(ms);
  });
  try {
    return await Promise.race([promise, expired]);
  } finally {
    clearTimeout(timer);
  }
}
