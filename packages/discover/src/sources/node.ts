import { posix } from 'node:path';
import { manifestsIn } from '../homes';
import { commandOfPackage, FROM_DEPENDENCIES } from '../knowledge/ecosystems';
import { toolNamed } from '../knowledge/tool-named';
import { weaker, type Need } from '../need';
import { beside, declareVersion, implies, perProject, topOf, versionsIn, type Found } from './per-project';

/** Where there are several, npm's is the one most often left behind by mistake. */
const LOCKFILES: ReadonlyMap<string, string> = new Map([
  ['pnpm-lock.yaml', 'pnpm'],
  ['pnpm-workspace.yaml', 'pnpm'],
  ['bun.lock', 'bun'],
  ['bun.lockb', 'bun'],
  ['yarn.lock', 'yarn'],
  ['package-lock.json', 'npm'],
  ['npm-shrinkwrap.json', 'npm'],
  ['deno.lock', 'deno'],
]);
const MANAGERS = new Set(LOCKFILES.values());
const SCRIPTS = ['build', 'test', 'lint'];

interface Package {
  readonly packageManager?: unknown;
  readonly workspaces?: unknown;
  readonly scripts?: { readonly build?: unknown };
  readonly dependencies?: object;
  readonly devDependencies?: object;
}

export const node = perProject(
  {
    name: 'Node.js',
    files: ['package.json'],
    gives:
      '`engines`, `packageManager`, `devEngines` and `volta`; the manager of its lockfile; what `build`, `test` and `lint` call',
  },
  async (found) => {
    const versions = await versionsIn(found);
    const { survey, folder, file } = found;
    const data = packageIn(file.text);
    const need = found.isMain ? weaker(found.need, needOf(found, data)) : 'other';
    const manager = managerOf(found, data);

    for (const requirement of versions) {
      const isUnused = MANAGERS.has(requirement.name) && requirement.name !== manager?.name;
      if (!isUnused) declareVersion({ ...found, need }, requirement);
    }
    if (manager) survey.declare(toolNamed(manager.name, topOf({ name: manager.file })), need);
    const runsOnNode = manager ? !/^(?:bun|deno)$/.test(manager.name) : !isInWorkspace(found);
    if (runsOnNode) implies({ ...found, need }, 'node');

    const dependencies = Object.keys({ ...data.dependencies, ...data.devDependencies }).map(commandOfPackage);
    for (const command of dependencies) if (FROM_DEPENDENCIES.node.has(command)) survey.provide(command);
    if (!data.scripts) return;
    const { readScript } = await import('../follow');
    for (const name of SCRIPTS) readScript(survey, { ecosystem: 'node', name, folder: '.' }, { folder, need });
  },
);

function packageIn(text: string): Package {
  try {
    return (JSON.parse(text) as Package | null) ?? {};
  } catch {
    // It is empty or has comments, which the reader of its versions allows.
    return {};
  }
}

/** Beside another language's manifest, a package that builds nothing only holds linters. */
function needOf({ survey, folder }: Found, { scripts, workspaces }: Package): Need {
  const isAlone = manifestsIn(survey.repository, folder).length === 1;
  return isAlone || (scripts?.build ?? workspaces) ? 'build' : 'test';
}

function managerOf(found: Found, data: Package): { name: string; file: string } | null {
  const named = typeof data.packageManager === 'string' ? /^\^?(\w+)@/.exec(data.packageManager)?.[1] : undefined;
  if (named) return { name: named, file: found.file.name };
  const lockfile = beside(found, ...LOCKFILES.keys());
  if (lockfile) return { name: LOCKFILES.get(posix.basename(lockfile)) ?? 'npm', file: lockfile };
  if (isInWorkspace(found) || !(data.dependencies ?? data.devDependencies)) return null;
  return { name: beside(found, '.yarnrc.yml', '.yarnrc') ? 'yarn' : 'npm', file: found.file.name };
}

function isInWorkspace({ survey, folder }: Found): boolean {
  for (let above = folder; above !== '.';) {
    above = posix.dirname(above);
    if (survey.repository.list(above).includes('package.json')) return true;
  }
  return false;
}
