import type { Block } from '../../block';
import { format, type Reading } from '../../format';

const FRAME = /^==\d+== +(?:at|by) 0x\w+: .+ \((?<file>[^\s:]+):(?<line>\d+)\)$/;
/** valgrind's own files and glibc's, which a frame names without a folder. */
const NOT_OWN = /^(?:vg_\w+|str\w+|mem\w+|v?f?printf[\w-]*|io\w+|(?:gen|file)ops|libc[\w-]+)\.[chS]$/;

function readError(block: Block): Reading {
  const frames = block.all(FRAME, { until: /^==\d+== ?$|^(?!==)/ });
  const own = frames.find(({ groups }) => !NOT_OWN.test(groups.file ?? ''));
  const end = block.find(/^==\d+== ERROR SUMMARY: /, { within: 200 });
  return { ...own?.groups, to: end?.offset ?? frames.at(-1)?.offset };
}

export const VALGRIND_FORMATS = [
  format({
    tool: 'valgrind',
    kind: 'crash',
    // It passes on the program's exit status, unless it is given --error-exitcode.
    standing: 'suspect',
    trigger: [
      '== Invalid ',
      '== Conditional jump',
      '== Use of uninit',
      '== Mismatched free',
      '== Syscall param',
      'are definitely lost in',
    ],
    pattern: /^==\d+== (?<message>\S.*?)(?: in loss record .*)?$/,
    read: readError,
    examples: [
      ['==9040== Invalid write of size 4\n==9040==    at 0x109157: main (v.c:3)', { file: 'v.c', line: 3 }],
      [
        `==9040== 4 bytes in 1 blocks are definitely lost in loss record 1 of 1
==9040==    at 0x48417B4: malloc (vg_replace_malloc.c:381)
==9040==    by 0x10914A: main (v.c:2)`,
        { file: 'v.c', line: 2, message: '4 bytes in 1 blocks are definitely lost' },
      ],
    ],
  }),
];
