import { format } from '../../format';
import { between, endBefore } from './section';
import { sentenceOf, wordsOf } from './words';

export const SCRIPT_TEST_FORMATS = [
  format({
    tool: 'shunit2',
    kind: 'test',
    trigger: 'ASSERT:',
    pattern: /^ASSERT:(?<message>.*)/,
    read(block) {
      const test = block.find(/^test\w*$/, { back: true, within: 20 })?.text;
      return test ? { test, to: block.run(/^shunit2:ERROR /) } : null;
    },
    examples: [
      ['testAdds\nASSERT:expected:<3> but was:<4>', { test: 'testAdds', message: 'expected:<3> but was:<4>' }],
    ],
  }),
  format({
    tool: 'tcltest',
    kind: 'test',
    trigger: '==== Contents of test case:',
    pattern: /^==== Contents of test case:$/,
    read(block) {
      const test = block.match(-1, /^==== (?<test>.+) FAILED$/)?.test;
      const to = endBefore(block, /^==== \S+ FAILED$/) + 1;
      const result = block.find(/^---- /, between(1, to));
      const { message, at } = wordsOf(block, { from: result?.offset, until: /^==== /, lines: 4 });
      return { test, message: message?.replaceAll('---- ', ''), from: -1, at, to };
    },
    examples: [
      [
        `==== cart-1 adds FAILED
==== Contents of test case:
expr 2+2
---- Result was:
4
---- Result should have been (exact matching):
3
==== cart-1 FAILED`,
        { test: 'cart-1 adds', message: 'Result was: 4; Result should have been (exact matching): 3' },
      ],
    ],
  }),
  format({
    tool: 'ert',
    kind: 'test',
    trigger: ' condition:',
    pattern: /^Test (?<test>\S+) condition:$/,
    read(block) {
      const verdict = block.find(/^(?<word>FAILED|failed) +\d+\/\d+ +\S+(?:.* at (?<file>\S+):(?<line>\d+))?/);
      if (!verdict) return null;
      // A test that was expected to fail has its verdict in lower case.
      if (verdict.groups.word === 'failed') return { standing: 'expected', to: verdict.offset };
      const condition = block.all(/./, between(1, Math.min(verdict.offset - 1, 8))).map(({ text }) => text);
      return {
        file: verdict.groups.file,
        line: verdict.groups.line,
        message: condition.join(' '),
        at: 1,
        to: verdict.offset,
      };
    },
    examples: [
      [
        'Test adds condition:\n    (void-function total)\n   FAILED  1/1  adds (0.000100 sec) at cart-test.el:3',
        { file: 'cart-test.el', line: 3, test: 'adds', message: '(void-function total)' },
      ],
    ],
  }),
  format({
    tool: 'julia',
    kind: 'test',
    trigger: ['Test Failed at ', 'Error During Test at '],
    pattern: /^(?:(?<test>.+): )?(?:Test Failed|Error During Test) at (?<file>\S+\.jl):(?<line>\d+)$/,
    read(block) {
      const lines = block.all(/./, { within: 3, until: /^Stacktrace:|^$/ });
      return { message: sentenceOf(lines.map(({ text }) => text)), to: lines.length };
    },
    examples: [
      [
        'adds: Test Failed at /src/test/runtests.jl:4\n  Expression: total == 3\n   Evaluated: 4 == 3',
        { line: 4, test: 'adds', message: 'Expression: total == 3; Evaluated: 4 == 3' },
      ],
    ],
  }),
];
