import { format, type ToolFormat } from '../../format';
import { patternOf } from '../shapes';

const SOME = String.raw`[1-9]\d*`;

/** A runner's closing line when something failed. */
interface Total extends Pick<ToolFormat, 'tool' | 'trigger' | 'pattern'> {
  readonly failing: string;
  readonly passing: string;
}

const TOTALS: readonly Total[] = [
  {
    tool: 'pytest',
    trigger: [' failed in ', ' failed, ', ' error in ', ' errors in '],
    pattern: patternOf`^(?:=+ )?(?<message>(?:\d+ \w+, )*${SOME} (?:failed|errors?)\b(?:, \d+ \w+)*) in [\d.]+ ?s`,
    failing: '==== 1 failed, 1 passed in 0.12s ====',
    passing: '1 passed, 1 xfailed in 0.12s',
  },
  {
    tool: 'unittest',
    trigger: 'FAILED (',
    pattern: patternOf`^FAILED \((?:\w+=\d+, )*(?:failures|errors|unexpected successes)=`,
    failing: 'FAILED (failures=2, errors=2)',
    passing: 'OK (expected failures=1)',
  },
  {
    tool: 'go test',
    trigger: 'FAIL\t',
    pattern: patternOf`^FAIL\t\S+(?:\t[\d.]+s| \[\w+ failed\])`,
    failing: 'FAIL\tshop/cart\t0.015s',
    passing: 'ok  \tshop/cart\t0.015s',
  },
  {
    tool: 'cargo test',
    trigger: 'test result: FAILED',
    pattern: patternOf`^(?<message>test result: FAILED\. \d+ passed; \d+ failed)`,
    failing: 'test result: FAILED. 1 passed; 3 failed; 0 ignored',
    passing: 'test result: ok. 1 passed; 0 failed',
  },
  {
    tool: 'jest',
    trigger: ' failed, ',
    pattern: patternOf`^Test(?:s| Suites): +${SOME} failed, `,
    failing: 'Tests:       3 failed, 3 total',
    passing: 'Tests:       3 passed, 3 total',
  },
  {
    tool: 'vitest',
    trigger: [' failed (', ' failed |'],
    pattern: patternOf`^Test(?:s| Files) +${SOME} failed `,
    failing: '      Tests  2 failed (2)',
    passing: '      Tests  2 passed (2)',
  },
  {
    tool: 'mocha',
    trigger: ' failing',
    pattern: patternOf`^${SOME} failing$`,
    failing: '  3 failing',
    passing: '  3 passing (2s)',
  },
  {
    tool: 'tap',
    trigger: ' fail ',
    pattern: patternOf`^[#ℹ] fail +${SOME}$`,
    failing: '# fail 1',
    passing: '# fail 0',
  },
  {
    tool: 'prove',
    trigger: 'Result: FAIL',
    pattern: patternOf`^Result: FAIL$`,
    failing: 'Result: FAIL',
    passing: 'Result: PASS',
  },
  {
    tool: 'ctest',
    trigger: '% tests passed',
    pattern: patternOf`^\d+% tests passed, ${SOME} tests? failed`,
    failing: '0% tests passed, 4 tests failed out of 4',
    passing: '100% tests passed, 0 tests failed out of 4',
  },
  {
    tool: 'catch2',
    trigger: 'test cases: ',
    pattern: patternOf`^(?:\[doctest\] )?test cases: .*\| +${SOME} failed(?! as expected)`,
    failing: 'test cases: 2 | 2 failed',
    passing: 'test cases: 2 | 1 passed | 1 failed as expected',
  },
  {
    tool: 'surefire',
    trigger: 'Tests run: ',
    pattern: patternOf`^Tests run: \d+, +Failures: (?:${SOME}|0, Errors: ${SOME})(?:, \w+: \d+)*$`,
    failing: '[ERROR] Tests run: 1, Failures: 1, Errors: 0, Skipped: 0',
    passing: 'Tests run: 1, Failures: 0, Errors: 0, Skipped: 0',
  },
  {
    tool: 'gradle',
    trigger: ' completed, ',
    pattern: patternOf`^\d+ tests? completed, ${SOME} failed`,
    failing: '1 test completed, 1 failed',
    passing: '2 tests completed, 1 skipped',
  },
  {
    tool: 'rspec',
    trigger: ' failure',
    pattern: patternOf`^\d+ examples?, (?:${SOME} failure|0 failures, ${SOME} error)`,
    failing: '3 examples, 2 failures, 1 pending',
    passing: '3 examples, 0 failures',
  },
  {
    tool: 'minitest',
    trigger: ' assertions, ',
    pattern: patternOf`^\d+ (?:runs|tests), \d+ assertions, (?:${SOME} failures|0 failures, ${SOME} errors)`,
    failing: '2 runs, 1 assertions, 1 failures, 1 errors, 0 skips',
    passing: '2 runs, 1 assertions, 0 failures, 0 errors, 0 skips',
  },
  {
    tool: 'phpunit',
    trigger: ', Assertions: ',
    pattern: patternOf`^Tests: \d+, Assertions: \d+, (?:Errors|Failures): `,
    failing: 'Tests: 3, Assertions: 1, Errors: 1, Failures: 1.',
    passing: 'Tests: 3, Assertions: 1, Risky: 1.',
  },
  {
    tool: 'test runner',
    trigger: ' failure',
    pattern: patternOf`^(?:\d+ \w+, )*\d+ (?:tests?|specs?), ${SOME} failures?\b`,
    failing: '2 tests, 2 failures',
    passing: '2 tests, 0 failures',
  },
  {
    tool: 'dotnet test',
    trigger: 'Failed!  - ',
    pattern: patternOf`^Failed! {2}- Failed: `,
    failing: 'Failed!  - Failed:     1, Passed:     0',
    passing: 'Passed!  - Failed:     0, Passed:     1',
  },
  {
    tool: 'xctest',
    trigger: 'Executed # test',
    pattern: patternOf`^Executed \d+ tests?, with (?:\d+ tests? skipped and )?${SOME} failure`,
    failing: 'Executed 2 tests, with 1 failure (0 unexpected)',
    passing: 'Executed 2 tests, with 0 failures (0 unexpected)',
  },
];

export const TOTAL_FORMATS = TOTALS.map(({ tool, trigger, pattern, failing, passing }) =>
  format({
    tool,
    kind: 'test',
    standing: 'summary',
    trigger,
    pattern,
    examples: [
      [failing, { tool }],
      [passing, null],
    ],
  }),
);
