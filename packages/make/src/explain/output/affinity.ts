import type { Finding } from '@ci-tools/log';

/** The programs that print a format's messages, where they are not called as the format is. */
const PROGRAMS: readonly (readonly [tool: RegExp, program: RegExp])[] = [
  [/^(?:cc|c\+\+|ld|compiler)$/, /^(?:[\w.-]+-)?(?:cc|gcc|[gc]\+\+|clang(?:\+\+)?|gfortran|ld)(?:-[\d.]+)?$/],
  [/^(?:rustc?|cargo|nextest)$/, /^(?:cargo|rustc)$/],
  [/^(?:maven|surefire)$/, /^mvnw?$/],
  [/^gradle$/, /^gradlew?$/],
  [/^(?:flake8|ruff)$/, /^(?:flake8|ruff|pycodestyle|pyflakes)$/],
  [/^clippy$/, /^cargo$/],
  [/^pytest$/, /^py\.?test(?:-3)?$/],
];

/** Formats that no program of their name prints. In a command, these words mean something else. */
const NO_PROGRAMS = ['automake', 'check', 'lint', 'link', 'assert'];

/** The words of a command, and the last part of each path among them. */
export function namesIn(command: string): Set<string> {
  const words = command.split(/[\s"'`;&|()<>=]+/).map((word) => word.replace(/^\.\//, ''));
  return new Set([...words, ...words.map(baseNameOf)]);
}

/** Whether a command runs the tool that a finding is from, or the program that it misses. */
export function namesTool(names: ReadonlySet<string>, { tool, missing }: Finding): boolean {
  if (missing?.type === 'program') return names.has(missing.name.replace(/^\.\//, ''));
  const [word = ''] = tool.toLowerCase().split(' ');
  if (NO_PROGRAMS.includes(word)) return false;
  const program = PROGRAMS.find(([pattern]) => pattern.test(word))?.[1];
  const isVersioned = (name: string) => name.startsWith(word) && /^-?[\d.]*$/.test(name.slice(word.length));
  return [...names].some((name) => program?.test(name) ?? isVersioned(name));
}

/** Whether a command is given the file that a finding is about, or the folder that it is in. */
export function namesFile(names: ReadonlySet<string>, { file }: Finding): boolean {
  if (file === undefined) return false;
  const path = file.replace(/^\.\//, '');
  const isAround = (name: string) => name !== '' && path.startsWith(`${name.replace(/\/(?:\.\.\.)?$/, '')}/`);
  return names.has(path) || names.has(baseNameOf(path)) || [...names].some(isAround);
}

/** Whether a target is named after a finding's file, as `cart.o` and `cart.c.o` are after `cart.c`. */
export function isBuiltFrom(target: string, { file }: Finding): boolean {
  const stemOf = (path: string) => baseNameOf(path).replace(/\..*/, '');
  return file !== undefined && stemOf(file) === stemOf(target);
}

export function baseNameOf(path: string): string {
  return path.slice(path.search(/[^/\\]*$/));
}
