import type { Makefile } from './parse';

/** make's own defaults. */
const BUILT_IN: ReadonlyMap<string, string> = new Map([
  ['CC', 'cc'],
  ['CXX', 'g++'],
  ['AR', 'ar'],
  ['MAKE', 'make'],
  ['RM', 'rm'],
]);
/** Words after which a command still follows. */
const LEAD_INS = new Set([
  'if',
  'then',
  'else',
  'elif',
  'do',
  'while',
  'until',
  '!',
  '{',
  'exec',
  'time',
  'env',
  'sudo',
  'xargs',
  'nice',
  'nohup',
]);

/** The first word of each simple command in a recipe's line, with plainly assigned variables filled in. */
export function commandsOf(line: string, variables: ReadonlyMap<string, string>): string[] {
  let text = line.slice(0, 8192);
  for (let depth = 0; depth < 3; depth++) {
    text = text
      .replace(
        /(?<!\$)\$[({](\w+)[)}]/g,
        (_, name: string) =>
          variables.get(name) ?? BUILT_IN.get(name) ?? (/^(?:Q|AT|V_\w+|AM_V_\w+)$/.test(name) ? '' : '$_'),
      )
      .slice(0, 8192);
  }
  const bare = text
    .replace(/"(?:[^"\\]|\\.)*"|'[^']*'|\\./g, '$_')
    .replace(/(?:^|[\s@])#.*/, '')
    .replace(/(?<!\$)\$\((?!shell )[^()]*\)|[<>]&\S+/g, '$_')
    .replace(/\$\(shell /g, '(');
  return bare.split(/(?<=[;&|()`])/).flatMap((piece, index, pieces) => {
    // What follows a closing bracket is an argument, and what precedes one in a `case` is a pattern.
    if (pieces[index - 1]?.endsWith(')') || (piece.endsWith(')') && !bare.includes('('))) return [];
    const words = piece.replace(/^[\s@+-]+/, '').match(/[^\s;&|()`]+/g) ?? [];
    return words.find((word) => !LEAD_INS.has(word) && !/^\w+=|^-/.test(word)) ?? [];
  });
}

/** Every command that the recipes of these Makefiles call, each once. */
export function commandsIn(makefiles: readonly Makefile[]): string[] {
  const variables = new Map(makefiles.flatMap((makefile) => [...makefile.variables]));
  const lines = makefiles.flatMap(({ rules }) => rules.flatMap((rule) => rule.recipe));
  return [...new Set(lines.flatMap((line) => commandsOf(line.text, variables)))];
}

/** The folders that a recipe's line enters with `cd` or `-C`, as far as they are written out. */
export function foldersOf(line: string, target: string | null): string[] {
  const entered = line
    .slice(0, 8192)
    .matchAll(/(?:\bcd|\bpushd|\s-C|--directory|--prefix|--cwd)[ =]*("[^"]+"|'[^']+'|[^\s;&|)]+)/g);
  const folders = Array.from(entered, ([, folder = '']) =>
    folder.replace(/^["']|["']$/g, '').replace('$@', () => target ?? '$'),
  );
  return folders.filter((folder) => !folder.includes('$'));
}
