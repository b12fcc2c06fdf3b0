// Installs the workspace with nothing but Node and npm. It is JavaScript because nothing is there yet to run TypeScript.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';

const root = new URL('..', import.meta.url);
const pnpm = /"packageManager": "(.+)"/.exec(fs.readFileSync(new URL('package.json', root), 'utf8'))?.[1] ?? 'pnpm';
// Through a shell, since npx is a .cmd file on Windows.
const install = `npx --yes ${pnpm} install --frozen-lockfile --config.confirm-modules-purge=false`;
process.exitCode = spawnSync(install, { cwd: root, stdio: ['ignore', 'inherit', 'inherit'], shell: true }).status ?? 1;
