import { format } from '../../format';
import { patternOf } from '../shapes';

const PROGRAMS = [
  'awk',
  'cat',
  'chmod',
  'chown',
  'cmp',
  'cp',
  'diff',
  'find',
  'grep',
  'gunzip',
  'gzip',
  'head',
  'install',
  'ln',
  'ls',
  'mkdir',
  'mv',
  'patch',
  'rm',
  'rmdir',
  'sed',
  'sort',
  'stat',
  'strip',
  'tail',
  String.raw`tar(?: \(child\))?`,
  'tee',
  'touch',
  'unzip',
  'wc',
];
const COMPLAINTS = [
  'No such file or directory',
  'File exists',
  'Not a directory',
  'Is a directory',
  'Directory not empty',
  'Text file busy',
  'missing operand',
  'missing file operand',
  'missing destination file operand',
  'are the same file',
  'omitting directory',
  'is not a directory',
  'not in gzip format',
  'invalid option',
  'illegal option',
  'unrecognized option',
  '-e expression ',
  'cannot find or open',
];

export const PROGRAM_FORMATS = [
  format({
    tool: 'cp',
    kind: 'shell',
    standing: 'suspect',
    trigger: COMPLAINTS,
    pattern: patternOf`^(?:/[\w/]{0,40}/)?(?<program>${PROGRAMS.join('|')}): (?!warning)`,
    read: ({ groups }) => ({ tool: groups.program?.split(' ')[0] }),
    examples: [
      [
        "cp: cannot stat 'out/app': No such file or directory",
        { tool: 'cp', message: "cp: cannot stat 'out/app': No such file or directory" },
      ],
      ["/usr/bin/mkdir: cannot create directory 'out': File exists", { kind: 'shell' }],
      ['checking for a.h: No such file or directory', null],
    ],
  }),
  format({
    tool: 'patch',
    kind: 'shell',
    standing: 'suspect',
    trigger: ' FAILED at #',
    pattern: /^Hunk #\d+ FAILED at (?<line>\d+)/,
    read(block) {
      const patching = block.find(/^(?:patching|checking) file '?(?<file>.+?)'?$/, { back: true });
      const to = block.run(/^Hunk #|^\d+ out of \d+ hunks? FAILED/);
      return patching ? { file: patching.groups.file, message: 'the patch does not apply', to } : null;
    },
    examples: [
      [
        'patching file src/a.c\nHunk #1 succeeded at 4 (offset 1 line).\nHunk #2 FAILED at 31.',
        { file: 'src/a.c', line: 31, message: 'the patch does not apply' },
      ],
    ],
  }),
];
