import { pathsOf, type Env, type Machine } from './machine';

type Place = Pick<Machine, 'platform' | 'env'>;

function keyOf(place: Place, name: string): string {
  return place.platform === 'win32' ? name.toUpperCase() : name;
}

/** Reads a variable as the OS would: on Windows, `Path` is `PATH`. */
export function getVariable(place: Place, name: string): string | undefined {
  if (Object.hasOwn(place.env, name)) return place.env[name];
  if (place.platform !== 'win32') return undefined;
  return Object.entries(place.env).find(([key]) => keyOf(place, key) === keyOf(place, name))?.[1];
}

/** The same machine with these variables set, or removed where undefined. */
export function withVariables(machine: Machine, variables: Env): Machine {
  const replaced = new Set(Object.keys(variables).map((name) => keyOf(machine, name)));
  const kept = Object.entries(machine.env).filter(([key]) => !replaced.has(keyOf(machine, key)));
  const added = Object.entries(variables).filter(([, value]) => value !== undefined);
  return { ...machine, env: Object.fromEntries([...kept, ...added]) };
}

export function prependPath(machine: Machine, folders: readonly string[]): Machine {
  if (folders.length === 0) return machine;
  const current = getVariable(machine, 'PATH');
  return withVariables(machine, { PATH: [...folders, ...(current ? [current] : [])].join(pathsOf(machine).delimiter) });
}

const searchPaths = new WeakMap<Machine, readonly string[]>();

/** The folders on PATH, absolute, in order, each once. */
export function searchPath(machine: Machine): readonly string[] {
  const folders = searchPaths.get(machine) ?? splitPath(machine);
  searchPaths.set(machine, folders);
  return folders;
}

function splitPath(machine: Machine): string[] {
  const value = getVariable(machine, 'PATH');
  // POSIX reads an empty entry as the current directory. Windows ignores it, and allows quotes around a `;`.
  const entries =
    machine.platform === 'win32'
      ? (value?.match(/(?:"[^"]*"|[^;])+/g) ?? []).map((entry) => entry.replaceAll('"', '').trim()).filter(Boolean)
      : (value ?? '/usr/bin:/bin').split(':');
  return [...new Set(entries.map((entry) => pathsOf(machine).resolve(machine.cwd, entry)))];
}
