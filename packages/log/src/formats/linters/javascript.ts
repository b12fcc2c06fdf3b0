import { REACH, type Block } from '../../block';
import { format, type Reading } from '../../format';
import { patternOf, PLACE } from '../shapes';

const ROW = /^(?<line>\d+):(?<column>\d+) +(?<mark>error|warning|✖|⚠|×|‼) +(?<text>\S.*)/;

function toolOf(file: string, mark: string): string {
  if (/\.(?:s?css|less|sass)$/.test(file) && mark.length === 1) return 'stylelint';
  if (/\.ya?ml$/.test(file)) return 'yamllint';
  return /\.(?:md|rst|txt|adoc)$/.test(file) ? 'prose' : 'eslint';
}

/** ESLint's table, which many linters have copied: a file's name, and under it a row for each fault. */
function readRow(block: Block): Reading | null {
  const { mark = '', text = '', line, column } = block.groups;
  const heading = block.find(/^(?!\d+:\d+ )(?<file>(?:[A-Za-z]:)?[^:]*\w)(?::\d+:\d+)?$/, {
    back: true,
    within: REACH,
    until: /^$/,
  });
  const file = heading?.groups.file;
  if (!file) return null;
  return {
    tool: toolOf(file, mark),
    severity: /^(?:warning|⚠|‼)$/.test(mark) ? 'warning' : 'error',
    file,
    line,
    column,
    message: text.replace(/ {2,}\(?([^\s()]+)\)?$/, ' ($1)'),
    from: heading.offset > -10 ? heading.offset : 0,
  };
}

function readTooManyWarnings(block: Block): Reading {
  const first = block.all(ROW, { back: true, within: REACH }).at(-1);
  const row = first && readRow(block.around(first.offset, first.groups));
  if (!row) return {};
  const message = `${row.message ?? ''}; ${block.groups.limit ?? ''}`;
  return { file: row.file, line: row.line, column: row.column, message, at: first.offset };
}

