import { pathsOf, type Machine } from './machine';

export type Env = Readonly<Record<string, string | undefined>>;
type Place = Pick<Machine, 'platform' | 'env'>;

function sameName(place: Place, a: string, b: string): boolean {
  return place.platform === 'win32' ? a.toUpperCase() === b.toUpperCase() : a === b;
}

/** Reads a variable as the OS would: on Windows, `Path` is `PATH`. */
export function getVariable(place: Place, name: string): string | undefined {
  if (Object.hasOwn(place.env, name)) return place.env[name];
  if (place.platform !== 'win32') return undefined;
  return Object.entries(place.env).find(([key]) => sameName(place, key, name))?.[1];
}

/** The same machine with these variables set, or removed where undefined. */
export function withVariables(machine: Machine, variables: Env): Machine {
  const names = Object.keys(variables);
  const kept = Object.entries(machine.env).filter(([key]) => !names.some((name) => sameName(machine, key, name)));
  const added = Object.entries(variables).filter(([, value]) => value !== undefined);
  return { ...machine, env: Object.fromEntries([...kept, ...added]) };
}

export function prependPath(machine: Machine, folders: readonly string[]): Machine {
  if (folders.length === 0) return machine;
  const current = getVariable(machine, 'PATH');
  return withVariables(machine, { PATH: [...folders, ...(current ? [current] : [])].join(pathsOf(machine).delimiter) });
}

/** The folders on PATH, absolute, in order, each once. */
export function searchPath(machine: Machine): string[] {
  const value = getVariable(machine, 'PATH');
  // POSIX reads an empty entry as the current directory. Windows ignores it, and allows quotes around a `;`.
  const entries =
    machine.platform === 'win32'
      ? (value?.match(/(?:"[^"]*"|[^;])+/g) ?? []).map((entry) => entry.replaceAll('"', '').trim()).filter(Boolean)
      : (value ?? '/usr/bin:/bin').split(':');
  return [...new Set(entries.map((entry) => pathsOf(machine).resolve(machine.cwd, entry)))];
}
