import { REACH, type Block } from '../../block';
import { format, type Reading } from '../../format';
import { ownFrame } from '../crashes/own-frame';
import { between, endBefore } from './section';
import { wordsOf } from './words';

const FRAME = /^(?<file>(?:[A-Z]:)?[^\s:]+\.phpt?):(?<line>\d+)$/;

function readPhpunit(block: Block): Reading {
  const to = endBefore(block, /^\d+\) |^--$|^(?:FAILURES|ERRORS|WARNINGS)!|^OK\b/);
  // Risky, skipped and incomplete tests are listed in the same way.
  const list = block.find(/^There (?:was|were) \d+ (?<what>.+):$/, { back: true, within: REACH })?.groups.what;
  if (list !== undefined && !/^(?:failure|error)/.test(list)) return { standing: 'expected', to };
  return { ...ownFrame(block.all(FRAME, between(1, to))), ...wordsOf(block, { until: FRAME }), to };
}

export const PHP_FORMATS = [
  format({
    tool: 'phpunit',
    kind: 'test',
    trigger: ['Test::', 'Tests::', 'TestCase::', '_test::', 'Spec::'],
    pattern: /^\d+\) (?<test>[\w\\]+::\w+(?: with data set (?:#\d+|"[^"]*"))?)(?: \(.*)?$/,
    read: (block) => (block.find(FRAME, { within: REACH }) ? readPhpunit(block) : null),
    examples: [
      [
        'There was 1 failure:\n\n1) CartTest::testAdds\nFailed asserting that 4 is identical to 3.\n\n/src/CartTest.php:3',
        {
          file: '/src/CartTest.php',
          line: 3,
          test: 'CartTest::testAdds',
          message: 'Failed asserting that 4 is identical to 3.',
        },
      ],
      [
        'There was 1 risky test:\n\n1) CartTest::testRisky\nThis test did not perform any assertions\n\n/src/CartTest.php:6',
        { standing: 'expected' },
      ],
    ],
  }),
];
