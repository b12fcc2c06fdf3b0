import { REACH, type Block } from '../../block';
import { format, type Reading } from '../../format';
import { patternOf, PLACE } from '../shapes';

const PYTHON_PLACE = String.raw`(?<file>(?:[A-Za-z]:)?[^\s:][^:]{0,400}\.(?:pyi?|ipynb)):(?<line>\d+)(?::(?<column>\d+))?`;
const CODE = String.raw`[A-Z]{1,5}\d{3,4}`;

/** The command, where make has echoed it, may say that no fault is to fail it. */
function isOnlyAdvice(block: Block): boolean {
  const command = block.find(/^(?!\S+:\d+:|\*+ Module )/, { back: true, within: REACH });
  return command?.text.includes('--exit-zero') ?? false;
}

const severityIn = (block: Block): Reading => ({ severity: isOnlyAdvice(block) ? 'warning' : 'error' });

/** ruff's short form is flake8's. Only its mark of a fixable fault, or its totals, tell them apart. */
function readCoded(block: Block): Reading {
  const { code = '', fixable, text = '' } = block.groups;
  const isRuff = fixable !== undefined || block.find(/^Found \d+ errors?(?:\.| \(\d+ fixed)/) !== undefined;
  const to = block.match(1, /^\|$/) ? block.run(/./) : 0;
  return { ...severityIn(block), tool: isRuff ? 'ruff' : 'flake8', message: `${code} ${text}`, to };
}

export const PYTHON_LINTERS = [
  format({
    tool: 'flake8',
    kind: 'lint',
    trigger: ['.py:#:#: ', '.pyi:#:#: '],
    pattern: patternOf`^${PYTHON_PLACE}: (?<code>${CODE}) (?<fixable>\[\*\] )?(?<text>.+)`,
    read: readCoded,
    examples: [
      [
        "./cart.py:2:1: F401 'os' imported but unused",
        { tool: 'flake8', file: './cart.py', line: 2, message: "F401 'os' imported but unused" },
      ],
      ['flake8 --exit-zero .\ncart.py:2:80: E501 line too long', { severity: 'warning' }],
      ['cart.py:1:8: F401 [*] `os` imported but unused', { tool: 'ruff', message: 'F401 `os` imported but unused' }],
    ],
  }),
  format({
    tool: 'ruff',
    kind: 'lint',
    trigger: ['.py:#:#', '.pyi:#:#'],
    pattern: patternOf`^--> ${PYTHON_PLACE}$`,
    read(block) {
      const said = block.match(-1, patternOf`^(?<text>(?:${CODE} |[a-z-]+: ).+)`)?.text;
      return said ? { message: said.replace(' [*]', ''), at: -1, to: block.run(/./) } : null;
    },
    examples: [
      [
        'F401 [*] `os` imported but unused\n --> cart.py:5:8\n  |\n5 | import os\n  |        ^^',
        { file: 'cart.py', line: 5, message: 'F401 `os` imported but unused' },
      ],
    ],
  }),
  format({
    tool: 'pylint',
    kind: 'lint',
    trigger: '.py:#:',
    pattern: patternOf`^${PYTHON_PLACE}: (?<message>[CRWEF]\d{4}: .+|\[[CRWEF]\d{4}\(.+)`,
    read: severityIn,
    examples: [["a.py:5:6: E0602: Undefined variable 'x' (undefined-variable)", { file: 'a.py', line: 5, column: 6 }]],
  }),
  format({
    tool: 'mypy',
    kind: 'lint',
    trigger: ['.py:#:', '.pyi:#:'],
    pattern: patternOf`^${PYTHON_PLACE}(?::\d+:\d+)?: error: (?<message>.+)`,
    examples: [
      ['a.py:5: error: Name "x" is not defined  [name-defined]', { file: 'a.py', line: 5 }],
      ['a.py:5: note: Revealed type is "int"', null],
    ],
  }),
  format({
    tool: 'pyright',
    kind: 'lint',
    trigger: [' - error: ', ' - warning: '],
    pattern: patternOf`^${PYTHON_PLACE} - (?<severity>error|warning): (?<message>.+)`,
    examples: [
      ['  /src/a.py:5:7 - error: "x" is not defined (reportUndefinedVariable)', { file: '/src/a.py', line: 5 }],
    ],
  }),
  format({
    tool: 'bandit',
    kind: 'lint',
    trigger: '>> Issue: [',
    pattern: /^>> Issue: (?<message>.+)/,
    read: (block) => ({ ...block.find(patternOf`^Location: ${PLACE}$`, { within: 5 })?.groups }),
    examples: [
      [
        '>> Issue: [B101:assert_used] Use of assert detected.\n   Severity: Low   Confidence: High\n   Location: ./a.py:3:0',
        { file: './a.py', line: 3 },
      ],
    ],
  }),
];
