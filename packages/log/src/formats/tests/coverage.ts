import { format } from '../../format';

export const COVERAGE_FORMATS = [
  format({
    tool: 'coverage.py',
    kind: 'test',
    trigger: ['Required test coverage of', 'Coverage failure: '],
    pattern: /^(?:FAIL |ERROR: )?(?<message>Required test coverage of \S+ not reached.*|Coverage failure: .+)/,
    examples: [
      ['FAIL Required test coverage of 100% not reached. Total coverage: 80.00%', { kind: 'test' }],
      ['Coverage failure: total of 80 is less than fail-under=100', { kind: 'test' }],
      ['Required test coverage of 70% reached. Total coverage: 80.00%', null],
    ],
  }),
  format({
    tool: 'istanbul',
    kind: 'test',
    trigger: ['does not meet ', 'overage threshold for '],
    pattern: /^(?:Jest|ERROR): (?<message>Coverage for .+ does not meet .+|.*coverage threshold for .+ not met.*)/,
    examples: [
      [
        'ERROR: Coverage for functions (0%) does not meet global threshold (100%)',
        { message: 'Coverage for functions (0%) does not meet global threshold (100%)' },
      ],
      ['Jest: "global" coverage threshold for lines (90%) not met: 80%', { kind: 'test' }],
    ],
  }),
  format({
    tool: 'simplecov',
    kind: 'test',
    trigger: 'below the expected minimum',
    pattern: /^(?:\w+ c|C)overage \([\d.]+%\) is below the expected minimum/,
    examples: [['Line coverage (80.00%) is below the expected minimum coverage (90.00%).', { kind: 'test' }]],
  }),
];
