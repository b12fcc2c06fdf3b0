import { findProgram, type Machine } from '@ci-tools/process';
import { quoteForShell } from '@ci-tools/text';
import type { PackageManager } from './catalog/entry';
import { catalogEntry } from './catalog/lookup';
import type { Requirement } from './requirement';

export interface InstallCommand {
  readonly words: readonly string[];
  readonly needsRoot: boolean;
  /** Whose package names it takes. */
  readonly names: PackageManager;
}

const COMMANDS: ReadonlyMap<string | null, InstallCommand> = new Map([
  ['apt', { words: ['apt-get', 'install'], needsRoot: true, names: 'apt' }],
  ['dnf', { words: ['dnf', 'install'], needsRoot: true, names: 'dnf' }],
  ['yum', { words: ['yum', 'install'], needsRoot: true, names: 'dnf' }],
  ['microdnf', { words: ['microdnf', 'install'], needsRoot: true, names: 'dnf' }],
  ['apk', { words: ['apk', 'add'], needsRoot: true, names: 'apk' }],
  ['pacman', { words: ['pacman', '-S'], needsRoot: true, names: 'pacman' }],
  ['brew', { words: ['brew', 'install'], needsRoot: false, names: 'brew' }],
  ['choco', { words: ['choco', 'install'], needsRoot: false, names: 'choco' }],
  ['winget', { words: ['winget', 'install'], needsRoot: false, names: 'winget' }],
]);

export function installCommand(manager: string | null): InstallCommand | undefined {
  return COMMANDS.get(manager);
}

/** A name that no package manager can take for an option, a file, a pattern or (ending in `-`) a removal. */
export function isPackageName(name: string): boolean {
  return /^[a-z\d][\w.+@:/=~-]{0,200}$/i.test(name) && !/\.\.|:\/|-$|\.(?:deb|rpm|apk|rb|nupkg|config)$/i.test(name);
}

/** The package that provides it: the config's, or else the catalog's. */
export function packageFor(requirement: Requirement, manager: string | null): string | undefined {
  const names = installCommand(manager)?.names;
  if (!names) return undefined;
  const commands = requirement.kind === 'tool' ? requirement.names : [];
  return requirement.packages?.[names] ?? commands.map((name) => catalogEntry(name)?.packages[names]).find(Boolean);
}

/** One command for a person to type; null if no package is known. */
export function installLine(machine: Machine, manager: string | null, wanted: readonly Requirement[]): string | null {
  const command = installCommand(manager);
  const packages = [...new Set(wanted.flatMap((requirement) => packageFor(requirement, manager) ?? []))];
  if (!command || packages.length === 0) return null;
  const sudo = command.needsRoot && !machine.system.isRoot();
  const elevate = !findProgram(machine, 'sudo') && findProgram(machine, 'doas') ? 'doas' : 'sudo';
  return [...(sudo ? [elevate] : []), ...command.words, ...packages].map((word) => quoteForShell(word)).join(' ');
}
