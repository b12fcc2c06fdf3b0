import { orNull, pathsOf, readSmallText, type Machine } from '@ci-tools/process';

/** Each lockfile, and how its package manager adds a package. */
const MANAGERS = [
  ['pnpm-lock.yaml', 'pnpm', 'add --save-dev'],
  ['yarn.lock', 'yarn', 'add --dev'],
  ['bun.lock', 'bun', 'add --dev'],
  ['bun.lockb', 'bun', 'add --dev'],
] as const;

/** The package manager of the project around `folder`, and its words for adding a package. */
export function nodeManagerIn(machine: Machine, folder: string): { manager: string; add: string } {
  const [, manager = 'npm', add = 'install --save-dev'] =
    MANAGERS.find(([file]) => nearest(machine, file, folder)) ?? [];
  return { manager, add };
}

/** Whether the nearest package.json depends on a package. */
export function isNodeDependency(machine: Machine, folder: string, name: string): boolean {
  const path = nearest(machine, 'package.json', folder);
  const text = (path && readSmallText(machine.files, path)) ?? '';
  const manifest = orNull(() => JSON.parse(text.trim()) as Partial<Record<string, object>>);
  const { dependencies, devDependencies, optionalDependencies } = manifest ?? {};
  return Object.hasOwn({ ...dependencies, ...devDependencies, ...optionalDependencies }, name);
}

function nearest(machine: Machine, name: string, folder: string): string | null {
  const paths = pathsOf(machine);
  const path = paths.join(folder, name);
  if (machine.files.stat(path)) return path;
  return paths.dirname(folder) === folder ? null : nearest(machine, name, paths.dirname(folder));
}
