/** A simple command in a line of shell. */
export interface Step {
  /** As written, without the keywords before it. */
  readonly text: string;
  /** `if`, `then`, `do`, `!` and the like. */
  readonly keywords: readonly string[];
  /** The program and its arguments, without quotes. None for a step that only assigns, or only closes a block. */
  readonly words: readonly string[];
  /** What joins it to the step after it. */
  readonly next: '|' | '&&' | '||' | ';' | '&' | null;
}

/** Stands for text that only make could work out. */
export const UNKNOWN = '\ufffc';

const KEYWORD = /^(?:if|then|elif|else|fi|while|until|do|done|esac|[!{}()])$/;
const ASSIGNMENT = /^\w+=/;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '{': '}' };
const QUOTED = String.raw`"(?:[^"\\]|\\.)*"|'[^']*'|\x60[^\x60]*\x60|\$\((?:[^()]|\([^()]*\))*\)|\\.`;
const TOKEN = new RegExp(String.raw`&&|\|\||[|;&()\n]|(?:${QUOTED}|[<>]&|[^\s|;&()])+`, 'gs');
const JOINS: Readonly<Record<string, Step['next']>> = {
  '|': '|',
  '&&': '&&',
  '||': '||',
  ';': ';',
  '&': '&',
  '\n': ';',
};
const LONGEST = 8192;

/** A recipe's line as the shell gets it, with each reference that is left replaced by `UNKNOWN`. */
export function forShell(line: string): string {
  let text = '';
  for (let at = 0; at < line.length; at++) {
    const character = line.charAt(at);
    if (character !== '$') {
      text += character;
      continue;
    }
    text += line[at + 1] === '$' ? '$' : UNKNOWN;
    at = endOfReference(line, at + 1);
  }
  return text.replace(/^[\s@+-]+/gm, '');
}

function endOfReference(line: string, start: number): number {
  const opener = line.charAt(start);
  const closer = CLOSERS[opener];
  if (closer === undefined) return start;
  let depth = 0;
  for (let at = start; at < line.length; at++) {
    if (line[at] === opener) depth++;
    if (line[at] === closer) depth--;
    if (depth === 0) return at;
  }
  return line.length;
}

export function stepsOf(shell: string): Step[] {
  const steps: Step[] = [];
  let tokens: string[] = [];
  for (const [token] of shell.slice(0, LONGEST).matchAll(TOKEN)) {
    if (token.startsWith('#')) break;
    const next = JOINS[token];
    if (next === undefined) {
      tokens.push(token);
    } else if (tokens.length > 0) {
      steps.push(stepOf(tokens, next));
      tokens = [];
    }
  }
  return tokens.length > 0 ? [...steps, stepOf(tokens, null)] : steps;
}

function stepOf(tokens: readonly string[], next: Step['next']): Step {
  const start = tokens.findIndex((token) => !KEYWORD.test(token));
  const rest = start < 0 ? [] : tokens.slice(start).filter((token) => token !== ')');
  const program = rest.findIndex((token) => !ASSIGNMENT.test(token));
  return {
    text: rest.join(' '),
    keywords: start < 0 ? tokens : tokens.slice(0, start),
    words: program < 0 ? [] : rest.slice(program).map(unquoted),
    next,
  };
}

function unquoted(word: string): string {
  return word.replace(/"((?:[^"\\]|\\.)*)"|'([^']*)'/g, '$1$2');
}

/** The program's name without its folder. */
export function programOf({ words: [first = ''] }: Step): string {
  return first.slice(first.lastIndexOf('/') + 1);
}
