import { posix } from 'node:path';
import { lineFinder } from '@ci-tools/text';
import { tryRange } from '@ci-tools/tools';
import { manifestsIn } from '../homes';
import { commandOfPackage, FROM_DEPENDENCIES } from '../knowledge/ecosystems';
import { toolNamed } from '../knowledge/tool-named';
import { beside, declareVersions, implies, perProject, type Found } from './per-project';

const LOCKFILES: ReadonlyMap<string, string> = new Map([
  ['uv.lock', 'uv'],
  ['poetry.lock', 'poetry'],
  ['pdm.lock', 'pdm'],
  ['Pipfile.lock', 'pipenv'],
  ['pixi.lock', 'pixi'],
]);

export const python = perProject(
  {
    name: 'Python',
    files: ['pyproject.toml', 'setup.py', 'setup.cfg', 'Pipfile', 'requirements*.txt', 'requirements/*.txt'],
    gives: "`requires-python`, `python_requires`, Poetry's and uv's own versions; the manager of its lockfile",
  },
  async (found) => {
    const { survey, file } = found;
    provideDependencies(found);
    if (!isProject(found)) return;
    implies(found, 'python');
    const lockfile = beside(found, ...LOCKFILES.keys());
    const manager = LOCKFILES.get(posix.basename(lockfile ?? ''));
    if (lockfile && manager) implies({ ...found, file: { ...file, name: lockfile } }, manager);
    else if (/^\[tool\.poetry[.\]]/m.test(file.text)) implies(found, 'poetry');
    if (/\b(?:Extension|cythonize)\(|^\[\[tool\.setuptools\.ext-modules/m.test(file.text)) implies(found, 'cc');

    if (file.name.endsWith('.toml')) return declareVersions(found);
    const floor = /\bpython_requires *= *["']?(>= ?[\d.]*\d)/.exec(file.text);
    const place = floor && { file: file.name, line: lineFinder(file.text)(floor.index) };
    if (place) survey.declare(toolNamed('python', place, tryRange(floor[1] ?? '')), found.need);
  },
);

/** Projects in other languages keep settings for Python's linters, and requirements for their documents. */
function isProject({ survey, folder, file }: Found): boolean {
  if (file.name.endsWith('.toml')) return /^\[(?:project|build-system|tool\.(?:poetry|uv))[.\]]/m.test(file.text);
  if (file.name.endsWith('.cfg')) return file.text.includes('[options]');
  if (!file.name.endsWith('.txt')) return true;
  return posix.basename(file.name) === 'requirements.txt' && manifestsIn(survey.repository, folder).length === 0;
}

/** A dependency is a quoted string, or starts a line. A table of settings, such as `[tool.ruff]`, is neither. */
function provideDependencies({ survey, file }: Found): void {
  for (const [name] of file.text.matchAll(/(?<=^[ \t]{0,8}|["'])[a-z][\w-]*/gim)) {
    const command = commandOfPackage(name);
    if (FROM_DEPENDENCIES.python.has(command) || /^(?:pre-commit|prek)$/.test(command)) survey.provide(command);
  }
}
