import type { Block } from '../../block';
import { format, type Reading } from '../../format';
import { crashIn, placeIn } from './section';
import { sentenceOf, wordsOf } from './words';

function readTestMore(block: Block): Reading {
  const place = block.find(/ at (?<file>\S+) line (?<line>\d+)\.$/, { from: 0, within: 2 });
  const from = (place?.offset ?? 0) + 1;
  const detail = block.all(/^# +(?<text>\S.*)/, { from, until: /^(?!#)|^# +(?:Failed |Looks like)/ });
  const message = sentenceOf(detail.slice(0, 3).map(({ groups }) => groups.text));
  return { ...placeIn(place), message: message || 'failed', to: detail.at(-1)?.offset ?? from - 1 };
}

export const PERL_FORMATS = [
  format({
    tool: 'prove',
    kind: 'test',
    trigger: '   Failed test',
    pattern: /(?:^|\.\. (?:\d+\/[\d?]+ )?)# {3}Failed test(?: '(?<test>.*)'$| at | \()/,
    read: readTestMore,
    examples: [
      [
        "#   Failed test 'adds'\n#   at t/cart.t line 2.\n#          got: '4'\n#     expected: '3'",
        { file: 't/cart.t', line: 2, test: 'adds', message: "got: '4'; expected: '3'" },
      ],
      ["#   Failed (TODO) test 'later'\n#   at t/cart.t line 4.", null],
    ],
  }),
  format({
    tool: 'prove',
    kind: 'test',
    trigger: ['Looks like your test exited', 'Tests were run but no plan'],
    pattern: /^# (?:Looks like your test exited with|Tests were run but no plan was declared)/,
    // The script died, and Perl's last words are above.
    read(block) {
      const search = { back: true, within: 6, until: /^(?:ok|not ok|Dubious|#)/ };
      const died = block.all(/^(?:\S+ \.{2,} )?(?<message>.+) at (?<file>\S+) line (?<line>\d+)\b/, search).at(-1);
      if (!died || crashIn(block, died.offset, died.offset)) return { standing: 'summary' };
      return { ...placeIn(died), message: died.groups.message, at: died.offset };
    },
    examples: [
      [
        't/cart.t .. no price at t/cart.t line 17.\n# Looks like your test exited with 11 before it could output anything.',
        { file: 't/cart.t', line: 17, message: 'no price' },
      ],
    ],
  }),
  format({
    tool: 'prove',
    kind: 'test',
    standing: 'summary',
    trigger: '(Wstat: ',
    pattern: /^(?<file>\S+) +\(Wstat: \d+.* Failed: \d+\)$/,
    read(block) {
      const words = wordsOf(block);
      return words.message?.startsWith('TODO passed') ? null : words;
    },
    examples: [
      ['t/cart.t (Wstat: 512 (exited 2) Tests: 3 Failed: 2)\n  Failed tests:  1-2', { message: 'Failed tests: 1-2' }],
      ['t/cart.t (Wstat: 0 Tests: 3 Failed: 0)\n  TODO passed:   2', null],
    ],
  }),
];
