import { REACH, type Block } from '../../block';
import { format, type Reading } from '../../format';
import { readError } from './javascript-error';
import { between, endBefore } from './section';

const NEXT_IN_JEST = /^● |^(?:PASS|FAIL) |^Test Suites: |^Summary of all|^-{5,}\||^› \d+ snapshot/;
const NOT_A_FAILURE = /^(?:Console|(?:Deprecation|Validation) Warning:?|.+ › (?:skipped|todo))$/;
const BABEL_ERROR = /^SyntaxError: (?<file>\S+): (?<message>.+) \((?<line>\d+):(?<column>\d+)\):?$/;
const TYPESCRIPT_ERROR = /^(?<file>\S+):(?<line>\d+):(?<column>\d+) - error (?<message>TS\d+: .+)/;
const VITEST_FRAME = /^❯ (?:.+ )?(?<file>\S+):(?<line>\d+):(?<column>\d+)$/;

/** A file that Babel or TypeScript refused. Jest puts a page of general advice before Babel's message. */
function readUnparsed(block: Block, to: number): Reading {
  const details = block.find(/^Details:$/, between(1, to));
  const search = between(details?.offset ?? 1, to);
  const placed = block.find(BABEL_ERROR, search) ?? block.find(TYPESCRIPT_ERROR, search);
  if (placed) return { ...placed.groups, at: placed.offset };
  const thrown = details && block.find(/^SyntaxError: /, search);
  return thrown ? { message: thrown.text, at: thrown.offset } : {};
}

function readJest(block: Block): Reading | null {
  const { title = '' } = block.groups;
  // Other programs start a line with this mark too, but not with an indented paragraph after it.
  if (block.line(1) !== '' || block.line(2) === undefined || block.indent(2) < 0) return null;
  const to = endBefore(block, NEXT_IN_JEST);
  if (NOT_A_FAILURE.test(title)) return { standing: 'expected', to };
  const error = { ...readError(block, 1, to), ...readUnparsed(block, to) };
  const suite = block.find(/^(?:PASS|FAIL) +(?:\S+ +)??(?<file>\S+\.\w+)(?: \(|$)/, { back: true, within: REACH });
  if (!suite && !error.file && !title.endsWith('Error:')) return null;
  const test = /^Test suite failed to run$|Error:$/.test(title) ? undefined : title;
  return { ...error, file: error.file ?? suite?.groups.file, test };
}

function readVitest(block: Block): Reading {
  // Tests that failed alike are listed together, above one error. The last of them claims its lines.
  const lastListed = block.run(/^FAIL /);
  const error = readError(block, lastListed + 1, endBefore(block, /^⎯{3,}/), VITEST_FRAME);
  const placed = { ...error, file: error.file ?? block.groups.suite };
  return lastListed > 0 ? { ...placed, at: 0, to: 0 } : placed;
}

export const JEST_FORMATS = [
  format({
    tool: 'jest',
    kind: 'test',
    trigger: '● ',
    pattern: /^● (?<title>\S.*)/,
    read: readJest,
    examples: [
      [
        `FAIL ./cart.test.js
  ● cart › adds

    expect(received).toBe(expected) // Object.is equality

    Expected: 3
    Received: 4

    > 3 |   expect(total).toBe(3);
        |                 ^

      at Object.toBe (cart.test.js:3:17)`,
        {
          file: 'cart.test.js',
          line: 3,
          test: 'cart › adds',
          message: 'expect(received).toBe(expected); Expected: 3; Received: 4',
        },
      ],
      [
        'FAIL cart.test.js\n  ● Test suite failed to run\n\n    Your test suite must contain at least one test.',
        { file: 'cart.test.js', test: undefined, message: 'Your test suite must contain at least one test.' },
      ],
      [
        'PASS a.test.js\n  ● Console\n\n    console.error\n      Error: expected\n      at Object.error (a.test.js:3:32)',
        { standing: 'expected' },
      ],
      [
        'FAIL a.test.js\n  ● Test suite failed to run\n\n    Jest encountered an unexpected token\n\n    Details:\n\n    SyntaxError: /src/a.js: Unexpected token (2:0)',
        { file: '/src/a.js', line: 2, message: 'Unexpected token' },
      ],
      ['● db.service - The database\n     Loaded: loaded', null],
    ],
  }),
  format({
    tool: 'jest',
    kind: 'test',
    trigger: ['No tests found, exiting', 'No test files found, exiting'],
    pattern: /^(?<message>No test(?:s| (?<byVitest>files)) found), exiting with code 1/,
    read: ({ groups }) => (groups.byVitest ? { tool: 'vitest' } : {}),
    examples: [['No tests found, exiting with code 1', { message: 'No tests found' }]],
  }),
  format({
    tool: 'vitest',
    kind: 'test',
    trigger: 'FAIL  ',
    pattern: /^FAIL {2}(?:\|[^|]+\| | \S+ {2})?(?<suite>\S+) (?:> (?<test>.+)|\[ \S+ \])$/,
    read: readVitest,
    examples: [
      [
        ` FAIL  cart.test.ts > cart > adds
AssertionError: expected 4 to be 3 // Object.is equality

 ❯ cart.test.ts:3:34`,
        { file: 'cart.test.ts', line: 3, test: 'cart > adds', message: 'AssertionError: expected 4 to be 3' },
      ],
      [
        " FAIL  cart.test.ts [ cart.test.ts ]\nError: Cannot find package 'shopkit'",
        { file: 'cart.test.ts', message: "Error: Cannot find package 'shopkit'" },
      ],
    ],
  }),
  format({
    tool: 'vitest',
    kind: 'test',
    trigger: ['Uncaught Exception ⎯', 'Unhandled Rejection ⎯', 'Unhandled Error ⎯', 'Startup Error ⎯'],
    pattern: /^⎯+ [\w ]+ ⎯+$/,
    read: (block) => readError(block, 1, endBefore(block, /^⎯{3,}/), VITEST_FRAME),
    examples: [
      [
        '⎯⎯⎯⎯⎯ Uncaught Exception ⎯⎯⎯⎯⎯\nError: late\n ❯ Timeout._onTimeout a.test.js:2:42',
        { line: 2, message: 'Error: late' },
      ],
    ],
  }),
];
