import path from 'node:path';
import { Evaluator, type World } from '@ci-tools/makefile';
import type { Machine } from '@ci-tools/process';
import type { SeenMake } from './recorder';
import { UNKNOWN } from './words';

const DEFAULT_NAMES = ['GNUmakefile', 'makefile', 'Makefile'];
const LARGEST_FILE = 8_388_608;
/** Lists of headers that a compiler wrote. They are long, and hold no recipe. */
const HEADER_LISTS = /\.(?:d|Po|Plo)$|compiler_depend\.make$/;

/** The built-in variables and rules of GNU make for C and C++, in the words that matter for telling commands apart. */
const BUILT_IN_VARIABLES = `
COMPILE.c ?= $(CC) $(CFLAGS) $(CPPFLAGS) -c
COMPILE.cc ?= $(CXX) $(CXXFLAGS) $(CPPFLAGS) -c
COMPILE.cpp ?= $(COMPILE.cc)
LINK.c ?= $(CC) $(CFLAGS) $(CPPFLAGS) $(LDFLAGS)
LINK.cc ?= $(CXX) $(CXXFLAGS) $(CPPFLAGS) $(LDFLAGS)
LINK.cpp ?= $(LINK.cc)
LINK.o ?= $(CC) $(LDFLAGS)
OUTPUT_OPTION ?= -o $@`;
const BUILT_IN_RULES = [
  ...['c', 'cc', 'cpp'].map((source) => `%.o: %.${source} ; $(COMPILE.${source}) -o $@ $<`),
  ...['o', 'c', 'cc', 'cpp'].map((source) => `%: %.${source} ; $(LINK.${source}) $^ $(LDLIBS) -o $@`),
].join('\n');

/** Reads the Makefiles of a make that was seen. `onShell` is told each command of a `$(shell)`, none of which is run. */
export function evaluate(machine: Machine, make: SeenMake, onShell: (command: string) => void): Evaluator {
  const { folder, request, env } = make;
  const inherited = Object.entries(env).map(([name, value = '']) => [name, value] as const);
  const ambient = new Map([['CXX', 'g++'], ...inherited]);
  ambient.set('CURDIR', folder).set('MAKECMDGOALS', request.goals.join(' '));
  const evaluator = new Evaluator(ambient, request.variables, worldOf(machine, folder, onShell));

  const present = machine.files.list(folder) ?? [];
  const usual = DEFAULT_NAMES.filter((name) => present.includes(name)).slice(0, 1);
  evaluator.evaluate(BUILT_IN_VARIABLES);
  for (const name of request.makefiles.length > 0 ? request.makefiles : usual) evaluator.include(name);
  // Last, since the first pattern that fits is taken.
  evaluator.evaluate(BUILT_IN_RULES);
  return evaluator;
}

function worldOf(machine: Machine, folder: string, onShell: (command: string) => void): World {
  const system = machine.platform === 'darwin' ? 'Darwin' : machine.platform === 'linux' ? 'Linux' : UNKNOWN;
  const answers = new Map([
    ['uname', system],
    ['uname -s', system],
    ['uname -m', machine.system.hardware()],
    ['pwd', folder],
  ]);
  return {
    unknown: UNKNOWN,
    absolute: (name) => path.resolve(folder, name),
    wildcard: (pattern) => matching(machine, folder, pattern),
    read(name) {
      const bytes = HEADER_LISTS.test(name) ? null : machine.files.read(path.resolve(folder, name), LARGEST_FILE);
      return bytes && { name, text: bytes.toString('utf8') };
    },
    shell(command) {
      onShell(command);
      return answers.get(command.replace(/\s*(?:2>|\|\|).*/s, '').trim()) ?? UNKNOWN;
    },
  };
}

/** The files that a pattern with `*` names, spelled as it spells them. */
function matching(machine: Machine, folder: string, pattern: string): string[] {
  const [, before, part, after] = /^((?:[^*]*\/)?)([^/]*\*[^/]*)(.*)$/s.exec(pattern) ?? [];
  if (before === undefined || part === undefined || after === undefined) {
    return machine.files.stat(path.resolve(folder, pattern)) ? [pattern] : [];
  }
  const names = machine.files.list(path.resolve(folder, before)) ?? [];
  const fits = names.filter(
    (name) => !name.startsWith('.') && !name.includes('*') && fitsPieces(name, part.split('*')),
  );
  return fits.flatMap((name) => matching(machine, folder, before + name + after));
}

/** Whether `text` is these pieces in order, with anything between them. There are at least two. */
export function fitsPieces(text: string, pieces: readonly string[]): boolean {
  const [first = '', last = ''] = [pieces[0], pieces.at(-1)];
  let at = first.length;
  for (const piece of pieces.slice(1, -1)) {
    const found = text.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  return text.startsWith(first) && text.endsWith(last) && at + last.length <= text.length;
}
