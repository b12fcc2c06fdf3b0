import type { MakeFormat } from '../message';
import { makefileError, report } from './reading';

/** Its numbers are the same in every language. */
export const NMAKE: readonly MakeFormat[] = [
  {
    trigger: 'U1077',
    pattern: /^NMAKE ?: .*U1077: '(?<text>.*)'\s?: .*'(?<code>0x[\da-f]+)'/i,
    read: ({ groups: { text, code } }) => report({ kind: 'recipe', text, exitCode: Number(code) }),
    examples: [["NMAKE : fatal error U1077: 'cl' : return code '0x2'", { report: { text: 'cl', exitCode: 2 } }]],
  },
  {
    trigger: 'U1073',
    pattern: /^NMAKE ?: .*U1073: .*? ['"](?<target>.+)['"]/,
    read: ({ groups: { target } }) => report({ kind: 'no-rule', target }),
    examples: [["NMAKE : fatal error U1073: don't know how to make 'x'", { report: { kind: 'no-rule', target: 'x' } }]],
  },
  {
    trigger: ['U1064', 'U1052'],
    pattern: /^NMAKE ?: .*U10(?:64|52): (?:.*?'(?<target>.+)')?/,
    read: ({ groups: { target } }) => report({ kind: 'no-makefile', target }),
    examples: [["NMAKE : fatal error U1052: file 'gone.mk' not found", { report: { target: 'gone.mk' } }]],
  },
  {
    trigger: 'fatal error U#',
    pattern: /^(?<file>\S.*?)\((?<line>\d+)\) ?: fatal error U\d+: (?<text>.+)/,
    read: ({ groups: { file, line, text } }) => makefileError({ file, line: Number(line) }, text),
    examples: [
      ['makefile(2) : fatal error U1034: syntax error : separator missing', { report: { text: 'missing separator' } }],
    ],
  },
];
