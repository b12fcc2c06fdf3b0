import type { Block } from '../../block';
import { format, type Reading } from '../../format';
import { isOwnFile } from '../../frames';
import { between, endBefore, placeIn } from './section';
import { sentenceOf, wordsOf } from './words';

function readExUnit(block: Block): Reading | null {
  const declared = block.match(1, /^(?<file>\S+\.exs?):(?<line>\d+)$/);
  if (!declared) return null;
  const to = endBefore(block, /^\d+\) |^Finished in /);
  // The frames of Elixir itself and of dependencies look like the project's, but for an application's name in front.
  const frames = block.all(/^(?<file>\S+\.exs?):(?<line>\d+): /, between(2, to));
  const own = frames.find(({ groups }) => isOwnFile(groups.file)) ?? { groups: declared };
  const sides = block.all(/^(?:left|right): /, between(2, to)).slice(0, 2);
  const { message } = wordsOf(block, { from: 2, until: /^(?:code|stacktrace):/ });
  const end = block.find(/^stacktrace:$/, between(2, to));
  return {
    ...placeIn(own),
    message: sentenceOf([message?.replace(/^\*\* /, ''), ...sides.map(({ text }) => text)]),
    at: 2,
    to: end ? block.run(/./, end.offset) : 2,
  };
}

export const BEAM_FORMATS = [
  format({
    tool: 'exunit',
    kind: 'test',
    trigger: [') test ', ') doctest ', ') property '],
    pattern: /^\d+\) (?:test |(?=doctest |property ))(?<test>.+)/,
    read: readExUnit,
    examples: [
      [
        `  2) test adds (CartTest)
     test/cart_test.exs:4
     Assertion with == failed
     code:  assert 2 + 2 == 3
     left:  4
     right: 3
     stacktrace:
       test/cart_test.exs:5: (test)`,
        { line: 5, test: 'adds (CartTest)', message: 'Assertion with == failed; left: 4; right: 3' },
      ],
    ],
  }),
  format({
    tool: 'eunit',
    kind: 'test',
    trigger: '*failed*',
    pattern: /^(?<test>.+?)\.\.\.\*failed\*$/,
    read(block) {
      const to = endBefore(block, /^$/);
      const place = block.find(/\((?<file>\S+\.erl), line (?<line>\d+)\)/, between(1, to));
      const error = block.find(/^\*\*/, between(1, to));
      const values = block.all(/^(?<pair>\{(?:expected|value),.*?\})(?:,|\]\})$/, between(1, to));
      const message = sentenceOf([error?.text.slice(2), ...values.map(({ groups }) => groups.pair)]);
      return { ...placeIn(place), message, at: error?.offset, to };
    },
    examples: [
      [
        `cart: adds_test (module 'cart')...*failed*
in function cart:'-adds_test/0-fun-0-'/0 (cart.erl, line 3)
**error:{assertEqual,[{module,cart},
              {expected,3},
              {value,4}]}`,
        { file: 'cart.erl', line: 3, message: 'error:{assertEqual,[{module,cart}, {expected,3}; {value,4}' },
      ],
    ],
  }),
  format({
    tool: 'common test',
    kind: 'test',
    trigger: ' failed on line #',
    pattern: /^(?<test>(?<module>\w+):\w+) failed on line (?<line>\d+)$/,
    read: (block) => ({ file: `${block.groups.module ?? ''}.erl`, message: block.line(1), to: 1 }),
    examples: [
      [
        'cart_SUITE:adds failed on line 195\nReason: {badmatch,4}',
        { file: 'cart_SUITE.erl', message: 'Reason: {badmatch,4}' },
      ],
    ],
  }),
];
