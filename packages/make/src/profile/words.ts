import { posix } from 'node:path';

/** Stands for text that only running something would tell. It is from Unicode's private area. */
export const UNKNOWN = '\uE000';

/** A command reduced to what a recipe's line and a running process have in common. */
export interface Words {
  /** The first word's file name; null where a recipe does not tell. */
  readonly program: string | null;
  readonly words: ReadonlySet<string>;
}

const ASSIGNMENT = /^\w+=/;
/** Programs that turn into the one which they are given. */
const LAUNCHERS = new Set(['env', 'exec', 'nice', 'nohup', 'command']);
const REDIRECTION = /\d?[<>]+&?\s*(?:"[^"]*"|'[^']*'|\S+)/g;
const QUOTED_OR_SEPARATOR = /"(?:[^"\\]|\\.)*"|'[^']*'|(&&|\|\||;)/g;

/** Quotes and operators are left out, since a process has lost them. */
export function wordsIn(text: string): string[] {
  const words = text.replace(/["'\\]/g, '').match(/[^\s;&|()<>]+/g) ?? [];
  return words.map((word) => word.replace(/^(?:\.\/)+/, ''));
}

/** Whether the shell or an unknown value may have turned this word into anything. */
export function isLoose(word: string): boolean {
  return word.includes(UNKNOWN) || /[$*?`~[{]/.test(word);
}

/** A line as a shell is given it. */
export function asScript(line: string): Words {
  return commandOf(wordsIn(line));
}

/** A line as it looks if make runs it directly, or once a shell has turned into its last command. */
export function asProgram(line: string): Words {
  const last = [...line.matchAll(QUOTED_OR_SEPARATOR)].findLast(([, separator]) => separator !== undefined);
  const words = wordsIn(line.slice(last ? last.index + last[0].length : 0).replace(REDIRECTION, ''));
  const start = words.findIndex((word) => !ASSIGNMENT.test(word) && !LAUNCHERS.has(word));
  const command = commandOf(words.slice(Math.max(0, start)));
  const folder = /(?:^|[;&]\s*)cd\s+([^\s;&]+)/.exec(line)?.[1];
  return folder ? { ...command, words: new Set([...command.words, folderWord(wordsIn(folder).join(''))]) } : command;
}

/** The word that says where a command runs, for two recipes that differ only in their `cd`. */
export function folderWord(folder: string): string {
  return `cd:${posix.basename(folder)}`;
}

/** The script of `sh -c SCRIPT`; null for any other command. */
export function scriptIn(args: readonly string[]): string | null {
  const at = args.findIndex((arg) => /^-[a-z]*c$/.test(arg));
  // After the name of a script file, `-c` is that script's own option.
  const isShells = at > 0 && args.slice(1, at).every((arg) => /^[-+]|^(?:pipefail|errexit|nounset)$/.test(arg));
  return /sh$/.test(args[0] ?? '') && isShells ? args.slice(at + 1).join(' ') : null;
}

function commandOf([first = '', ...rest]: readonly string[]): Words {
  const program = posix.basename(first);
  return { program: isLoose(program) ? null : program, words: new Set([program, ...rest]) };
}
