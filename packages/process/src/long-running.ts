import type { CommandLine, Machine } from './machine';
import type { LoggedEnding, LoggedOptions } from './run-logged';
import type { Sampler } from './sampling/sample';
import type { Ending, Supervised, SuperviseOptions } from './supervise';

// These load their work on first use, so that importing this package does not load node:child_process and node:net.

/** Runs a build: streams its output, and ends its whole process tree on a timeout or a cancel. */
export async function supervise(
  machine: Machine,
  command: CommandLine,
  options: SuperviseOptions,
): Promise<Supervised> {
  return (await import('./supervise')).supervise(machine, command, options);
}

/** Runs a command on our own stdin, stdout and stderr, and forwards our signals to it. */
export async function passThrough(machine: Machine, command: CommandLine, name: string): Promise<Ending> {
  return (await import('./pass-through')).passThrough(machine, command, name);
}

/** Runs a program with no input, and hands on each line that it prints. */
export async function runLogged(machine: Machine, command: CommandLine, options: LoggedOptions): Promise<LoggedEnding> {
  return (await import('./run-logged')).runLogged(machine, command, options);
}

/** The cheapest way that this machine has to look at a tree of processes; null if it has none. */
export async function samplerFor(machine: Machine): Promise<Sampler | null> {
  const fromProc = machine.platform === 'linux' ? (await import('./sampling/proc')).procSampler() : null;
  return fromProc ?? (await import('./sampling/ps')).psSampler(machine);
}
