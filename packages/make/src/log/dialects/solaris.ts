import type { MakeFormat } from '../message';
import { makefileError, report } from './reading';

export const SOLARIS: readonly MakeFormat[] = [
  {
    trigger: 'Command failed for target',
    pattern: /make: (?:Fatal error|Warning): Command failed for target `(?<target>.+)'/,
    read: ({ groups: { target } }) => ({ type: 'afterword', details: { target } }),
    examples: [["make: Fatal error: Command failed for target `t'", { type: 'afterword', details: { target: 't' } }]],
  },
  {
    trigger: "Don't know how to make target",
    pattern: /make: (?:Fatal error|Warning): Don't know how to make target `(?<target>.+)'/,
    read: ({ groups: { target } }) => report({ kind: 'no-rule', target }),
    examples: [["make: Fatal error: Don't know how to make target `x'", { report: { kind: 'no-rule', target: 'x' } }]],
  },
  {
    trigger: 'Fatal error in reader',
    pattern: /make: Fatal error in reader: (?<file>.+), line (?<line>\d+): (?<text>.+)/,
    read: ({ groups: { file, line, text } }) => makefileError({ file, line: Number(line) }, text),
    examples: [['make: Fatal error in reader: Makefile, line 2: Unexpected end of line seen', { report: { line: 2 } }]],
  },
  {
    trigger: 'make: Fatal error',
    pattern: /make: Fatal error: (?:No arguments to build|Can't find `(?<target>.+)')/,
    read: ({ groups: { target } }) => report({ kind: 'no-makefile', target }),
    examples: [['make: Fatal error: No arguments to build', { report: { kind: 'no-makefile' } }]],
  },
];
