import { commandsOf, fillIn, foldersOf } from '../makefile/commands';
import type { Site } from './site';

/** What can be told about a recipe from its text. */
export interface Recipe {
  readonly text: string;
  /** `opaque`: it runs something that may start a make, or change folder, out of our sight. */
  readonly runs: 'make' | 'opaque' | 'plain';
  /** The folders that it is seen to enter. */
  readonly enters: readonly string[];
  /** Whether it may also work in a folder that is not among them. */
  readonly wanders: boolean;
}

const MAKE = /(?:^|[\s"\\/-])[gbn]?make(?:\.exe)?(?:["\s]|$)/i;
const FORGIVES = /\|\| *(?:true|:|echo[^;&]*|exit 0) *$/;
const OPAQUE =
  /[$/]|^(?:(?:ba|z|da)?sh|cmake|ctest|npm|npx|pnpm|yarn|node|python\S*|perl|ruby|cargo|docker|timeout|flock|find)$/;

/** Reads a recipe of a make that works in `folder`. */
export function readRecipe(site: Site, text: string, folder: string | null, target?: string): Recipe {
  const variables = folder === null ? new Map<string, string>() : site.variablesIn(folder);
  const commands = text.split('\n').flatMap((line) => commandsOf(line, variables));
  const named = foldersOf(fillIn(text, variables), target);
  const known = named.filter((name) => !name.includes('$'));
  const isMake = /\$[({]MAKE[)}]|\bcmake --build/.test(text) || commands.some((command) => MAKE.test(command));
  const isOpaque = commands.some((command) => OPAQUE.test(command));
  return {
    text,
    runs: isMake ? 'make' : isOpaque ? 'opaque' : 'plain',
    enters: folder === null ? [] : known.map((name) => site.resolve(folder, name)),
    wanders: known.length < named.length || (isOpaque && named.length === 0),
  };
}

/** The recipe lines that match `pattern`, of all the Makefiles in `folder`. */
export function recipesIn(site: Site, folder: string, pattern: RegExp): Recipe[] {
  const rules = site.rulesIn(folder);
  return rules.flatMap(({ targets, recipe }) =>
    recipe
      .filter(({ text }) => pattern.test(text))
      .flatMap(({ text }) =>
        targets.slice(0, text.includes('$@') ? 100 : 1).map((target) => readRecipe(site, text, folder, target)),
      ),
  );
}

/** The folders whose makes are allowed to fail, as in `$(MAKE) -C docs || true`, by the Makefiles in `folders`. */
export function optionalFoldersOf(site: Site, folders: readonly string[]): Set<string> {
  return new Set([...new Set(folders)].flatMap((folder) => site.remember(readOptionalFolders, folder)));
}

function readOptionalFolders(site: Site, folder: string): string[] {
  return recipesIn(site, folder, FORGIVES).flatMap(({ runs, enters }) => (runs === 'make' ? enters : []));
}

/** Whether nmake's report of a command is about another make. */
export function isMakeCommand(command: string): boolean {
  return MAKE.test(command);
}
