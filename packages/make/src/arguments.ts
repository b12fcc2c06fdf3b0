import { InputError } from '@ci-tools/text';
import type { Make } from './find-make';

export const OUTPUT_SYNC_MODES = ['none', 'line', 'target', 'recurse'] as const;

export interface MakeOptions {
  readonly targets: readonly string[];
  /** Each is `NAME=value`. */
  readonly variables: readonly string[];
  readonly makefiles: readonly string[];
  readonly jobs: number | 'auto' | 'unlimited' | null;
  readonly keepGoing: boolean;
  readonly ignoreErrors: boolean;
  readonly dryRun: boolean;
  readonly question: boolean;
  readonly silent: boolean;
  readonly trace: boolean;
  readonly outputSync: (typeof OUTPUT_SYNC_MODES)[number] | null;
  readonly args: readonly string[];
}

interface Option {
  readonly input: string;
  /** Whether it was asked for. */
  readonly wanted: boolean;
  /** Null where this make lacks it. */
  readonly flags: readonly string[] | null;
  /** Leaving it out would run commands that the user did not want run. */
  readonly essential?: true;
}

/** make's arguments, with nothing that was not asked for, and a notice for each option that had to be left out. */
export function buildArguments(make: Make, options: MakeOptions, cpus: number): { args: string[]; notices: string[] } {
  const { flavor } = make;
  const gnu4 = flavor === 'gnu' && (make.version?.parts[0] ?? 0) >= 4;
  const posix = (letter: string) => [flavor === 'nmake' ? `/${letter.toUpperCase()}` : `-${letter}`];
  const jobs = typeof options.jobs === 'number' ? options.jobs : cpus;
  const jobFlags = options.jobs === 'unlimited' && flavor === 'gnu' ? ['-j'] : [`-j${jobs}`];
  const table: Option[] = [
    { input: 'makefile', wanted: true, flags: options.makefiles.flatMap((file) => [...posix('f'), file]) },
    { input: 'jobs', wanted: options.jobs !== null, flags: flavor === 'gnu' || flavor === 'bsd' ? jobFlags : null },
    { input: 'keep-going', wanted: options.keepGoing, flags: posix('k') },
    { input: 'ignore-errors', wanted: options.ignoreErrors, flags: posix('i') },
    { input: 'dry-run', wanted: options.dryRun, flags: flavor === 'unknown' ? null : posix('n'), essential: true },
    { input: 'question', wanted: options.question, flags: flavor === 'unknown' ? null : posix('q'), essential: true },
    { input: 'silent', wanted: options.silent, flags: posix('s') },
    {
      input: 'trace',
      wanted: options.trace,
      flags: gnu4 ? ['--trace'] : flavor === 'gnu' ? ['--debug=b'] : flavor === 'bsd' ? ['-dl'] : null,
    },
    {
      input: 'output-sync',
      wanted: options.outputSync !== null,
      flags: gnu4 ? [`--output-sync=${options.outputSync ?? ''}`] : null,
    },
  ];

  const wanted = table.filter((option) => option.wanted);
  const notices = wanted.flatMap(({ input, flags, essential }) => {
    if (flags) return [];
    if (essential)
      throw new InputError(
        `${input}: ${make.path} is no make that is known to have this option, and would build for real without it.`,
      );
    return [`${input} was left out: ${[make.name, make.version?.text].filter(Boolean).join(' ')} has no such option.`];
  });
  return {
    args: [...wanted.flatMap(({ flags }) => flags ?? []), ...options.targets, ...options.variables, ...options.args],
    notices,
  };
}

/** What a whole command line asks of make, however it was put together. */
export interface Request {
  readonly question: boolean;
  readonly keepGoing: boolean;
  readonly parallel: boolean;
  readonly directories: readonly string[];
  readonly makefiles: readonly string[];
  readonly goals: readonly string[];
}

const LONG_FLAGS: ReadonlyMap<string, string> = new Map([
  ['question', 'q'],
  ['keep-going', 'k'],
  ['jobs', 'j'],
  ['directory', 'C'],
  ['file', 'f'],
  ['makefile', 'f'],
  ['include-dir', 'I'],
  ['old-file', 'o'],
  ['what-if', 'W'],
  ['eval', 'E'],
]);

export function readRequest(args: readonly string[], makeflags = ''): Request {
  const flags: [letter: string, value: string][] = [];
  const goals: string[] = [];
  // MAKEFLAGS may start with bare letters.
  const inherited = makeflags
    .replace(/^(?=[a-zA-Z]+(?:\s|$))/, '-')
    .split(/\s+/)
    .filter((word) => word.startsWith('-'));
  const words = [...inherited, ...args].values();
  for (const word of words) {
    const [, long, attached = ''] = /^--([\w-]*)=?(.*)/s.exec(word) ?? [];
    const short =
      long === undefined
        ? word.replace(/^\/([A-Z])$/, (_, letter: string) => `-${letter.toLowerCase()}`)
        : `-${LONG_FLAGS.get(long) ?? 'O'}${attached}`;
    const [, switches, letter = '', value = ''] = /^-([^CfIoWEjlO]*)(.?)(.*)/s.exec(short) ?? [];
    if (switches === undefined) {
      if (!word.includes('=') && !/^\d+$/.test(word)) goals.push(word);
      continue;
    }
    for (const each of switches) flags.push([each, '']);
    flags.push([letter, value || (/[CfIoWE]/.test(letter) ? (words.next().value ?? '') : '')]);
  }
  const values = (wanted: string) => flags.filter(([letter]) => letter === wanted).map(([, value]) => value);
  return {
    question: values('q').length > 0,
    keepGoing: values('k').length > 0,
    parallel: values('j').some((value) => value !== '1'),
    directories: values('C'),
    makefiles: values('f'),
    goals,
  };
}
