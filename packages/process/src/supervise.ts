import type { StdioOptions } from 'node:child_process';
import fs from 'node:fs';
import { discardFrom, openFifos } from './fifo';
import type { CommandLine, Machine } from './machine';
import { OutputPipe, type Consumer } from './output-pipe';
import { isInForeground } from './process-table';
import { ProcessTree } from './process-tree';
import { hasTerminal, start, within, type Exit } from './start';

export type Ending = Exit;
export type Stream = 'stdout' | 'stderr';

export interface Output {
  /** Both streams end up in one place, so they get one pipe, which keeps their order exact. All is then `stdout`. */
  readonly merged: boolean;
  /**
   * Takes each chunk, by the rules of a `Consumer`. The order between two pipes is lost when both are read at once,
   * but every byte of one `burst` was written before every byte of the next.
   */
  write(stream: Stream, chunk: Buffer, burst: number): ReturnType<Consumer>;
  /** Why output was lost, if it was for any reason but its reader leaving. */
  failure(): Error | null;
}

export interface SuperviseOptions {
  /** What the program sees as its own name. */
  readonly name: string;
  readonly output: Omit<Output, 'failure'>;
  readonly timeoutMs: number | null;
  /** Its reason is the name of the signal that we received. */
  readonly cancel: AbortSignal;
}

export interface Supervised {
  readonly exit: Exit;
  readonly stopped: 'timeout' | 'cancelled' | null;
  /** The programs that were running when it was stopped. */
  readonly running: readonly string[];
}

/** How long a stopped build's last output may wait for a reader that is not reading. */
const LAST_OUTPUT_MS = 1000;

export async function supervise(
  machine: Machine,
  command: CommandLine,
  options: SuperviseOptions,
): Promise<Supervised> {
  const { output, cancel } = options;
  const fifos = openFifos(machine, output.merged ? 1 : 2);
  const stdio: StdioOptions = ['inherit', fifos?.[0]?.writeEnd ?? 'pipe', fifos?.at(-1)?.writeEnd ?? 'pipe'];
  // A new session makes the tree easy to find, but has no terminal to prompt on.
  const detached = machine.platform !== 'win32' && !hasTerminal();
  const { child, exit } = start(machine, command, { stdio, detached, argv0: options.name });
  for (const fifo of fifos ?? []) fs.closeSync(fifo.writeEnd);
  if (!child) {
    for (const fifo of fifos ?? []) fs.closeSync(fifo.readEnd);
    return { exit: await exit, stopped: null, running: [] };
  }

  const sources = fifos ?? [child.stdout, child.stderr].filter((stream) => stream !== null);
  const currentBurst = burstCounter(() => pipes.some((pipe) => pipe.isPaused));
  const pipes: OutputPipe[] = sources.map(
    (source, index) =>
      new OutputPipe(source, (chunk) => output.write(index ? 'stderr' : 'stdout', chunk, currentBurst())),
  );

  const cancelled = new Promise<'cancelled'>((resolve) => {
    if (cancel.aborted) resolve('cancelled');
    else cancel.addEventListener('abort', () => resolve('cancelled'), { once: true });
  });
  const ended = Promise.race([cancelled, exit]);
  const first = options.timeoutMs === null ? await ended : await within(options.timeoutMs, ended);
  // Ctrl-C reaches the child and us together, and its exit may be noticed before our own signal.
  await new Promise(setImmediate);
  const stopped = cancel.aborted ? 'cancelled' : first === undefined ? 'timeout' : null;

  let running: string[] = [];
  if (stopped) {
    const tree = new ProcessTree(
      machine,
      child.pid,
      fifos?.map((fifo) => fifo.path),
    );
    running = tree.members().flatMap((row) => (row.pid === child.pid ? [] : [row.name]));
    const signal = cancel.aborted ? (cancel.reason as NodeJS.Signals) : 'SIGTERM';
    const alreadySent = signal === 'SIGINT' && !detached && machine.platform !== 'win32' && isInForeground();
    await tree.stop(alreadySent ? null : signal);
  }

  const drained = Promise.all(pipes.map((pipe) => pipe.drain()));
  const held = await (stopped ? within(LAST_OUTPUT_MS, drained) : Promise.race([drained, cancelled.then(() => null)]));
  fifos?.forEach((fifo, index) => held?.[index] && discardFrom(machine, fifo));
  for (const pipe of pipes) pipe.close();
  child.unref();
  return { exit: (await within(LAST_OUTPUT_MS, exit)) ?? { ending: 'signalled', signal: 'SIGKILL' }, stopped, running };
}

/** A burst ends when a whole turn of the event loop finds nothing to read on any pipe. */
function burstCounter(isAnyPaused: () => boolean): () => number {
  let burst = 0;
  let watching = false;
  let active = false;
  const look = () => {
    if (active) setImmediate(look);
    else watching = false;
    if (!active && !isAnyPaused()) burst++;
    active = false;
  };
  return () => {
    active = true;
    if (!watching) setImmediate(look);
    watching = true;
    return burst;
  };
}
