import { REACH, type Block } from '../../block';
import { format, type Reading } from '../../format';
import { ownFrame } from '../crashes/own-frame';
import { readError } from './javascript-error';
import { between, endBefore, placeIn } from './section';
import { sentenceOf } from './words';

const YAML_KEY = /^[a-z_A-Z]+:(?: |$)|^\.\.\.$/;
const YAML_FRAME =
  /(?:^|[ ('])(?:file:\/\/)?(?<file>(?:[A-Z]:)?[^\s():']*[\\/][^\s():']+):(?<line>\d+):(?<column>\d+)[)']?$/;

function valueOf(block: Block, key: string, last: number): Pick<Reading, 'message' | 'at'> | undefined {
  const entry = block.find(new RegExp(`^${key}: +(?<value>.+)`), between(1, last));
  if (!entry) return undefined;
  const { value = '' } = entry.groups;
  if (/^[|>]-?$/.test(value)) {
    const { message, at } = readError(block, entry.offset + 1, endBefore(block, YAML_KEY, entry.offset + 2));
    return { message, at };
  }
  return { message: value.replace(/^(['"])(.*)\1$/, '$2'), at: entry.offset };
}

/** The YAML that node, tape and node-tap put under a failure. */
function readYaml(block: Block): Reading {
  const to = endBefore(block, /^\.\.\.$/) + 1;
  const has = (pattern: RegExp) => block.find(pattern, between(1, to)) !== undefined;
  if (has(/^failureType: 'subtestsFailed'/)) return { standing: 'expected', to };
  const tool = has(/^failureType: /) ? 'node --test' : 'tap';
  const frames = block.all(YAML_FRAME, between(1, to));
  const declared = frames.filter(({ text }) => text.startsWith('location: '));
  const place = ownFrame([...frames.filter((frame) => !declared.includes(frame)), ...declared]);
  // A file that died has only its exit status here, and what it printed in the comments above.
  if (has(/^exitCode: /)) return { tool, ...readComments(block, place), to };
  const compared = ['expected', 'actual'].flatMap((key) => {
    const value = valueOf(block, key, to)?.message;
    return value ? [`${key}: ${value}`] : [];
  });
  const said = valueOf(block, 'error', to) ??
    valueOf(block, 'message', to) ?? { message: sentenceOf(compared), at: valueOf(block, 'expected', to)?.at };
  return { tool, ...place, ...said, to };
}

function readComments(block: Block, fallback: Reading): Reading {
  const search = { back: true, until: /^(?!#)/ };
  const error = block.all(/^# (?<message>\w*Error\b.*)/, search).at(-1);
  const frames = block.all(YAML_FRAME, search).reverse();
  const place = ownFrame(frames);
  return { ...(place.file ? place : { file: fallback.file }), message: error?.groups.message, at: error?.offset };
}

function readBats(block: Block): Reading | null {
  const place = block.find(/in test file (?<file>.+), line (?<line>\d+)\)$/, { within: 8, until: /^(?:not )?ok |✗|✓/ });
  if (!place) return null;
  const to = block.run(/^#/, place.offset + 1);
  const said = block.match(place.offset + 1, /^(?:# +)?(?<message>.+)/);
  return { tool: 'bats', ...placeIn(place), message: said?.message, at: place.offset + 1, to };
}

function readNotOk(block: Block): Reading {
  const hasYaml = block.line(1) === '---';
  if (/# *(?:TODO|SKIP)/i.test(block.line(0) ?? '')) {
    return { standing: 'expected', to: hasYaml ? endBefore(block, /^\.\.\.$/) : 0 };
  }
  if (hasYaml) return readYaml(block);
  // Test::More says more in its comments, which go to another stream and are read where they stand.
  const isPerls = block.find(/^# +Failed test/, { within: 2 }) ?? block.find(/\w\.t\b/, { back: true, within: REACH });
  if (isPerls) return { standing: 'summary' };
  const comment = block.find(/^# *(?<message>\S.*)/, { until: /^(?!#)|^# *(?:tests|pass|fail) +\d/ });

  const { number, test = number } = block.groups;
  return readBats(block) ?? { test, message: comment?.groups.message };
}

function readSpec(block: Block): Reading | null {
  if (block.groups.todo) return { standing: 'expected', to: endOfNodeReport(block) };
  // A suite's line, and since Node 22 a test's until the final list, have nothing under them.
  if (block.indent(1) <= 0) return null;
  const error = readError(block, 1, endOfNodeReport(block));
  const declared = block.match(-1, /^test at (?<file>.+):(?<line>\d+):\d+$/);
  if (error.message === "'test failed'") return { file: declared?.file, standing: 'summary' };
  return error.file ? error : { ...error, file: declared?.file, line: declared?.line };
}

function endOfNodeReport(block: Block): number {
  return endBefore(block, /^[✖✔⚠▶ℹ﹣] |^test at /);
}

export const TAP_FORMATS = [
  format({
    tool: 'tap',
    kind: 'test',
    trigger: 'not ok',
    pattern: /^(?<number>not ok \d+)(?: (?:- )?(?<test>.+?)(?: # time=\S+| in \d+ms)?)?$/,
    read: readNotOk,
    examples: [
      [
        `not ok 1 - adds
  ---
  location: '/src/cart.test.js:3:3'
  failureType: 'testCodeFailure'
  error: |-
    Expected values to be strictly equal:

    4 !== 3

  code: 'ERR_ASSERTION'
  stack: |-
    TestContext.<anonymous> (/src/cart.test.js:4:29)
  ...`,
        { tool: 'node --test', line: 4, test: 'adds', message: 'Expected values to be strictly equal: 4 !== 3' },
      ],
      [
        `not ok 1 should be strictly equal
  ---
    expected: 3
    actual:   4
    at: Test.<anonymous> (/src/cart.js:1:36)
  ...`,
        { tool: 'tap', file: '/src/cart.js', message: 'expected: 3; actual: 4' },
      ],
      [
        "not ok 1 adds\n# (in test file cart.bats, line 4)\n#   `[ 4 -eq 3 ]' failed",
        { tool: 'bats', file: 'cart.bats', line: 4, test: 'adds', message: "`[ 4 -eq 3 ]' failed" },
      ],
      ['not ok 2 - adds\n# got 4', { test: 'adds', message: 'got 4' }],
      ['not ok 3 - later # TODO not written', { standing: 'expected' }],
    ],
  }),
  format({
    tool: 'tap',
    kind: 'test',
    trigger: 'Bail out!',
    pattern: /^Bail out!/,
    examples: [['Bail out! No database', { message: 'Bail out! No database' }]],
  }),
  format({
    tool: 'bats',
    kind: 'test',
    trigger: '✗ ',
    pattern: /(?:^| )✗ (?<test>.+)/,
    read: readBats,
    examples: [[" ✗ adds\n   (in test file cart.bats, line 4)\n     `[ 4 -eq 3 ]' failed", { line: 4, test: 'adds' }]],
  }),
  format({
    tool: 'node --test',
    kind: 'test',
    trigger: ['✖ ', '⚠ '],
    // Node 24 marks a to-do test that fails with ⚠, and Node 20 with ✖.
    pattern: /^(?:✖|⚠(?=.* # )) (?<test>.+) \([\d.]+ms\)(?<todo> # .*)?$/,
    read: readSpec,
    examples: [
      [
        `test at cart.test.js:3:3
✖ adds (6.888079ms)
  AssertionError [ERR_ASSERTION]: Expected values to be strictly equal:

  4 !== 3

      at TestContext.<anonymous> (/src/cart.test.js:4:29)`,
        { file: '/src/cart.test.js', line: 4, test: 'adds' },
      ],
      [
        '✖ later (0.2ms) # TODO\n  Error: x\n      at TestContext.<anonymous> (/src/cart.test.js:4:42)',
        { standing: 'expected' },
      ],
      [
        '⚠ later (0.2ms) # needs a server\n  Error: x\n      at TestContext.<anonymous> (/src/cart.test.js:4:42)',
        { standing: 'expected' },
      ],
    ],
  }),
];
