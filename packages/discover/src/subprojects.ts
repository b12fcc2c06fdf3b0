import { posix } from 'node:path';
import { namesIn } from './knowledge/names';
import type { Repository } from './repository';

const DEEPEST = 4;
const MOST_FOLDERS = 2000;
const MOST_ENTRIES = 50_000;

/** Other people's code, samples, tests' data and what builds leave behind. */
const NOT_OURS = namesIn(`vendor vendored vendors third_party third-party thirdparty 3rdparty 3rd_party 3rd external
  externals extern deps _deps subprojects node_modules bower_components pods venv site-packages __pycache__ build _build
  dist out target coverage tmp example examples sample samples demo demos tutorial tutorials playground playgrounds sandbox
  fixture fixtures __fixtures__ testdata test_data test-data testcases test tests __tests__ spec template templates
  starters archive legacy deprecated`);
const NAMED_NOT_OURS =
  /[-_.](?:examples?|samples?|fixtures?|demos?|templates?)$|^(?:example|sample|template|vendor|test|bazel)[-_]/;
const LOOKS_LIKE_A_FILE = /\.(?!js$|net$)[a-z\d]{1,5}$/;

/** The folders below the starting one that may hold a project of the repository's own, the nearest first. */
export function foldersBelow(repository: Repository, note: (text: string) => void): string[] {
  const foreign = foreignPaths(repository);
  const queue = [{ folder: repository.start, depth: 0 }];
  let entries = 0;
  for (const { folder, depth } of queue) {
    if (depth === DEEPEST) break;
    const names = repository.list(folder).filter(mayBeOurs);
    entries += names.length;
    if (queue.length > MOST_FOLDERS || entries > MOST_ENTRIES) {
      note(`There are too many folders to look for sub-projects in all. The search ended at ${folder}.`);
      break;
    }
    for (const name of names) {
      const path = posix.join(folder, name);
      if (!foreign.has(path) && !foreign.has(name) && isOwnFolder(repository, path))
        queue.push({ folder: path, depth: depth + 1 });
    }
  }
  return queue.slice(1).map(({ folder }) => folder);
}

function mayBeOurs(name: string): boolean {
  const lower = name.toLowerCase();
  return !name.startsWith('.') && !LOOKS_LIKE_A_FILE.test(name) && !NOT_OURS.has(lower) && !NAMED_NOT_OURS.test(lower);
}

/** Not another checkout, a virtual environment or a build folder. */
function isOwnFolder(repository: Repository, path: string): boolean {
  const isMark = (name: string) => name === '.git' || name === 'pyvenv.cfg' || name === 'CMakeCache.txt';
  return repository.hasFolder(path) && !repository.list(path).some(isMark);
}

/** Submodules, and the folders that .gitignore names outright. */
function foreignPaths(repository: Repository): Set<string> {
  const submodules = repository.peek('.gitmodules').match(/(?<=\bpath ?= ?)\S+/g) ?? [];
  const ignored = repository.peek('.gitignore').match(/^[\w./-]+$/gm) ?? [];
  return new Set([...submodules, ...ignored.map((path) => path.replace(/^\/|\/$/g, ''))]);
}
