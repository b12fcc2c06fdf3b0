import { format } from '../../format';
import { patternOf, PLACE } from '../shapes';

const C_PLACE = String.raw`(?<file>(?:[A-Za-z]:)?[^\s:][^:]{0,400}\.(?:[ch](?:pp|xx)?|cc|hh|mm?|cu)):(?<line>\d+)(?::(?<column>\d+))?`;
/** These give no column, and without one the line could be a test's. */
const WHOLE_LINE_LINTERS = ['gofmt', 'goimports', 'gofumpt', 'gci', 'lll', 'funlen', 'dupl', 'godox'];

export const COMPILED_LINTERS = [
  format({
    tool: 'golangci-lint',
    kind: 'lint',
    trigger: ['.go:#:#: ', ...WHOLE_LINE_LINTERS.map((name) => ` (${name})`)],
    pattern: patternOf`^(?<file>[^\s:]+\.go):(?<line>\d+)(?::(?<column>\d+)|(?=: .* \((?:${WHOLE_LINE_LINTERS.join('|')})\)$)): (?<message>.+ \((?:[a-z][a-z\d]{2,24}|(?<check>(?:S[AT]?|U|QF)\d{4}))\))$`,
    read: ({ groups }) => (groups.check ? { tool: 'staticcheck' } : {}),
    examples: [
      ['cart/c.go:6:9: Error return value of `f.Close` is not checked (errcheck)', { tool: 'golangci-lint', line: 6 }],
      ['cart/c.go:6: File is not `gofmt`-ed with `-s` (gofmt)', { line: 6 }],
      ['cart/c.go:2:6: func f is unused (U1000)', { tool: 'staticcheck' }],
      ['    c_test.go:6: retrying (attempt)', null],
    ],
  }),
  format({
    tool: 'clippy',
    kind: 'lint',
    trigger: ['error: ', 'warning: '],
    pattern: /^(?<severity>error|warning): (?<message>.+)/,
    read(block) {
      const place = block.match(1, patternOf`^--> ${PLACE}$`);
      const link = place && block.find(/rust-clippy\/\S+#(?<lint>\w+)$/, { until: /^$/ });
      if (!link) return null;
      const source = block.match(3, /^\d+ \|(?: [/|])? ?(?<source>.*)/)?.source;
      const message = `${block.groups.message ?? ''} (clippy::${link.groups.lint ?? ''})`;
      return { ...place, message, source, to: block.run(/./) };
    },
    examples: [
      [
        `error: unneeded \`return\` statement
 --> src/lib.rs:4:5
  |
4 |     return 4;
  |     ^^^^^^^^
  |
  = help: for further information visit https://rust-lang.github.io/rust-clippy/master/index.html#needless_return`,
        { file: 'src/lib.rs', line: 4, message: 'unneeded `return` statement (clippy::needless_return)' },
      ],
    ],
  }),
  format({
    tool: 'clang-tidy',
    kind: 'lint',
    trigger: ',-warnings-as-errors]',
    pattern: patternOf`^${PLACE}: error: (?<message>.+,-warnings-as-errors\])$`,
    examples: [['a.cc:3:9: error: use nullptr [modernize-use-nullptr,-warnings-as-errors]', { file: 'a.cc', line: 3 }]],
  }),
  format({
    tool: 'cppcheck',
    kind: 'lint',
    // It exits with 0 unless it is told otherwise.
    standing: 'suspect',
    trigger: [': error: ', ': style: ', ': performance: ', ': portability: '],
    pattern: patternOf`^${C_PLACE}: (?:error|style|performance|portability): (?<message>.+ \[[a-z][A-Za-z\d]+\])$`,
    read: (block) => ({ to: block.match(2, /^\^$/) ? 2 : 0 }),
    examples: [
      [
        "a.c:1:23: error: Array 'a[1]' accessed at index 2, which is out of bounds. [arrayIndexOutOfBounds]",
        { line: 1 },
      ],
    ],
  }),
  format({
    tool: 'cpplint',
    kind: 'lint',
    trigger: ['  [whitespace/', '  [build/', '  [readability/', '  [runtime/', '  [legal/'],
    pattern: patternOf`^${C_PLACE}: {2}(?<message>.+\[\w+\/\w+\]) \[\d\]$`,
    examples: [['a.cc:3:  Missing space before {  [whitespace/braces] [5]', { file: 'a.cc', line: 3 }]],
  }),
  format({
    tool: 'checkstyle',
    kind: 'lint',
    trigger: '.java:#:',
    pattern:
      /^(?:\[ant:checkstyle\] )?\[(?<severity>ERROR|WARN)\] (?<file>.{1,400}\.java):(?<line>\d+)(?::(?<column>\d+))?: (?<message>.+ \[[A-Z]\w+\])$/,
    examples: [
      ['[ERROR] /src/A.java:1:11: Missing a Javadoc comment. [JavadocVariable]', { file: '/src/A.java', line: 1 }],
    ],
  }),
  format({
    tool: 'swiftlint',
    kind: 'lint',
    trigger: ' Violation: ',
    pattern: patternOf`^${PLACE}: (?<severity>error|warning): (?<message>[\w -]+ Violation: .+)`,
    examples: [
      ['/src/Cart.swift:3:9: error: Force Cast Violation: Force casts should be avoided (force_cast)', { line: 3 }],
    ],
  }),
  format({
    tool: 'dart analyze',
    kind: 'lint',
    trigger: '.dart:#:#',
    pattern:
      /^(?<severity>error|warning|info) [•-] (?:(?<before>.+?) [•-] )?(?<file>\S+\.dart):(?<line>\d+):(?<column>\d+) [•-] (?<after>.+)/,
    read: ({ groups }) => ({ message: groups.before ?? groups.after }),
    examples: [
      [
        "  error • Undefined name 'x' • lib/cart.dart:3:9 • undefined_identifier",
        { line: 3, message: "Undefined name 'x'" },
      ],
    ],
  }),
];
