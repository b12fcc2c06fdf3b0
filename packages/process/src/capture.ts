import type { ChildProcess } from 'node:child_process';
import type { Readable } from 'node:stream';
import { Lifeline } from './lifeline';
import type { Captured, CaptureOptions, CommandLine, Machine } from './machine';
import { shortageOf } from './machine-error';
import { ProcessTree } from './process-tree';
import { onFatalSignal } from './signals';
import { start, within, type Exit } from './start';

/** For each stream. A version banner is a few hundred bytes. */
const OUTPUT_LIMIT = 262_144;
/** How long to wait for the pipes to close after an exit: a daemon that the program left may hold them for ever. */
const DRAIN_MS = 100;
/** A program that takes this long may never end by itself, and is worth the process that a lifeline costs. */
const SLOW_MS = 500;

const running = new Set<Promise<Captured>>();

/** Where descriptors or processes have run out, waits for other commands to give theirs back. */
export async function capture(machine: Machine, command: CommandLine, options: CaptureOptions): Promise<Captured> {
  for (;;) {
    const captured = await captureOnce(machine, command, options);
    const shortage = captured.ending === 'not-started' ? shortageOf(captured.error) : null;
    if (!shortage) return captured;
    if (running.size === 0) throw shortage;
    await Promise.race(running);
  }
}

async function captureOnce(machine: Machine, command: CommandLine, { timeoutMs }: CaptureOptions): Promise<Captured> {
  let tree: ProcessTree | undefined;
  // Ctrl-C does not reach other sessions. Listening first leaves no moment in which a signal would end only us.
  const release = onFatalSignal(() => tree?.kill());
  // In a session of its own the program cannot prompt on /dev/tty, and can be killed as a group.
  const detached = machine.platform !== 'win32';
  const { child, exit } = start(machine, command, { stdio: ['ignore', 'pipe', 'pipe'], detached, windowsHide: true });
  try {
    if (!child) return { ...(await exit), stdout: '', stderr: '' };
    tree = new ProcessTree(machine, child.pid);
    const result: Promise<Captured> = readOutput(child, exit, tree, timeoutMs).finally(() => running.delete(result));
    running.add(result);
    return await guarded(child.pid, result);
  } finally {
    release();
  }
}

async function guarded(group: number, result: Promise<Captured>): Promise<Captured> {
  const quick = await within(SLOW_MS, result);
  if (quick) return quick;
  const lifeline = new Lifeline();
  lifeline.guard([-group]);
  return result.finally(() => lifeline.release());
}

async function readOutput(child: ChildProcess, exit: Promise<Exit>, tree: ProcessTree, timeoutMs: number) {
  const stdout = collect(child.stdout);
  const stderr = collect(child.stderr);
  const closed = new Promise((resolve) => child.once('close', resolve));
  const ended = Promise.race([exit, stdout.full, stderr.full]);
  const ending = (await within(timeoutMs, ended)) ?? ({ ending: 'timeout' } as const);
  if (ending.ending === 'timeout' || ending.ending === 'too-much-output') tree.kill();
  await within(DRAIN_MS, closed);
  // On a busy machine the timer can fire before output that is already in the pipe has been read.
  await new Promise(setImmediate);
  child.stdout?.destroy();
  child.stderr?.destroy();
  child.unref();
  return { ...ending, stdout: stdout.text(), stderr: stderr.text() };
}

function collect(stream: Readable | null) {
  const chunks: Buffer[] = [];
  let size = 0;
  const full = new Promise<{ ending: 'too-much-output' }>((resolve) => {
    stream?.on('error', () => undefined);
    stream?.on('data', (chunk: Buffer) => {
      if (size <= OUTPUT_LIMIT) chunks.push(chunk);
      size += chunk.length;
      if (size > OUTPUT_LIMIT) resolve({ ending: 'too-much-output' });
    });
  });
  const text = () => {
    const bytes = Buffer.concat(chunks).subarray(0, OUTPUT_LIMIT);
    // wsl.exe writes UTF-16.
    return bytes.toString(bytes[1] === 0 && bytes[3] === 0 ? 'utf16le' : 'utf8');
  };
  return { full, text };
}
