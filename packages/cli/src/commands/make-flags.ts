import { flagsIn, MAKE_FLAGS, type FlagUse } from '@ci-tools/make';
import type { Inputs } from '@ci-tools/steps';
import { InputError } from '@ci-tools/text';
import { aloneOf, unknownFlag } from '../arguments';

/** make's flags that are inputs of ours, by make's name for them. The others are passed on as they are. */
const INPUTS: Readonly<Record<string, string>> = {
  directory: 'working-directory',
  file: 'makefile',
  jobs: 'jobs',
  'keep-going': 'keep-going',
  'ignore-errors': 'ignore-errors',
  'dry-run': 'dry-run',
  question: 'question',
  silent: 'silent',
  trace: 'trace',
  'output-sync': 'output-sync',
  help: 'help',
};

/** These undo an earlier flag, and are undone by a later one. They reach make too, since MAKEFLAGS may have that flag. */
const UNDOES: Readonly<Record<string, string>> = { 'no-keep-going': 'keep-going', 'no-silent': 'silent' };

/** What one flag becomes. */
interface Respelled {
  readonly ours?: readonly string[];
  readonly passed?: readonly string[];
  /** The input that it sets, or undoes. */
  readonly input?: string;
  readonly tookNext?: boolean;
}

/** Reads a command line by GNU make's rules. Returns it in our own flags, with the rest of make's after `--`. */
export function respellMakeFlags(
  args: readonly string[],
  inputs: Inputs,
  isTarget: (word: string) => boolean,
): string[] {
  const parts: Respelled[] = [];
  let at = 0;
  while (at < args.length && args[at] !== '--') {
    const found = respellWord(args[at] ?? '', args[at + 1], inputs, isTarget);
    parts.push(...found);
    at += found.some(({ tookNext }) => tookNext) ? 2 : 1;
  }
  const isOverruled = ({ input }: Respelled, index: number) =>
    input !== undefined && parts.slice(index + 1).some((later) => later.input === input);
  const ours = parts.flatMap((part) => part.ours ?? []);
  const passed = parts.flatMap((part, index) => (isOverruled(part, index) ? [] : (part.passed ?? [])));
  const rest = [...passed, ...args.slice(at + 1)];
  return rest.length > 0 ? [...ours, '--', ...rest] : ours;
}

function respellWord(
  word: string,
  next: string | undefined,
  inputs: Inputs,
  isTarget: (word: string) => boolean,
): Respelled[] {
  // make ignores a lone dash.
  if (word === '-') return [];
  if (!word.startsWith('-')) return [{ ours: [word] }];
  // `--jobs test` builds "test", as in make. With no such target it is more likely a wrong number.
  if (word === '--jobs' && next !== undefined && /^[^-=]+$/.test(next) && !isTarget(next))
    return [{ ours: [`--jobs=${next}`], tookNext: true }];

  const [, name = '', attached = null] = /^--([^=]+)(?:=(.*))?$/s.exec(word) ?? [];
  if (name === 'json' || Object.hasOwn(inputs, name)) return [asInput(name, `--${name}`, attached, next, inputs)];
  const isSwitchedOff = name.startsWith('no-') && Object.hasOwn(inputs, name.slice(3));
  if (isSwitchedOff && !Object.hasOwn(UNDOES, name)) return [{ ours: [word] }];

  const uses = flagsIn(word, next);
  return uses.map((use, index) => respellUse(use, index === uses.length - 1 ? next : undefined, inputs));
}

function respellUse(use: FlagUse, next: string | undefined, inputs: Inputs): Respelled {
  const { flag, spelling, value, tookNext } = use;
  if (!flag) throw unknownFlag(spelling, knownFlags(inputs), 'To pass it to make, put it after "--".');
  if (flag.value === 'required' && value === null) throw new InputError(`${spelling} needs a value.`);

  const [name = ''] = flag.names;
  const input = INPUTS[name];
  if (input) return asInput(input, spelling, tookNext ? null : value, next, inputs);
  const undone = UNDOES[name];
  if (undone) return { ours: [`--no-${undone}`], passed: [spelling], input: undone };
  return { passed: wordsOf(use, name), tookNext };
}

/** The value is attached, so that nothing which comes to stand behind the flag can be taken for it. */
function asInput(
  name: string,
  spelling: string,
  attached: string | null,
  next: string | undefined,
  inputs: Inputs,
): Respelled {
  const input = inputs[name];
  if (!input) return { ours: [attached === null ? `--${name}` : `--${name}=${attached}`] };
  const alone = aloneOf(input, spelling);
  // A letter is kept, since a message about its value names the flag as it was typed.
  const flag = spelling.startsWith('--') || !input.placeholder ? `--${name}` : spelling;
  const withValue = (value: string) => [flag.startsWith('--') ? `${flag}=${value}` : flag + value];
  if (attached !== null) return { ours: withValue(attached), input: name };
  if (!alone) return { ours: next === undefined ? [flag] : [flag, next], input: name, tookNext: true };
  const tookNext = next !== undefined && alone.takes.test(next);
  return { ours: withValue(tookNext ? next : alone.implied), input: name, tookNext };
}

function wordsOf({ spelling, value, tookNext }: FlagUse, name: string): string[] {
  if (value === null) return [spelling];
  // A blank word would be dropped on the way, and the flag would take the one after it.
  if (value.trim() === '') return [`--${name}=${value}`];
  if (tookNext) return [spelling, value];
  return [spelling.startsWith('--') ? `${spelling}=${value}` : spelling + value];
}

function knownFlags(inputs: Inputs): string[] {
  return [...Object.keys(inputs), 'json', ...MAKE_FLAGS.flatMap(({ names }) => names)].map((name) => `--${name}`);
}
