import { format } from '../../format';
import { joinLines } from '../shapes';
import { ownFrame } from './own-frame';

export const SCRIPT_FORMATS = [
  format({
    tool: 'ruby',
    kind: 'compile',
    trigger: ': syntax error',
    pattern: /^(?<file>\S{1,400}\.rb):(?<line>\d+): (?<message>syntax error.*)/,
    examples: [["q.rb:1: syntax error, unexpected end-of-input, expecting ')'", { file: 'q.rb', line: 1 }]],
  }),
  format({
    tool: 'perl',
    kind: 'dependency',
    trigger: "Can't locate ",
    pattern:
      /^(?<message>Can't locate \S+ in @INC(?: \(you may need[^)]*\))?)(?:.* at (?<file>\S+) line (?<line>\d+))?/,
    examples: [
      [
        "Can't locate Shop/Kit.pm in @INC (@INC contains: /etc/perl /usr/share/perl5) at p.pl line 1.",
        { file: 'p.pl', line: 1, message: "Can't locate Shop/Kit.pm in @INC" },
      ],
    ],
  }),
  format({
    tool: 'perl',
    kind: 'compile',
    trigger: [
      'syntax error at ',
      'Global symbol "',
      'Undefined subroutine &',
      "Can't locate object",
      "Can't call method",
    ],
    pattern:
      /^(?<message>syntax error|(?:Global symbol|Undefined subroutine|Can't (?:locate object|call) method) .+) at (?<file>\S+) line (?<line>\d+)/,
    examples: [['syntax error at p2.pl line 1, near "= ;"', { file: 'p2.pl', line: 1, message: 'syntax error' }]],
  }),
  format({
    tool: 'php',
    kind: 'crash',
    trigger: ['Fatal error: ', 'Parse error: '],
    pattern: /^(?:PHP )?(?<type>Fatal|Parse) error: +(?<message>\S.*) in (?<file>\S+?)(?::| on line )(?<line>\d+)$/,
    read: ({ groups }) => (groups.type === 'Parse' ? { kind: 'compile' } : {}),
    examples: [
      ['PHP Fatal error:  Uncaught Error: Call to undefined function nope() in /src/p.php:1', { file: '/src/p.php' }],
      ['PHP Parse error:  syntax error, unexpected token ";" in /src/p.php on line 1', { kind: 'compile', line: 1 }],
    ],
  }),
  format({
    tool: 'lua',
    kind: 'crash',
    trigger: '.lua:#: ',
    pattern: /^(?:\S{0,200}\/)?lua(?:jit|[\d.]*): (?<file>\S+\.lua):(?<line>\d+): (?<message>.+)/,
    examples: [["lua: l.lua:1: attempt to index local 'x' (a nil value)", { file: 'l.lua', line: 1 }]],
  }),
  format({
    tool: 'elixir',
    kind: 'crash',
    trigger: '** (',
    pattern: /^\*\* (?<message>\((?<type>[\w.]+)\) (?:(?<file>\S+\.exs?):(?<line>\d+):)?.+)/,
    read(block) {
      const { type = '', file, message = '' } = block.groups;
      if (file) return { kind: 'compile', message: message.replace(/ \S+:\d+:/, '') };
      const frames = block.all(/^(?<file>\S+\.exs?):(?<line>\d+): /, { until: /^$/ });
      return {
        ...ownFrame(frames),
        standing: /^(?:exit|EXIT|Mix)$/.test(type) ? 'suspect' : 'cause',
        to: frames.at(-1)?.offset,
      };
    },
    examples: [
      [
        '** (RuntimeError) no price\n    gen.exs:3: Cart.total/1',
        { file: 'gen.exs', message: '(RuntimeError) no price' },
      ],
      [
        '** (CompileError) lib/cart.ex:3: undefined function prise/0',
        { kind: 'compile', file: 'lib/cart.ex', line: 3 },
      ],
    ],
  }),
  format({
    tool: 'R',
    kind: 'crash',
    trigger: 'Execution halted',
    pattern: /^Execution halted$/,
    read(block) {
      const error = block.find(/^Error(?: in |: )/, { back: true, within: 12 });
      if (!error) return null;
      const last = error.text.endsWith(':') ? error.offset + 1 : error.offset;
      return { message: joinLines(block, error.offset, last), at: error.offset };
    },
    examples: [
      [
        'Error in library(shopkit) : \n  there is no package called ‘shopkit’\nExecution halted',
        { message: 'Error in library(shopkit) : there is no package called ‘shopkit’' },
      ],
    ],
  }),
];
