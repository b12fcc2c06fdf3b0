import { pathsOf, readSmallText, type Machine } from '@ci-tools/process';
import { FINDER_VARIABLE, type Interpreter } from './interpreter';

/** A package is looked for by its package.json, since `require.resolve` fails on one that is only ESM, types or a command. */
const FINDER = String.raw`
const fs = require('fs');
const path = require('path');
const name = process.argv[1];
const owner = name.split('/').slice(0, name.startsWith('@') ? 2 : 1).join('/');
const resolves = (request) => {
  try {
    return require.resolve(request);
  } catch (error) {
    return error.code === 'ERR_PACKAGE_PATH_NOT_EXPORTED' ? '' : null;
  }
};
const manifests = (require.resolve.paths('x') || []).map((folder) => path.join(folder, owner, 'package.json'));
const manifest = manifests.find((file) => fs.existsSync(file));
const stated = () => JSON.parse(fs.readFileSync(manifest, 'utf8').trim()).version;
let found = [];
if (manifest && (name === owner || resolves(name) !== null)) found = [path.dirname(manifest), stated()];
else if (resolves('node:' + name)) found = [process.execPath, process.versions.node];
else if (resolves(name)) found = [resolves(name)];
console.log(['\nci-tools', 'other', ...found].join('\t'));
`;

/** Each lockfile, and how its package manager adds a package. */
const MANAGERS = [
  ['pnpm-lock.yaml', 'pnpm', 'add --save-dev'],
  ['yarn.lock', 'yarn', 'add --dev'],
  ['bun.lock', 'bun', 'add --dev'],
  ['bun.lockb', 'bun', 'add --dev'],
] as const;

export const node: Interpreter = {
  commands: ['node'],
  args: ['-e', `eval(process.env.${FINDER_VARIABLE})`, '--'],
  finder: FINDER,
  supply(module, { machine }) {
    const owner = module.split('/', module.startsWith('@') ? 2 : 1).join('/');
    const [, manager = 'npm', add = 'install --save-dev'] = MANAGERS.find(([file]) => nearest(machine, file)) ?? [];
    const manifest = nearest(machine, 'package.json');
    const isListed = manifest !== null && readSmallText(machine.files, manifest)?.includes(`"${owner}":`);
    return { hint: isListed ? `Run: ${manager} install` : `Run: ${manager} ${add} ${owner}` };
  },
};

function nearest(machine: Machine, name: string, folder = machine.cwd): string | null {
  const paths = pathsOf(machine);
  const path = paths.join(folder, name);
  if (machine.files.stat(path)) return path;
  return paths.dirname(folder) === folder ? null : nearest(machine, name, paths.dirname(folder));
}
