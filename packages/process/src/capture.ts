import type { Readable } from 'node:stream';
import type { Captured, CaptureOptions, CommandLine, Machine } from './machine';
import { ProcessTree } from './process-tree';
import { onFatalSignal } from './signals';
import { start, within } from './start';

/** For each stream. A version banner is a few hundred bytes. */
const OUTPUT_LIMIT = 262_144;
/** How long to wait for the pipes to close after an exit: a daemon that the program left may hold them for ever. */
const DRAIN_MS = 100;

export async function capture(
  machine: Machine,
  command: CommandLine,
  { timeoutMs }: CaptureOptions,
): Promise<Captured> {
  // In a session of its own the program cannot prompt on /dev/tty, and can be killed as a group.
  const detached = machine.platform !== 'win32';
  const { child, exit } = start(machine, command, { stdio: ['ignore', 'pipe', 'pipe'], detached, windowsHide: true });
  if (!child) return { ...(await exit), stdout: '', stderr: '' };

  const tree = new ProcessTree(machine, child.pid);
  // Ctrl-C does not reach other sessions.
  const release = onFatalSignal(() => tree.kill());
  const stdout = collect(child.stdout);
  const stderr = collect(child.stderr);
  const closed = new Promise((resolve) => child.once('close', resolve));
  const ending = (await within(timeoutMs, Promise.race([exit, stdout.full, stderr.full]))) ?? { ending: 'timeout' };
  if (ending.ending === 'timeout' || ending.ending === 'too-much-output') tree.kill();
  await within(DRAIN_MS, closed);
  // On a busy machine the timer can fire before output that is already in the pipe has been read.
  await new Promise(setImmediate);
  release();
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
