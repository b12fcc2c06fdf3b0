import { REACH, type Block } from '../../block';
import { format, type Reading } from '../../format';
import { patternOf, PLACE } from '../shapes';

function readShellcheck(block: Block): Reading | null {
  const place = block.find(/^In (?<file>.+) line (?<line>\d+):$/, { back: true, within: 20, until: /^$/ });
  const { code = '', text = '' } = block.groups;
  return place ? { ...place.groups, message: `${code}: ${text}`, from: place.offset } : null;
}

function readPhpcs(block: Block): Reading | null {
  const heading = block.find(/^FILE: (?<file>.+)/, { back: true, within: REACH });
  const more = block.all(/^\| +\| +(?<text>.+)/, { until: /^(?!\|)/ });
  const message = [block.groups.text, ...more.map(({ groups }) => groups.text)].join(' ');
  // phpcs fails for warnings too.
  return heading ? { file: heading.groups.file, message, to: more.length } : null;
}

export const SCRIPT_LINTERS = [
  format({
    tool: 'shellcheck',
    kind: 'lint',
    trigger: ['-- SC#', '-^ SC#'],
    pattern: /^\^-*[-^] (?<code>SC\d+)(?: \(\w+\))?: (?<text>.+)/,
    read: readShellcheck,
    examples: [
      [
        'In a.sh line 3:\n  echo $1\n       ^-- SC2086 (info): Double quote to prevent globbing and word splitting.',
        { file: 'a.sh', line: 3, message: 'SC2086: Double quote to prevent globbing and word splitting.' },
      ],
    ],
  }),
  format({
    tool: 'shellcheck',
    kind: 'lint',
    trigger: ' [SC#]',
    // It fails for a note as for an error.
    pattern: patternOf`^${PLACE}: (?:error|warning|note): (?<message>.+ \[SC\d+\])$`,
    examples: [
      ['a.sh:3:8: note: Double quote to prevent globbing and word splitting. [SC2086]', { severity: 'error', line: 3 }],
    ],
  }),
  format({
    tool: 'rubocop',
    kind: 'lint',
    trigger: [': C: ', ': W: ', ': E: ', ': F: ', ': R: '],
    pattern: patternOf`^${PLACE}: [CWEFR]: (?!\[Corrected\])(?:\[Correctable\] )?(?<message>.+)`,
    read: (block) => ({ to: block.match(2, /^\^+(?: \.\.\.)?$/) ? 2 : 0 }),
    examples: [
      [
        'a.rb:1:5: C: [Correctable] Style/StringLiterals: Prefer single-quoted strings.\nx = "a"\n    ^^^',
        { file: 'a.rb', line: 1, message: 'Style/StringLiterals: Prefer single-quoted strings.' },
      ],
      ['a.rb:1:5: C: [Corrected] Style/StringLiterals: Prefer single-quoted strings.', null],
    ],
  }),
  format({
    tool: 'phpcs',
    kind: 'lint',
    trigger: ['| ERROR ', '| WARNING '],
    pattern: /^(?<line>\d+) \| (?:ERROR|WARNING) +\| (?:\[.\] )?(?<text>.+)/,
    read: readPhpcs,
    examples: [
      [
        'FILE: /src/a.php\n-----\n 1 | ERROR | [x] Header blocks must be separated by a single blank\n   |       |     line',
        { file: '/src/a.php', line: 1, message: 'Header blocks must be separated by a single blank line' },
      ],
    ],
  }),
  format({
    tool: 'phpstan',
    kind: 'lint',
    trigger: ' Line  ',
    pattern: /^Line {2,}(?<file>\S+\.php)/,
    read(block) {
      const first = block.match(2, /^:?(?<line>\d+) +(?<text>\S.*)/);
      return first ? { line: first.line, message: first.text, at: 2 } : null;
    },
    examples: [
      ['  Line   Cart.php\n ------ ----------\n  9      Undefined variable: $x', { file: 'Cart.php', line: 9 }],
    ],
  }),
  format({
    tool: 'luacheck',
    kind: 'lint',
    trigger: '.lua:#:#: ',
    pattern: /^(?<file>[^\s:]+\.lua):(?<line>\d+):(?<column>\d+): (?<message>.+)/,
    read: (block) => (block.find(/^Total: \d+ warnings? \//, { within: REACH }) ? {} : null),
    examples: [
      ['    a.lua:1:7: unused variable x\n\nTotal: 1 warning / 0 errors in 1 file', { file: 'a.lua', line: 1 }],
    ],
  }),
  format({
    tool: 'perlcritic',
    kind: 'lint',
    trigger: '(Severity: #)',
    pattern:
      /^(?:(?<file>\S+\.(?:p[lm]|t)): )?(?<message>.+) at line (?<line>\d+), column (?<column>\d+)\. .*\(Severity: \d\)$/,
    examples: [
      [
        'a.pl: Code before strictures are enabled at line 1, column 1.  See page 429 of PBP.  (Severity: 5)',
        { file: 'a.pl', line: 1, message: 'Code before strictures are enabled' },
      ],
    ],
  }),
  format({
    tool: 'credo',
    kind: 'lint',
    trigger: '┃ [',
    pattern: /^┃ \[[CDFRW]\] \S (?<message>.+)/,
    read(block) {
      const place = block.find(/^┃ +(?<file>\S+\.exs?):(?<line>\d+)/, { within: 5 });
      return place ? { ...place.groups, to: place.offset } : null;
    },
    examples: [
      [
        '┃ [R] → Modules should have a @moduledoc tag.\n┃       lib/cart.ex:1:11 #(Cart)',
        { file: 'lib/cart.ex', line: 1 },
      ],
    ],
  }),
];
