import type { Block } from '../../block';
import { format, type Reading } from '../../format';
import { between, crashIn, endBefore, placeIn } from './section';
import { wordsOf } from './words';

function readUnittest(block: Block): Reading | null {
  // A line of the test's docstring may come before the rule.
  const rule = block.find(/^-{70}$/, { within: 2 });
  if (!rule) return null;
  const to = endBefore(block, /^={70}$|^Ran \d+ tests? in /, rule.offset + 1);
  const captured = block.find(/^Std(?:out|err):$|>> begin captured/, between(1, to));
  const trace = block.all(/^Traceback \(most/, between(1, captured?.offset ?? to)).at(-1);
  const crash = trace && crashIn(block, trace.offset, to);
  return { ...(crash ?? wordsOf(block, { from: rule.offset + 1 })), to };
}

export const PYTHON_FORMATS = [
  format({
    tool: 'unittest',
    kind: 'test',
    trigger: ['FAIL: ', 'ERROR: '],
    pattern: /^(?:FAIL|ERROR): (?<test>\S+(?= \([\w.]+\))|.+)/,
    read: readUnittest,
    examples: [
      [
        `FAIL: test_total (test_cart.CartTest.test_total)
Adds up.
----------------------------------------------------------------------
Traceback (most recent call last):
  File "/src/test_cart.py", line 5, in test_total
    self.assertEqual(cart.total([1, 2]), 3)
AssertionError: 4 != 3

----------------------------------------------------------------------
Ran 4 tests in 0.002s`,
        { file: '/src/test_cart.py', line: 5, test: 'test_total', message: 'AssertionError: 4 != 3' },
      ],
      ['ERROR: the test expects this line\nok', null],
    ],
  }),
  format({
    tool: 'doctest',
    kind: 'test',
    trigger: 'Failed example:',
    pattern: /^Failed example:$/,
    read(block) {
      const groups = block.match(-1, /^File "(?<file>.+)", line (?<line>\d+), in (?<test>\S+)/);
      if (!groups) return null;
      const to = endBefore(block, /^\*{70}$/);
      const words = crashIn(block, 1, to) ?? wordsOf(block, { until: /^\*{70}$/, lines: 5 });
      return { ...words, ...placeIn({ groups }), test: groups.test, from: -1, to };
    },
    examples: [
      [
        'File "/src/cart.py", line 4, in cart.total\nFailed example:\n    total([1])\nExpected:\n    1\nGot:\n    2',
        { file: '/src/cart.py', line: 4, test: 'cart.total', message: 'total([1]); Expected: 1; Got: 2' },
      ],
    ],
  }),
  format({
    tool: 'tox',
    kind: 'test',
    standing: 'summary',
    trigger: ['InvocationError', ': FAIL code #', ': commands failed'],
    pattern: /^(?:ERROR: +)?(?<message>InvocationError.+|[\w.-]+: (?:FAIL code \d+|commands failed))/,
    examples: [
      ['  py311: FAIL code 1 (0.51=setup[0.02]+cmd[0.49] seconds)', { message: 'py311: FAIL code 1' }],
      ['ERROR: InvocationError for command /usr/bin/false (exited with code 1)', { standing: 'summary' }],
    ],
  }),
];
