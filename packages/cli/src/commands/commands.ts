import type { Command } from './command';

/** Each is loaded when it is called, since parsing them all would take longer than running most. */
const MODULES = new Map<string, () => Promise<{ command: Command }>>([
  ['check', () => import('./check')],
  ['make', () => import('./make')],
  ['explain', () => import('./explain')],
  ['platform', () => import('./platform')],
  ['exec', () => import('./exec')],
  ['run', () => import('./run')],
  ['init', () => import('./init')],
  ['hook', () => import('./hook')],
  ['pin', () => import('./pin')],
  ['cache', () => import('./cache')],
  [
    'completion',
    async () => ({ command: (await import('./completion')).completionOf({ one: loadCommand, all: loadCommands }) }),
  ],
]);

export const COMMAND_NAMES: readonly string[] = [...MODULES.keys()];

export async function loadCommand(name: string): Promise<Command | undefined> {
  return (await MODULES.get(name)?.())?.command;
}

export function loadCommands(): Promise<Command[]> {
  return Promise.all([...MODULES.values()].map(async (load) => (await load()).command));
}
