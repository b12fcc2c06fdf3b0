import { isUnderJobserver } from './jobserver';
import type { Launched } from './launched';
import { Lifeline } from './lifeline';
import type { CommandLine, Machine } from './machine';
import { shortageOf } from './machine-error';
import { OutputPipe, type Consumer } from './output-pipe';
import { launchOnPipes } from './piped';
import { ProcessTree } from './process-tree';
import { within, type Exit } from './start';

export type Ending = Exit;
export type Stream = 'stdout' | 'stderr';

export interface Output {
  /** Both streams end up in one place, so they get one pipe, which keeps their order exact. All is then `stdout`. */
  readonly merged: boolean;
  /** That place is a terminal, so the build should have one too. Its lines then end in CRLF. */
  readonly isTerminal: boolean;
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
  /** Told that the program has started. What it returns is called when the program has ended, or is about to be stopped. */
  readonly observe?: (pid: number) => () => void;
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
  const { cancel } = options;
  if (cancel.aborted) {
    return { exit: { ending: 'signalled', signal: String(cancel.reason) }, stopped: 'cancelled', running: [] };
  }
  const lifeline = new Lifeline();
  try {
    const build = await launch(machine, command, options);
    if ('pid' in build) return await follow(machine, build, lifeline, options).finally(() => build.close());
    const shortage = build.ending === 'not-started' ? shortageOf(build.error) : null;
    if (shortage) throw shortage;
    return { exit: build, stopped: null, running: [] };
  } finally {
    lifeline.release();
  }
}

async function launch(machine: Machine, command: CommandLine, { name, output }: SuperviseOptions) {
  // Under a jobserver we are one of several jobs, and the keyboard is not ours to take.
  const wantsTerminal = output.isTerminal && !isUnderJobserver(machine);
  const onTerminal = wantsTerminal && (await (await import('./pty/launch')).launchOnPty(machine, name, command.args));
  return onTerminal || launchOnPipes(machine, command, { name, merged: output.merged });
}

async function follow(
  machine: Machine,
  build: Launched,
  lifeline: Lifeline,
  { output, cancel, timeoutMs, observe }: SuperviseOptions,
): Promise<Supervised> {
  const fifos = build.sources.flatMap((source) => ('readEnd' in source ? [source.path] : []));
  const tree = new ProcessTree(machine, build.pid, { fifos, lifeline });
  const currentBurst = burstCounter(() => pipes.some((pipe) => pipe.isPaused));
  const pipes: OutputPipe[] = build.sources.map(
    (source, index) =>
      new OutputPipe(source, (chunk) => output.write(index ? 'stderr' : 'stdout', chunk, currentBurst())),
  );
  const stopObserving = observe?.(build.pid);

  const cancelled = new Promise<null>((resolve) => {
    if (cancel.aborted) resolve(null);
    else cancel.addEventListener('abort', () => resolve(null), { once: true });
  });
  const ended = Promise.race([cancelled, build.exit]);
  const first = timeoutMs === null ? await ended : await within(timeoutMs, ended);
  stopObserving?.();
  build.letGo();
  // Ctrl-C reaches the child and us together, and its exit may be noticed before our own signal.
  await new Promise(setImmediate);
  const stopped = cancel.aborted ? 'cancelled' : first === undefined ? 'timeout' : null;

  const running = stopped ? tree.members().flatMap((row) => (row.pid === build.pid ? [] : [row.name])) : [];
  if (stopped) {
    const signal = cancel.aborted ? (cancel.reason as NodeJS.Signals) : 'SIGTERM';
    await tree.stop(build.hasReceived(signal) ? null : signal);
  }
  // What is left now is a daemon, which plain make would leave too.
  lifeline.guard([]);

  const drained = build.finish().then(() => Promise.all(pipes.map((pipe) => pipe.drain())));
  const held = await (stopped ? within(LAST_OUTPUT_MS, drained) : Promise.race([drained, cancelled]));
  for (const [index, pipe] of pipes.entries()) {
    if (held?.[index]) pipe.discardRest(machine);
    pipe.close();
  }
  const exit = (await within(LAST_OUTPUT_MS, build.exit)) ?? { ending: 'signalled', signal: 'SIGKILL' };
  return { exit, stopped, running };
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
