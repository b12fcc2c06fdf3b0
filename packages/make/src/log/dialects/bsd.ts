import type { MakeFormat } from '../message';
import { afterPrefix, ANY_PREFIX, endingOf, levelOf, makefileError, numberOf, report } from './reading';

export const OPENBSD: readonly MakeFormat[] = [
  {
    trigger: ['Error # in ', 'Signal SIG', 'Signal # in '],
    pattern:
      /\*\*\* (?:Error (?<code>\d+)|Signal (?<signal>\w+)) in (?:target '(?<bare>.+)'|(?<directory>.+?) \((?:(?<file>[^\s:]+):(?<line>\d+) )?'(?<target>[^']+)'.*?\))(?<note> \(\w+\))?$/,
    read({ groups }) {
      const { directory, file, line, target = groups.bare } = groups;
      return report({ kind: 'recipe', directory, file, line: numberOf(line), target, ...endingOf(groups) });
    },
    examples: [
      ["*** Error 3 in lib (Makefile:7 't')", { report: { directory: 'lib', line: 7, target: 't', exitCode: 3 } }],
      ["*** Signal SIGKILL in target 't' (ignored)", { report: { target: 't', signal: 'SIGKILL', ignored: true } }],
    ],
  },
  {
    trigger: 'Parse error',
    pattern: /^\*\*\* Parse error(?: in (?<directory>[^:]+))?: (?<text>.+) \((?<file>[^:]+):(?<line>\d+)\)$/,
    read: ({ groups: { directory, text, file, line } }) => makefileError({ directory, file, line: Number(line) }, text),
    examples: [
      ["*** Parse error in /a: Need an operator in 'echo' (Makefile:2)", { report: { directory: '/a', line: 2 } }],
    ],
  },
];

/** FreeBSD, NetBSD and bmake. The first is Solaris's too. */
export const BSD: readonly MakeFormat[] = [
  {
    trigger: ['Error code #', 'Signal #'],
    pattern: /\*\*\* (?:\[(?<target>.+)\] )?(?:Error code (?<code>\d+)|Signal (?<signal>\d+))(?<note> \(\w+\))?$/,
    read: (block) =>
      report({ kind: 'recipe', target: block.groups.target, previous: block.line(-1), ...endingOf(block.groups) }),
    examples: [
      ['unfinished*** Error code 3 (continuing)', { report: { exitCode: 3, continuing: true } }],
      ['*** [t] Signal 9', { report: { target: 't', signal: 'SIGKILL' } }],
    ],
  },
  {
    trigger: ': stopped ',
    pattern: afterPrefix(/stopped (?:making ".*" )?in (?<directory>.+)/),
    read: ({ groups }) => ({ type: 'afterword', details: { level: levelOf(groups), directory: groups.directory } }),
    examples: [['make[1]: stopped making "all" in /a', { type: 'afterword', details: { level: 1, directory: '/a' } }]],
  },
  {
    trigger: "don't know how to make",
    pattern: afterPrefix(
      /don't know how to make (?<target>.+?)(?:\. Stop\.?| \(prerequisite of: (?<neededBy>.+)\)| \(continuing\))?$/,
    ),
    read: ({ groups }) =>
      report({ kind: 'no-rule', level: levelOf(groups), target: groups.target, neededBy: groups.neededBy }),
    examples: [
      ["bmake: don't know how to make x. Stop", { report: { kind: 'no-rule', target: 'x' } }],
      ["make: don't know how to make x (prerequisite of: all)", { report: { target: 'x', neededBy: 'all' } }],
    ],
  },
  {
    trigger: ANY_PREFIX,
    pattern: afterPrefix(/(?:"(?<quoted>.+)" line |(?<file>\/[^:]+):)(?<line>\d+): (?!warning)(?<text>.+)/),
    read({ groups }) {
      const { file = groups.quoted, line, text } = groups;
      return makefileError({ level: levelOf(groups), file, line: Number(line) }, text);
    },
    examples: [
      ['make: "/a/Makefile" line 2: Need an operator', { report: { file: '/a/Makefile', text: 'missing separator' } }],
      ['make[1]: /a/Makefile:2: Unclosed variable', { report: { level: 1, line: 2 } }],
      ['make: "/a/Makefile" line 2: warning: duplicate script', null],
    ],
  },
  {
    trigger: ['no target to make', ': cannot open '],
    pattern: afterPrefix(/(?:no target to make|cannot open (?<target>.+?))\.?$/),
    read: ({ groups }) => report({ kind: 'no-makefile', level: levelOf(groups), target: groups.target }),
    examples: [
      ['make: no target to make.', { report: { kind: 'no-makefile' } }],
      ['make: cannot open gone.mk.', { report: { target: 'gone.mk' } }],
    ],
  },
];
