// Becomes dist/index.js, and loads the bundle and its chunks through the code cache.
import { statSync } from 'node:fs';
import { CodeCache } from './code-cache';

const args = process.argv.slice(2);
/** Each command runs other functions of the same chunks, and so has bytecode of its own. */
const command = args.find((word) => /^[a-z]{1,16}$/.test(word)) ?? 'none';
// Inside the installation, so that only those who can change the code can change its bytecode. A bundle that was copied
// out of its package has none: the folder above it may be anybody's.
const usesCache = /packages[\\/]cli[\\/]dist$/.test(__dirname) && !process.env.NODE_DISABLE_COMPILE_CACHE;
const cache = new CodeCache(`${__dirname}/../.cache`);

function load(name: string): unknown {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- the bundle asks for Node's own modules here
  if (!name.startsWith('./') || !usesCache) return require(name);
  const module = { exports: {} };
  const filename = __dirname + name.slice(1);
  cache.compile(filename, `${command}-${name.slice(2)}`)(module.exports, load, module, filename, __dirname);
  return module.exports;
}

/** Root must not leave files in somebody's checkout. */
function isOwnInstallation(): boolean {
  const owner = statSync(__dirname, { throwIfNoEntry: false })?.uid;
  return owner === (process.geteuid?.() ?? owner);
}

process.on('exit', (status) => {
  // A run that failed, or only printed its help, has not compiled what a usual one needs.
  if (status === 0 && !args.includes('--help') && !args.includes('-h') && isOwnInstallation()) cache.save();
});

load('./main.js');
