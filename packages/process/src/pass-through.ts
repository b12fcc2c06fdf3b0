import type { CommandLine, Machine } from './machine';
import { isInForeground } from './process-table';
import { start, type Exit } from './start';

const FORWARDED = ['SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGHUP', 'SIGUSR1', 'SIGUSR2', 'SIGALRM'] as const;

export async function passThrough(machine: Machine, command: CommandLine, name: string): Promise<Exit> {
  const windows = machine.platform === 'win32';
  const forward = (signal: NodeJS.Signals) => {
    // The terminal sends these to the child too. A second one would cut its clean-up short.
    const fromKeyboard = (signal === 'SIGINT' || signal === 'SIGQUIT') && (windows || isInForeground());
    if (!fromKeyboard) child?.kill(signal);
  };
  const signals = windows ? (['SIGINT', 'SIGBREAK'] as const) : FORWARDED;
  for (const signal of signals) process.on(signal, forward);
  const { child, exit } = start(machine, command, { stdio: 'inherit', argv0: windows ? undefined : name });
  try {
    return await exit;
  } finally {
    for (const signal of signals) process.off(signal, forward);
  }
}
