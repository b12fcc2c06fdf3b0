import { format } from '../../format';

const SOME = String.raw`[1-9]\d*`;

/** A runner's closing line when something failed: the tool, its triggers, the pattern, and a failing and a passing line. */
const TOTALS: readonly (readonly [string, string | string[], string, string, string])[] = [
  [
    'pytest',
    [' failed in ', ' failed, ', ' error in ', ' errors in '],
    String.raw`(?:=+ )?(?<message>(?:\d+ \w+, )*${SOME} (?:failed|errors?)\b(?:, \d+ \w+)*) in [\d.]+ ?s`,
    '==== 1 failed, 1 passed in 0.12s ====',
    '1 passed, 1 xfailed in 0.12s',
  ],
  [
    'unittest',
    'FAILED (',
    String.raw`FAILED \((?:\w+=\d+, )*(?:failures|errors|unexpected successes)=`,
    'FAILED (failures=2, errors=2)',
    'OK (expected failures=1)',
  ],
  [
    'go test',
    'FAIL\t',
    String.raw`FAIL\t\S+(?:\t[\d.]+s| \[\w+ failed\])`,
    'FAIL\tshop/cart\t0.015s',
    'ok  \tshop/cart\t0.015s',
  ],
  [
    'cargo test',
    'test result: FAILED',
    String.raw`(?<message>test result: FAILED\. \d+ passed; \d+ failed)`,
    'test result: FAILED. 1 passed; 3 failed; 0 ignored',
    'test result: ok. 1 passed; 0 failed',
  ],
  [
    'jest',
    ' failed, ',
    String.raw`Test(?:s| Suites): +${SOME} failed, `,
    'Tests:       3 failed, 3 total',
    'Tests:       3 passed, 3 total',
  ],
  [
    'vitest',
    [' failed (', ' failed |'],
    String.raw`Test(?:s| Files) +${SOME} failed `,
    '      Tests  2 failed (2)',
    '      Tests  2 passed (2)',
  ],
  ['mocha', ' failing', `${SOME} failing$`, '  3 failing', '  3 passing (2s)'],
  ['tap', ' fail ', `[#ℹ] fail +${SOME}$`, '# fail 1', '# fail 0'],
  ['prove', 'Result: FAIL', 'Result: FAIL$', 'Result: FAIL', 'Result: PASS'],
  [
    'ctest',
    '% tests passed',
    String.raw`\d+% tests passed, ${SOME} tests? failed`,
    '0% tests passed, 4 tests failed out of 4',
    '100% tests passed, 0 tests failed out of 4',
  ],
  [
    'catch2',
    'test cases: ',
    String.raw`(?:\[doctest\] )?test cases: .*\| +${SOME} failed(?! as expected)`,
    'test cases: 2 | 2 failed',
    'test cases: 2 | 1 passed | 1 failed as expected',
  ],
  [
    'surefire',
    'Tests run: ',
    String.raw`Tests run: \d+, +Failures: (?:${SOME}|0, Errors: ${SOME})(?:, \w+: \d+)*$`,
    '[ERROR] Tests run: 1, Failures: 1, Errors: 0, Skipped: 0',
    'Tests run: 1, Failures: 0, Errors: 0, Skipped: 0',
  ],
  [
    'gradle',
    ' completed, ',
    String.raw`\d+ tests? completed, ${SOME} failed`,
    '1 test completed, 1 failed',
    '2 tests completed, 1 skipped',
  ],
  [
    'rspec',
    ' failure',
    String.raw`\d+ examples?, (?:${SOME} failure|0 failures, ${SOME} error)`,
    '3 examples, 2 failures, 1 pending',
    '3 examples, 0 failures',
  ],
  [
    'minitest',
    ' assertions, ',
    String.raw`\d+ (?:runs|tests), \d+ assertions, (?:${SOME} failures|0 failures, ${SOME} errors)`,
    '2 runs, 1 assertions, 1 failures, 1 errors, 0 skips',
    '2 runs, 1 assertions, 0 failures, 0 errors, 0 skips',
  ],
  [
    'phpunit',
    ', Assertions: ',
    String.raw`Tests: \d+, Assertions: \d+, (?:Errors|Failures): `,
    'Tests: 3, Assertions: 1, Errors: 1, Failures: 1.',
    'Tests: 3, Assertions: 1, Risky: 1.',
  ],
  [
    'test runner',
    ' failure',
    String.raw`(?:\d+ \w+, )*\d+ (?:tests?|specs?), ${SOME} failures?\b`,
    '2 tests, 2 failures',
    '2 tests, 0 failures',
  ],
  [
    'dotnet test',
    'Failed!  - ',
    'Failed! {2}- Failed: ',
    'Failed!  - Failed:     1, Passed:     0',
    'Passed!  - Failed:     0, Passed:     1',
  ],
  [
    'xctest',
    'Executed # test',
    String.raw`Executed \d+ tests?, with (?:\d+ tests? skipped and )?${SOME} failure`,
    'Executed 2 tests, with 1 failure (0 unexpected)',
    'Executed 2 tests, with 0 failures (0 unexpected)',
  ],
];

export const TOTAL_FORMATS = TOTALS.map(([tool, trigger, source, failing, passing]) =>
  format({
    tool,
    kind: 'test',
    standing: 'summary',
    trigger,
    pattern: new RegExp(`^${source}`),
    examples: [
      [failing, { tool }],
      [passing, null],
    ],
  }),
);