export const JAVASCRIPT_LINTERS = [
  format({
    tool: 'eslint',
    kind: 'lint',
    trigger: ['  error  ', '  warning  ', ' ✖ ', ' ⚠ ', ' ×  ', ' ‼ '],
    pattern: ROW,
    read: readRow,
    examples: [
      [
        "\n/src/cart.js\n  2:7  error  'spare' is assigned a value but never used  no-unused-vars",
        {
          file: '/src/cart.js',
          line: 2,
          column: 7,
          message: "'spare' is assigned a value but never used (no-unused-vars)",
        },
      ],
      ['/src/cart.js\n  1:6   warning  Unexpected console statement  no-console', { severity: 'warning' }],
      ['a.css\n  1:12  ✖  Unexpected invalid hex color "#zz"  color-no-invalid-hex', { tool: 'stylelint' }],
      [
        'a.yml\n  1:4       error    too many spaces after colon  (colons)',
        { tool: 'yamllint', message: 'too many spaces after colon (colons)' },
      ],
    ],
  }),
  format({
    tool: 'eslint',
    kind: 'lint',
    trigger: 'ESLint found too many',
    pattern: /^ESLint found (?<limit>too many warnings \(maximum: \d+\))/,
    read: readTooManyWarnings,
    examples: [['ESLint found too many warnings (maximum: 0).', { severity: 'error' }]],
  }),
  format({
    tool: 'eslint',
    kind: 'lint',
    trigger: 'Oops! Something went wrong!',
    pattern: /^Oops! Something went wrong! :\($/,
    read(block) {
      const said = block.find(/^(?!ESLint: v?\d)./, { within: 6 });
      return said ? { message: said.text, at: said.offset } : null;
    },
    examples: [
      [
        "Oops! Something went wrong! :(\n\nESLint: 9.39.5\n\nESLint couldn't find an eslint.config.(js|mjs|cjs) file.",
        { message: "ESLint couldn't find an eslint.config.(js|mjs|cjs) file." },
      ],
    ],
  }),
  format({
    tool: 'jshint',
    kind: 'lint',
    trigger: ': line #, col #, ',
    pattern: /^(?<file>\S+): line (?<line>\d+), col (?<column>\d+), (?:(?<severity>Error|Warning) - )?(?<message>.+)/,
    read: ({ groups }) =>
      groups.severity ? { tool: 'eslint', severity: groups.severity === 'Error' ? 'error' : 'warning' } : {},
    examples: [
      ['cart.js: line 2, col 9, Missing semicolon.', { file: 'cart.js', line: 2, message: 'Missing semicolon.' }],
    ],
  }),
  format({
    tool: 'tslint',
    kind: 'lint',
    trigger: ['.ts[#, ', '.tsx[#, ', '.ts:#:# - ', '.tsx:#:# - '],
    pattern:
      /^ERROR: (?:\([\w-]+\) )?(?<file>\S+\.tsx?)[[:](?<line>\d+)(?:, |:)(?<column>\d+)(?:\]:| -) (?<message>.+)/,
    examples: [['ERROR: src/cart.ts[2, 9]: Missing semicolon', { file: 'src/cart.ts', line: 2 }]],
  }),
  format({
    tool: 'biome',
    kind: 'lint',
    trigger: ' ━━━',
    pattern:
      /^(?<file>[^\s:]+)(?::(?<line>\d+):(?<column>\d+))? (?<rule>lint\/\S+|assist\/\S+|format|parse|organizeImports) .*━$/,
    read(block) {
      const said = block.match(2, /^(?<mark>[×✖!⚠iℹ]) (?<text>.+?):?$/);
      if (!said) return null;
      const severity = said.mark === '×' || said.mark === '✖' ? 'error' : 'warning';
      return {
        severity,
        message: `${said.text ?? ''} (${block.groups.rule ?? ''})`,
        at: 2,
        to: block.extent({ within: REACH, until: /━━━$|^Checked \d+ file/ }),
      };
    },
    examples: [
      [
        'a.js:2:17 lint/suspicious/noDebugger  FIXABLE  ━━━━━━━━━━━\n\n  × This is an unexpected use of the debugger statement.',
        { file: 'a.js', line: 2, severity: 'error' },
      ],
    ],
  }),
  format({
    tool: 'oxlint',
    kind: 'lint',
    trigger: [' ,-[', '╭─['],
    pattern: patternOf`^(?:,-|╭─)\[${PLACE}\]$`,
    read(block) {
      const said = block.match(-1, /^(?<mark>[x×!⚠]) (?<text>[\w-]+\(.+)/);
      return said ? { severity: /[x×]/.test(said.mark ?? '') ? 'error' : 'warning', message: said.text, at: -1 } : null;
    },
    examples: [
      [
        '  x eslint(no-debugger): `debugger` statement is not allowed\n   ,-[a.js:2:17]',
        { file: 'a.js', line: 2, severity: 'error' },
      ],
    ],
  }),
  format({
    tool: 'biome',
    kind: 'lint',
    standing: 'summary',
    trigger: 'were emitted while',
    pattern: /^[×✖] (?<message>Some \w+ were emitted while .+)/,
    examples: [['  × Some errors were emitted while running checks.', { standing: 'summary' }]],
  }),
  format({
    tool: 'xo',
    kind: 'lint',
    trigger: ['✖  ', '⚠  '],
    pattern: /^(?<mark>[✖⚠]) +(?<line>\d+):(?<column>\d+) +(?<text>\S.*)/,
    read(block) {
      const row = readRow(block);
      return row && { ...row, tool: 'xo' };
    },
    examples: [['  cart.js:2:9\n  ✖  2:9  Missing semicolon.  semi', { file: 'cart.js', line: 2, severity: 'error' }]],
  }),
  format({
    tool: 'tslint',
    kind: 'lint',
    trigger: 'ERROR: #:#',
    pattern: /^ERROR: (?<line>\d+):(?<column>\d+) +(?<rule>\S+) +(?<text>\S.*)/,
    read(block) {
      const file = block.find(/^(?<file>.+\.tsx?)(?::\d+:\d+)?$/, { back: true, until: /^$/ })?.groups.file;
      return { file, message: `${block.groups.text ?? ''} (${block.groups.rule ?? ''})` };
    },
    examples: [
      [
        '/src/a.ts:1:10\nERROR: 1:10  semicolon  Missing semicolon',
        { file: '/src/a.ts', message: 'Missing semicolon (semicolon)' },
      ],
    ],
  }),
];
