/** A flag of GNU make. */
export interface MakeFlag {
  readonly letter?: string;
  /** Its long spellings, the usual one first. */
  readonly names: readonly string[];
  /** An optional value has to be attached, unless the next word matches `detached`. */
  readonly value?: 'required' | 'optional';
  readonly detached?: RegExp;
}

/** Every flag of GNU make from 3.81 to 4.4.1. */
export const MAKE_FLAGS: readonly MakeFlag[] = [
  { letter: 'b', names: [] },
  { letter: 'B', names: ['always-make'] },
  { letter: 'C', names: ['directory'], value: 'required' },
  { letter: 'd', names: [] },
  { letter: 'D', names: ['suspend-for-debug'] },
  { letter: 'e', names: ['environment-overrides'] },
  { letter: 'E', names: ['eval'], value: 'required' },
  { letter: 'f', names: ['file', 'makefile'], value: 'required' },
  { letter: 'h', names: ['help'] },
  { letter: 'i', names: ['ignore-errors'] },
  { letter: 'I', names: ['include-dir'], value: 'required' },
  { letter: 'j', names: ['jobs'], value: 'optional', detached: /^\d+$/ },
  { letter: 'k', names: ['keep-going'] },
  { letter: 'l', names: ['load-average', 'max-load'], value: 'optional', detached: /^[\d.]/ },
  { letter: 'L', names: ['check-symlink-times'] },
  { letter: 'm', names: [] },
  { letter: 'n', names: ['dry-run', 'just-print', 'recon'] },
  { letter: 'o', names: ['old-file', 'assume-old'], value: 'required' },
  { letter: 'O', names: ['output-sync'], value: 'optional' },
  { letter: 'p', names: ['print-data-base'] },
  { letter: 'q', names: ['question'] },
  { letter: 'r', names: ['no-builtin-rules'] },
  { letter: 'R', names: ['no-builtin-variables'] },
  { letter: 's', names: ['silent', 'quiet'] },
  { letter: 'S', names: ['no-keep-going', 'stop'] },
  { letter: 't', names: ['touch'] },
  { letter: 'v', names: ['version'] },
  { letter: 'w', names: ['print-directory'] },
  { letter: 'W', names: ['what-if', 'new-file', 'assume-new'], value: 'required' },
  { names: ['debug'], value: 'optional' },
  { names: ['jobserver-auth', 'jobserver-fds'], value: 'required' },
  { names: ['jobserver-style'], value: 'required' },
  { names: ['no-print-directory'] },
  { names: ['no-silent'] },
  { names: ['shuffle'], value: 'optional' },
  { names: ['sync-mutex'], value: 'required' },
  { names: ['temp-stdin'], value: 'required' },
  { names: ['trace'] },
  { names: ['warn-undefined-variables'] },
];

/** One flag on a command line. */
export interface FlagUse {
  /** Null if make has no such flag, or the abbreviation fits several. */
  readonly flag: MakeFlag | null;
  /** As it was typed, without its value: `-k`, `--keep`. */
  readonly spelling: string;
  readonly value: string | null;
  /** The value is the next word. */
  readonly tookNext: boolean;
}

/** The flags in a word that starts with a dash, as make's getopt reads them: `-skj4` has three. */
export function flagsIn(word: string, next: string | undefined): FlagUse[] {
  const [, name, attached = null] = /^--([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
  if (name !== undefined) return [useOf(flagNamed(name), `--${name}`, attached, next)];

  const uses: FlagUse[] = [];
  for (let at = 1; at < word.length; at++) {
    const letter = word.charAt(at);
    const flag = MAKE_FLAGS.find((each) => each.letter === letter) ?? null;
    if (flag?.value) return [...uses, useOf(flag, `-${letter}`, word.slice(at + 1) || null, next)];
    uses.push(useOf(flag, `-${letter}`, null, undefined));
  }
  return uses;
}

function flagNamed(name: string): MakeFlag | null {
  const exact = MAKE_FLAGS.find(({ names }) => names.includes(name));
  const [only = null, rival] = MAKE_FLAGS.filter(({ names }) => names.some((each) => each.startsWith(name)));
  return exact ?? (rival ? null : only);
}

function useOf(flag: MakeFlag | null, spelling: string, attached: string | null, next: string | undefined): FlagUse {
  const tookNext =
    attached === null && next !== undefined && (flag?.value === 'required' || flag?.detached?.test(next) === true);
  return { flag, spelling, value: tookNext ? next : attached, tookNext };
}
