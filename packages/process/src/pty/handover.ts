import type { Env } from '../machine';

/** What `script` or a shell sets, drops or acts upon. Shells also drop any name that is no identifier. */
const TOUCHED = [
  'SHELL',
  'SCRIPT',
  'ENV',
  'PWD',
  'OLDPWD',
  'SHLVL',
  '_',
  'IFS',
  'PS1',
  'PS2',
  'PS4',
  'LINES',
  'COLUMNS',
];
const TOUCHED_FAMILIES = /^(?:BASH|HIST|OPTIND$|PPID$|SHELLOPTS$|POSIXLY_CORRECT$|TMOUT$)/;
const IDENTIFIER = /^[A-Za-z_]\w*$/;
const CARRIER = 'CI_TOOLS_WORD_';

export interface Handover {
  /** The environment for the shell. */
  readonly env: Env;
  /** Shell text that runs the command with its own environment. It holds none of the user's text. */
  readonly command: string;
}

/**
 * Gets a command through a shell with its words and environment unchanged. Most variables are simply inherited, since
 * what is given to `env` shows in a list of processes for a moment.
 */
export function handOver(env: Env, words: readonly string[]): Handover {
  const entries = Object.entries(env).filter(([, value]) => value !== undefined);
  const isSafe = (name: string) => IDENTIFIER.test(name) && !TOUCHED.includes(name) && !TOUCHED_FAMILIES.test(name);
  const restored = entries.filter(([name]) => !isSafe(name)).map(([name, value = '']) => `${name}=${value}`);
  const carried = [...restored, ...words].map((word, index) => [`${CARRIER}${index}`, word] as const);
  const carriers = carried.map(([name]) => name);
  const removals = [...TOUCHED, ...carriers].map((name) => `-u ${name}`);
  return {
    env: Object.fromEntries([...entries.filter(([name]) => isSafe(name)), ...carried]),
    command: ['/usr/bin/env', ...removals, '--', ...carriers.map((name) => `"$${name}"`)].join(' '),
  };
}
