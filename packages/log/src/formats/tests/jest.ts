import { REACH, type Block } from '../../block';
import { format, type Reading } from '../../format';
import { readError } from './javascript-error';
import { endBefore } from './section';

const NEXT_IN_JEST = /^● |^(?:PASS|FAIL) |^Test Suites: |^Summary of all|^-{5,}\||^› \d+ snapshot/;
const NOT_A_FAILURE = /^(?:Console|(?:Deprecation|Validation) Warning:?|.+ › (?:skipped|todo))$/;
const VITEST_FRAME = /^❯ (?:.+ )?(?<file>\S+):(?<line>\d+):(?<column>\d+)$/;

function readJest(block: Block): Reading | null {
  const { title = '' } = block.groups;
  // Other programs start a line with this mark too, but not with an indented paragraph after it.
  if (block.line(1) !== '' || block.line(2) === undefined || block.indent(2) < 0) return null;
  const to = endBefore(block, NEXT_IN_JEST);
  if (NOT_A_FAILURE.test(title)) return { standing: 'expected', to };
  const error = readError(block, 1, to);
  const suite = block.find(/^(?:PASS|FAIL) +(?:\S+ +)??(?<file>\S+\.\w+)(?: \(|$)/, { back: true, within: REACH });
  if (!suite && !error.file && !title.endsWith('Error:')) return null;
  const test = /^Test suite failed to run$|Error:$/.test(title) ? undefined : title;
  return { ...error, file: error.file ?? suite?.groups.file, test };
}

function readVitest(block: Block): Reading {
  // Tests that failed alike are listed together, above one error.
  const lastListed = block.run(/^FAIL /);
  const error = readError(block, lastListed + 1, endBefore(block, /^⎯{3,}/), VITEST_FRAME);
  return {
    ...error,
    file: error.file ?? block.groups.suite,
    to: lastListed > 0 ? 0 : error.to,
    ...(lastListed > 0 && { at: 0 }),
  };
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
];
