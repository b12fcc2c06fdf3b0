import fs from 'node:fs';
import { openFifos } from './fifo';
import { jobserverDescriptors, stdioWith } from './jobserver';
import type { Launched } from './launched';
import type { CommandLine, Machine } from './machine';
import { isFromKeyboard } from './process-table';
import { openSocketPair } from './socket-pair';
import { hasTerminal, start, type Exit } from './start';

/** Starts a build that writes to pipes: to one if `merged`. Gives its `Exit` if it could not be started. */
export async function launchOnPipes(
  machine: Machine,
  command: CommandLine,
  { name, merged }: { readonly name: string; readonly merged: boolean },
): Promise<Launched | Exit> {
  const descriptors = jobserverDescriptors(machine);
  const fifos = openFifos(machine, merged ? 1 : 2);
  const pair = !fifos && merged ? await openSocketPair(machine) : null;
  const stdout = fifos?.[0]?.writeEnd ?? pair?.writer ?? 'pipe';
  const stderr = fifos?.at(-1)?.writeEnd ?? pair?.writer ?? 'pipe';
  // A new session makes the tree easy to find, but has no terminal to prompt on.
  const detached = machine.platform !== 'win32' && !hasTerminal();
  const stdio = stdioWith(['inherit', stdout, stderr], descriptors);
  const { child, exit } = start(machine, command, { stdio, detached, argv0: name });
  for (const fifo of fifos ?? []) fs.closeSync(fifo.writeEnd);
  pair?.writer.destroy();
  if (!child) {
    for (const fifo of fifos ?? []) fs.closeSync(fifo.readEnd);
    pair?.reader.destroy();
    return exit;
  }

  return {
    pid: child.pid,
    exit,
    sources: fifos ?? [pair?.reader ?? child.stdout, child.stderr].filter((stream) => stream !== null),
    hasReceived: (signal) => !detached && isFromKeyboard(signal),
    letGo: () => undefined,
    finish: () => Promise.resolve(),
    close: () => undefined,
  };
}
