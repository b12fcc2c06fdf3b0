import type { Block } from '../../block';
import { format, type Reading } from '../../format';
import { ownFrame } from '../crashes/own-frame';
import { between, endBefore, placeIn } from './section';
import { wordsOf } from './words';

/** The frames of the runtime and of test frameworks have paths too, when their symbols are there. */
const FRAME = /^at (?!(?:System|Microsoft|Xunit|NUnit|FluentAssertions)\.).+ in (?<file>.+):(?:line )?(?<line>\d+)$/;

function readFailure(block: Block, from: number): Reading {
  const trace = block.find(/^at /, { until: /^(?:Failed|Passed|Skipped)\b/i });
  const to = trace ? block.run(/^at |^--- End of/, trace.offset) : from;
  const words = wordsOf(block, { from, until: /^Stack Trace:|^at /, lines: 3 });
  return { ...ownFrame(block.all(FRAME, between(from, to))), ...words, to };
}

export const DOTNET_FORMATS = [
  format({
    tool: 'dotnet test',
    kind: 'test',
    trigger: 'Error Message:',
    pattern: /^Error Message:$/,
    read(block) {
      const test = block.match(-1, /^(?:Failed|X) +(?<test>.+?)(?: \[[^\]]*s\])?$/)?.test;
      return test ? { ...readFailure(block, 1), test, from: -1 } : null;
    },
    examples: [
      [
        `  Failed Shop.CartTests.Adds [12 ms]
  Error Message:
   Assert.Equal() Failure: Values differ
Expected: 3
Actual:   4
  Stack Trace:
     at Shop.CartTests.Adds() in /src/CartTests.cs:line 9`,
        {
          file: '/src/CartTests.cs',
          line: 9,
          test: 'Shop.CartTests.Adds',
          message: 'Assert.Equal() Failure: Values differ; Expected: 3; Actual: 4',
        },
      ],
    ],
  }),
  format({
    tool: 'dotnet test',
    kind: 'test',
    trigger: 'failed ',
    pattern: /^failed (?<test>.+) \((?:\d+[ms] )*\d+ms\)$/,
    read: (block) => (block.find(FRAME, { within: 20 }) ? readFailure(block, 1) : null),
    examples: [
      [
        'failed Adds (6s 220ms)\n  Assert.AreEqual failed. Expected:<3>. Actual:<4>.\n    at Shop.CartTests.Adds() in /src/CartTests.cs:9',
        { file: '/src/CartTests.cs', line: 9, test: 'Adds' },
      ],
    ],
  }),
  format({
    tool: 'pester',
    kind: 'test',
    trigger: '[-] ',
    pattern: /^\[-\] (?<test>.+?)(?: [\d.]+m?s(?: \(\S+\))?)?$/,
    read(block) {
      const to = endBefore(block, /^\[[-+!?]\] |^Tests completed|^Describing |^$/);
      const frame = /^at .*?(?:, |in )(?<file>.+\.ps1):(?: line)? ?(?<line>\d+)$/;
      const frames = block.all(frame, between(1, to));
      const inTests = frames.find(({ groups }) => /tests\.ps1$/i.test(groups.file ?? ''));
      return frames.length > 0
        ? { ...placeIn(inTests), ...wordsOf(block, { until: /^at |^\d+: /, lines: 2 }), to }
        : null;
    },
    examples: [
      [
        '[-] Cart.adds 12ms (10ms|2ms)\n Expected 3, but got 4.\n at 4 | Should -Be 3, /src/Cart.Tests.ps1:3',
        { file: '/src/Cart.Tests.ps1', line: 3, test: 'Cart.adds', message: 'Expected 3, but got 4.' },
      ],
    ],
  }),
];
