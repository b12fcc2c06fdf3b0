import type { Block } from '../../block';
import type { Missing } from '../../finding';
import { format, type Reading } from '../../format';
import { isOwnFile } from '../../frames';
import { faultIn } from '../machine/faults';
import { patternOf, PLACE } from '../shapes';

// gcc speaks the user's language.
const ERRORS = ['error', 'Error', 'Fehler', 'erreur', 'erreur fatale', 'エラー', 'errore', 'erro', 'ошибка', '错误'];
const WARNINGS = [
  'warning',
  'Warning',
  'Warnung',
  'attention',
  'avertissement',
  '警告',
  'aviso',
  'atención',
  'attenzione',
  'предупреждение',
];
const WORDS = [...ERRORS, ...WARNINGS];
const FATAL = 'fatal |Fatal |schwerwiegender |致命的';

const TOOLS: readonly (readonly [RegExp, string])[] = [
  [/\.(?:c|h|i|m|mm|cc|cpp|cxx|hh|hpp|hxx|tcc|inc|inl|cu|s)$|\/c\+\+\//i, 'cc'],
  [/\.swift$/, 'swiftc'],
  [/\.kts?$/, 'kotlinc'],
  [/\.scala$/, 'scalac'],
  [/\.dart$/, 'dart'],
  [/\.zig$/, 'zig'],
];

const NO_HEADER = /^'?(?<name>[\w./+-]+)(?:: No such file or directory|' file not found)/;
const SNIPPET = /^(?:\d+ |\+\+\+ )?\||^[\s~]*\^[\s~^]*$/;
const GCC_CALLER = patternOf`^${PLACE}: {3}(?:recursively )?required (?:from|by)`;
const CLANG_CALLER = patternOf`^${PLACE}: note: (?:in instantiation of|while (?:substituting|checking)|in implicit)`;
const ANOTHER = /: (?:fatal )?(?:error|warning): /;

export const C_FORMATS = [
  format({
    tool: 'compiler',
    kind: 'compile',
    trigger: WORDS.flatMap((word) => [`${word}:`, `${word} :`, `${word}\u00a0:`, `: ${word}[`]),
    pattern: patternOf`^${PLACE}: (?:${FATAL})?(?<word>${WORDS.join('|')})(?:\[(?<code>\w+)\])?\s?: (?<text>.+)`,
    read: readMessage,
    examples: [
      [
        `app.c:2:10: error: 'prise' undeclared (first use in this function)
    2 |   return prise;
      |          ^~~~~`,
        { tool: 'cc', file: 'app.c', line: 2, column: 10, severity: 'error', source: '  return prise;' },
      ],
      ['app.c:3:7: Warnung: Variable »x« wird nicht verwendet', { severity: 'warning', line: 3 }],
      [
        "app.c:2:10: fatal error: 'curl/curl.h' file not found\n#include <curl/curl.h>\n         ^~~~~~~~~~~~~",
        { kind: 'dependency', missing: { type: 'header', name: 'curl/curl.h' }, source: '#include <curl/curl.h>' },
      ],
      [
        `/usr/include/c++/12/bits/stl_algo.h:4820:18:   required from ‘void std::sort(_RAIter, _RAIter)’
app.cpp:6:11:   required from here
/usr/include/c++/12/bits/predefined_ops.h:45:23: error: no match for ‘operator<’ (operand types are ‘P’ and ‘P’)`,
        { file: 'app.cpp', line: 6, column: 11, message: 'no match for ‘operator<’ (operand types are ‘P’ and ‘P’)' },
      ],
      [
        `/usr/include/c++/12/bits/predefined_ops.h:45:23: error: invalid operands to binary expression ('P' and 'P')
      { return *__it1 < *__it2; }
               ~~~~~~ ^ ~~~~~~
app.cpp:6:7: note: in instantiation of function template specialization 'std::sort<P *>' requested here`,
        { file: 'app.cpp', line: 6 },
      ],
    ],
  }),
  format({
    tool: 'cc',
    kind: 'compile',
    trigger: 'error: ',
    // Its report that the linker failed only repeats the linker's own.
    pattern:
      /^(?:[\w.-]{1,40}-)?(?:cc|cc1\w*|gcc|[gc]\+\+|clang(?:\+\+)?)(?:-\d+)?(?:\.exe)?: (?:fatal |internal compiler )?error: (?!linker command failed)(?<message>.+)/,
    read: ({ groups }) => (groups.message?.startsWith('Killed') ? { kind: 'resource' } : faultIn(groups.message)),
    examples: [
      [
        "gcc: error: unrecognized command-line option '-Wnope'",
        { message: "unrecognized command-line option '-Wnope'" },
      ],
      ['g++: fatal error: Killed signal terminated program cc1plus', { kind: 'resource' }],
      ['clang: error: linker command failed with exit code 1 (use -v to see invocation)', null],
    ],
  }),
];

function readMessage(block: Block): Reading {
  const { file = '', word = '', code, text = '' } = block.groups;
  const name = NO_HEADER.exec(text)?.groups?.name;
  const missing: Missing | undefined = name === undefined ? undefined : { type: 'header', name };
  return {
    tool: TOOLS.find(([extension]) => extension.test(file))?.[1],
    kind: missing && 'dependency',
    severity: WARNINGS.includes(word) ? 'warning' : 'error',
    message: code ? `${code}: ${text}` : text,
    missing,
    ...(text.includes('No space left') && faultIn(text)),
    ...readSnippet(block),
    ...(isOwnFile(file) ? {} : readOwnCaller(block)),
  };
}

function readSnippet(block: Block): Reading {
  // Before version 17 clang prints the line with no number, and then a caret.
  const isBare = !block.match(1, SNIPPET) && block.match(2, /^[\s~]*\^/) !== undefined;
  if (isBare) return { source: block.line(1), to: 2 };
  // Another job's output may come between.
  const quoted = block.find(/^(?<line>\d+) \| (?<source>.*)/, { within: 3, until: ANOTHER })?.groups;
  return { source: quoted?.line === block.groups.line ? quoted?.source : undefined, to: block.run(SNIPPET) };
}

/** An error inside a library's template is the fault of the project's line that used it. */
function readOwnCaller(block: Block): Reading {
  const callers = [
    ...block.all(GCC_CALLER, { back: true, until: ANOTHER }).reverse(),
    ...block.all(CLANG_CALLER, { within: 150, until: ANOTHER }),
  ];
  const own = callers.find(({ groups }) => isOwnFile(groups.file));
  return own ? { ...own.groups, source: undefined, from: own.offset } : {};
}
