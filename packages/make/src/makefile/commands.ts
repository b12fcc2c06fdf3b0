import type { Makefile } from './parse';

/** make's own defaults. */
const BUILT_IN: ReadonlyMap<string, string> = new Map([
  ['CC', 'cc'],
  ['CXX', 'g++'],
  ['AR', 'ar'],
  ['MAKE', 'make'],
  ['RM', 'rm'],
]);
/** By custom these hold an `@`, or nothing. */
const QUIETENER = /^(?:Q|AT|V_\w+|AM_V_\w+)$/;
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

/** Fills in plainly assigned variables. One that is not known becomes `$_`. */
export function fillIn(line: string, variables: ReadonlyMap<string, string>): string {
  const valueOf = (_: string, name: string) =>
    variables.get(name) ?? BUILT_IN.get(name) ?? (QUIETENER.test(name) ? '' : '$_');
  let text = line.slice(0, 8192);
  for (let depth = 0; depth < 3; depth++) text = text.replace(/(?<!\$)\$[({](\w+)[)}]/g, valueOf).slice(0, 8192);
  return text;
}

/** The first word of each simple command in a recipe's line. */
export function commandsOf(line: string, variables: ReadonlyMap<string, string>): string[] {
  const bare = fillIn(line, variables)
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

/** The folders that a recipe enters with `cd` or `-C`. One that is not written out has a `$` in it. */
export function foldersOf(text: string, target = '$'): string[] {
  const entered = text.matchAll(/(?:\bcd|\bpushd|\s-C|--directory|--prefix|--cwd)[ =]*("[^"]+"|'[^']+'|[^\s;&|)]+)/g);
  return Array.from(entered, ([, folder = '']) => folder.replace(/^["']|["']$/g, '').replace('$@', () => target));
}
