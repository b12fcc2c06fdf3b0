import { format } from '../../format';

export const C_FORMATS = [
  format({
    tool: 'cc',
    kind: 'compile',
    trigger: ['error: ', 'warning: '],
    pattern:
      /^(?<file>(?:[A-Za-z]:)?[^\s:][^:]{0,500}):(?<line>\d+):(?:(?<column>\d+):)? (?:fatal )?(?<severity>error|warning): (?<message>.+)/,
    read: (block) => ({ source: block.match(1, /^\d+ \| (?<source>.*)/)?.source }),
    examples: [
      [
        `a.c:2:3: error: 'x' undeclared (first use in this function)
    2 |   x = 1;
      |   ^`,
        { file: 'a.c', line: 2, column: 3, message: "'x' undeclared (first use in this function)" },
      ],
    ],
  }),
];
