import { format } from '../../format';
import { readError } from './javascript-error';
import { endBefore } from './section';

/** The runners built into JavaScript's other runtimes. */
export const RUNTIME_FORMATS = [
  format({
    tool: 'bun test',
    kind: 'test',
    trigger: '(fail) ',
    pattern: /^\(fail\) (?<test>.+?)(?: \[[\d.]+m?s\])?$/,
    read(block) {
      const error = block.find(/^(?:error|\w*Error): /, { back: true, until: /^\((?:fail|pass)\) |failed:$/ });
      return error ? { ...readError(block, error.offset, 0), from: error.offset } : { standing: 'summary' };
    },
    examples: [
      [
        'error: expect(received).toBe(expected)\n\nExpected: 3\nReceived: 4\n\n      at <anonymous> (/src/a.test.js:2:28)\n(fail) adds [1.12ms]',
        { line: 2, test: 'adds', message: 'error: expect(received).toBe(expected); Expected: 3; Received: 4' },
      ],
    ],
  }),
  format({
    tool: 'deno test',
    kind: 'test',
    trigger: ' => ./',
    pattern: /^(?<test>\S.*) => (?<file>\.\/\S+):(?<line>\d+):\d+$/,
    read(block) {
      if (!block.match(1, /^error: /)) return null;
      const error = readError(block, 1, endBefore(block, / => \.\/|^FAILURES/));
      return { ...error, message: error.message?.replace('error: ', '') };
    },
    examples: [
      [
        'adds => ./a_test.js:1:6\nerror: Error: no price\n    at file:///src/a_test.js:2:7',
        { file: '/src/a_test.js', line: 2, test: 'adds', message: 'Error: no price' },
      ],
    ],
  }),
];
