import { getVariable, searchPath, withVariables } from './environment';
import { pathsOf, type Machine } from './machine';

/** A file of the wanted name. The OS passes over one that has a `problem`; it is kept to explain a miss. */
export interface Candidate {
  readonly path: string;
  readonly problem: 'not-executable' | 'dangling-link' | 'directory' | null;
}

/** Whether `name` is a path, as opposed to a name to look up on PATH. */
export function isPath(machine: Machine, name: string): boolean {
  return machine.platform === 'win32' ? /[\\/]|^[a-z]:/i.test(name) : name.includes('/');
}

/** Every file that `name` could mean, in the order in which the OS tries them. */
export function* findOnPath(machine: Machine, name: string): Generator<Candidate> {
  const paths = pathsOf(machine);
  const spellings = machine.platform === 'win32' ? windowsSpellings(machine, name) : [name];
  for (const folder of isPath(machine, name) ? [machine.cwd] : searchPath(machine)) {
    for (const spelling of spellings) {
      const candidate = examine(machine, paths.resolve(folder, spelling));
      if (candidate) yield candidate;
    }
  }
}

/** The file that would run; or, failing that, the first that was passed over. */
export function findCandidate(machine: Machine, name: string): Candidate | null {
  let passedOver: Candidate | null = null;
  for (const candidate of findOnPath(machine, name)) {
    if (!candidate.problem) return candidate;
    if (candidate.problem !== 'directory') passedOver ??= candidate;
  }
  return passedOver;
}

/** The path of the file that would run. */
export function findProgram(machine: Machine, name: string): string | null {
  const candidate = findCandidate(machine, name);
  return candidate && !candidate.problem ? candidate.path : null;
}

/** A Unix program that we need ourselves. The system's own comes before whatever a project has put on PATH. */
export function findSystemProgram(machine: Machine, name: string): string | null {
  return findProgram(withVariables(machine, { PATH: '/usr/bin:/bin' }), name) ?? findProgram(machine, name);
}

function windowsSpellings(machine: Machine, name: string): string[] {
  const listed = (getVariable(machine, 'PATHEXT') ?? '').toLowerCase().match(/\.[^;\s]+/g);
  const extensions = listed ?? ['.com', '.exe', '.bat', '.cmd'];
  // A file with no such extension, like npm's sh script beside npm.cmd, is not a program here.
  const complete = [...extensions, '.exe', '.cmd', '.bat'].some((extension) => name.toLowerCase().endsWith(extension));
  return [...(complete ? [name] : []), ...extensions.map((extension) => name + extension)];
}

function examine(machine: Machine, path: string): Candidate | null {
  const { files } = machine;
  const entry = files.lstat(path);
  // An app execution alias runs, but is a reparse point that cannot be opened or followed.
  if (
    machine.platform === 'win32' &&
    /\\WindowsApps\\(?:[^\\]+\\)?[^\\]+$/i.test(path) &&
    entry?.kind !== 'directory'
  ) {
    const paths = pathsOf(machine);
    const wanted = paths.basename(path).toLowerCase();
    const listed = entry ?? files.list(paths.dirname(path))?.some((name) => name.toLowerCase() === wanted);
    return listed ? { path, problem: null } : null;
  }
  if (!entry) return null;
  const target = entry.kind === 'link' ? files.stat(path) : entry;
  if (!target) return { path, problem: isAppAlias(machine, path) ? null : 'dangling-link' };
  if (target.kind === 'directory') return { path, problem: 'directory' };
  const runs = target.kind === 'file' && (machine.platform === 'win32' || files.isExecutable(path));
  return { path, problem: runs ? null : 'not-executable' };
}

/** Elsewhere than in WindowsApps, an alias is known by where it points: into a package that may not be read. */
function isAppAlias(machine: Machine, path: string): boolean {
  return machine.platform === 'win32' && /\\WindowsApps\\/i.test(machine.files.readLink(path) ?? '');
}
