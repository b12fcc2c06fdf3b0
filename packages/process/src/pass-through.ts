import { jobserverDescriptors, stdioWith } from './jobserver';
import { Lifeline } from './lifeline';
import type { CommandLine, Machine } from './machine';
import { shortageOf } from './machine-error';
import { isFromKeyboard } from './process-table';
import { start, type Exit } from './start';

const FORWARDED = ['SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGHUP', 'SIGUSR1', 'SIGUSR2', 'SIGALRM'] as const;

export async function passThrough(machine: Machine, command: CommandLine, name: string): Promise<Exit> {
  const windows = machine.platform === 'win32';
  const forward = (signal: NodeJS.Signals) => {
    // The terminal sends these to the child too. A second one would cut its clean-up short.
    if (!windows && !isFromKeyboard(signal)) child?.kill(signal);
  };
  const signals = windows ? (['SIGINT', 'SIGBREAK'] as const) : FORWARDED;
  for (const signal of signals) process.on(signal, forward);
  const stdio = stdioWith(['inherit', 'inherit', 'inherit'], jobserverDescriptors(machine));
  // SIGKILL cannot be forwarded in any other way.
  const lifeline = new Lifeline();
  const { child, exit } = start(machine, command, { stdio, argv0: windows ? undefined : name });
  if (child) lifeline.guard([child.pid]);
  try {
    const ending = await exit;
    const shortage = ending.ending === 'not-started' ? shortageOf(ending.error) : null;
    if (shortage) throw shortage;
    return ending;
  } finally {
    lifeline.release();
    for (const signal of signals) process.off(signal, forward);
  }
}
