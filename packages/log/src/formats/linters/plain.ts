import type { Block } from '../../block';
import { format, type Reading } from '../../format';
import { isOwnFile } from '../../frames';

/** What follows a place in a compiler's notes and in stack traces. */
const NOT_A_FAULT =
  /^(?:\s{2}|(?:note|info|hint|help|remark|warning|in|installing)\b|\(.*\)$|\w*Warning: |\{?\d+[: -])|\(warning\)$/i;

const unescape = (text = '') => text.replace(/%(?:0D|0A|3A|2C|25)/g, decodeURIComponent).replace(/\s+/g, ' ');

/** Some linters print this in place of their own format when they find themselves in GitHub Actions. */
function readWorkflowCommand({ groups: { properties = '', text } }: Block): Reading | null {
  const valueOf = (name: string) => new RegExp(`(?:^|,)${name}=([^,]+)`).exec(properties)?.[1];
  const file = valueOf('file');
  return file ? { file: unescape(file), line: valueOf('line'), column: valueOf('col'), message: unescape(text) } : null;
}

export const PLAIN_FORMATS = [
  format({
    tool: 'lint',
    kind: 'lint',
    trigger: '::error ',
    pattern: /^::error (?<properties>.{1,1000}?)::(?:\S*\d:\d+:? )?(?<text>.+)/,
    read: readWorkflowCommand,
    examples: [
      [
        '::error file=a.yml,line=1,col=4::1:4 [colons] too many spaces after colon',
        { file: 'a.yml', line: 1, column: 4, message: '[colons] too many spaces after colon' },
      ],
    ],
  }),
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
      ["configure.ac:2: installing './missing'", null],
      ['a.py:3: DeprecationWarning: old', null],
      ["Makefile:3: recipe for target 'test' failed", null],
    ],
  }),
];
