import { REACH, type Block } from '../../block';
import { format, type Reading } from '../../format';
import { ownFrame } from '../crashes/own-frame';
import { NUMBERED } from './numbered';
import { between, endBefore, placeIn } from './section';
import { wordsOf } from './words';

const FRAME = /^(?:# )?(?<file>(?:[A-Z]:)?[^\s:]+\.\w+):(?<line>\d+)(?::in [`'].*)?$/;

function readRspec(block: Block): Reading {
  const first = block.find(FRAME, { within: REACH, until: /^\d+\) |^Finished in / });
  const to = first ? block.run(/^# /, first.offset) : 0;
  const part = block.find(/^(?:Failures:$|Pending: |An error occurred)/, { back: true, within: REACH });
  if (part?.text.startsWith('Pending')) return { standing: 'expected', to };
  const heading = block.find(NUMBERED, { back: true, until: /^Failures:$|^An error occurred/ });
  // The quoted source takes one line or a paragraph, and a blank line follows it unless the message is one line.
  const gap = block.find(/^$/, { within: first?.offset ?? 0 });
  const words = wordsOf(block, { from: gap?.offset ?? 1, until: /^# |^\(compared using|^Diff:/, lines: 2 });
  return {
    ...ownFrame(block.all(FRAME, between(1, to))),
    ...words,
    test: heading?.groups.title,
    from: heading?.offset,
    to,
  };
}

function readMinitest(block: Block): Reading | null {
  const heading = block.match(1, /^(?<test>[A-Z][\w:. ]*#.+?)(?: +\[(?<file>.+):(?<line>\d+)\]:?|:)$/);
  if (!heading) return null;
  const to = endBefore(block, /^$/);
  const place = heading.file ? placeIn({ groups: heading }) : ownFrame(block.all(FRAME, between(2, to)));
  const words = wordsOf(block, { from: 2, until: /^$|^\S+:\d+:in |^@@ /, lines: 2 });
  return { ...place, ...words, test: heading.test, to };
}

function readTestUnit(block: Block): Reading | null {
  if (!block.match(-1, /^={20,}$/)) return null;
  const to = endBefore(block, /^={20,}$/);
  const said = block.find(/^(?!(?:=> )?\d+:|\S+:\d+:in )./, between(1, to));
  const words =
    block.groups.message === undefined && said && wordsOf(block, { from: said.offset, until: /^=/, lines: 2 });
  return { ...ownFrame(block.all(FRAME, between(1, to))), ...words, to };
}

export const RUBY_FORMATS = [
  format({
    tool: 'rspec',
    kind: 'test',
    trigger: 'Failure/Error:',
    pattern: /^Failure\/Error:/,
    read: readRspec,
    examples: [
      [
        `Failures:

  1) Cart adds
     Failure/Error: expect(total).to eq(3)

       expected: 3
            got: 4

       (compared using ==)
     # ./spec/cart_spec.rb:3:in \`block (2 levels) in <top (required)>'`,
        { file: './spec/cart_spec.rb', line: 3, test: 'Cart adds', message: 'expected: 3; got: 4' },
      ],
      [
        `Pending: (Failures listed here are expected and do not affect your suite's status)

  1) Cart later
     Failure/Error: raise 'x'
     # ./spec/cart_spec.rb:5:in \`block (2 levels) in <top (required)>'`,
        { standing: 'expected' },
      ],
    ],
  }),
  format({
    tool: 'rspec',
    kind: 'test',
    standing: 'summary',
    trigger: 'rspec ./',
    pattern: /^rspec (?<file>\S+\.rb):(?<line>\d+) # (?<test>.+)/,
    examples: [['rspec ./spec/cart_spec.rb:3 # Cart adds', { line: 3, test: 'Cart adds' }]],
  }),
  format({
    tool: 'minitest',
    kind: 'test',
    trigger: ['Failure:', 'Error:'],
    pattern: /^(?:\d+\) )?(?:Failure|Error):$/,
    read: readMinitest,
    examples: [
      [
        '  2) Failure:\nCartTest#test_adds [test/cart_test.rb:3]:\nExpected: 3\n  Actual: 4',
        { file: 'test/cart_test.rb', line: 3, test: 'CartTest#test_adds', message: 'Expected: 3; Actual: 4' },
      ],
      [
        `Error:
CartTest#test_loads:
JSON::ParserError: 859: unexpected token at '{'
    /usr/lib/ruby/3.1.0/json/common.rb:216:in \`parse'
    test/cart_test.rb:4:in \`test_loads'`,
        { file: 'test/cart_test.rb', line: 4, message: "JSON::ParserError: 859: unexpected token at '{'" },
      ],
    ],
  }),
  format({
    tool: 'test-unit',
    kind: 'test',
    trigger: ['Failure: test', 'Error: test'],
    pattern: /^(?:Failure|Error): (?<test>test.+?\([\w:]+\))(?:: (?<message>.+))?$/,
    read: readTestUnit,
    examples: [
      [
        `${'='.repeat(79)}
Failure: test_adds(CartTest)
test/tu.rb:3:in \`test_adds'
  => 3:   assert_equal 3, 4
<3> expected but was
<4>`,
        { file: 'test/tu.rb', line: 3, test: 'test_adds(CartTest)', message: '<3> expected but was; <4>' },
      ],
    ],
  }),
  format({
    tool: 'cucumber',
    kind: 'test',
    trigger: '.feature:# # Scenario',
    pattern: /^cucumber (?:-p \S+ )?(?<file>\S+\.feature):(?<line>\d+) # Scenario(?: Outline)?: (?<test>.+)/,
    examples: [['cucumber features/cart.feature:2 # Scenario: adds', { file: 'features/cart.feature', test: 'adds' }]],
  }),
];
