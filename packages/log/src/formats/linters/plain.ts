import { format } from '../../format';
import { isOwnFile } from '../../frames';

/** What follows a place in a compiler's notes and in stack traces. */
const NOT_A_FAULT =
  /^(?:\s{2}|(?:note|info|hint|help|remark|warning|in)\b|\(.*\)$|\w*Warning: |\d+[: -])|\(warning\)$/i;

export const PLAIN_FORMATS = [
  format({
    tool: 'lint',
    kind: 'lint',
    pattern:
      /^(?<file>(?:[A-Za-z]:)?[\w.@+~/\\-]{0,400}(?:\.[A-Za-z]\w{0,9}|[Mm]akefile|Dockerfile)):(?<line>\d+):(?:(?<column>\d+):)? ?(?<message>.*\S.*)/,
    read({ groups: { file = '', column, message = '' } }) {
      const isMakes = /akefile$|\.mk$/.test(file) && column === undefined;
      if (isMakes || file.endsWith('_test.go') || !isOwnFile(file) || NOT_A_FAULT.test(message)) return null;
      // Loggers and grep print a file and a line too, but no column.
      return column === undefined ? { standing: 'suspect' } : {};
    },
    examples: [
      ["a.py:5:7: undefined name 'x'", { file: 'a.py', line: 5, column: 7, standing: 'cause' }],
      ['README.md:21:Line longer than 80 characters.', { file: 'README.md', line: 21, standing: 'suspect' }],
      ['a.cc:6:12:   required from here', null],
      ["a.rb:4:in `total'", null],
      ['a.py:3: DeprecationWarning: old', null],
      ["Makefile:3: recipe for target 'test' failed", null],
    ],
  }),
];
