import { REACH, type Block } from '../../block';
import { format, type Reading } from '../../format';

const FAILED_TESTS = /\b[1-9]\d* (?:failed|failing|failures?)\b/;

/** Tests that fail leave lines uncovered, and then they are the cause. */
function readShortfall(block: Block): Reading {
  const failed = block.find(FAILED_TESTS, { within: REACH }) ?? block.find(FAILED_TESTS, { back: true, within: REACH });
  return failed ? { standing: 'summary' } : {};
}

export const COVERAGE_FORMATS = [
  format({
    tool: 'coverage.py',
    kind: 'test',
    trigger: ['Required test coverage of', 'Coverage failure: '],
    pattern: /^(?:FAIL |ERROR: )?(?<message>Required test coverage of \S+ not reached.*|Coverage failure: .+)/,
    read: readShortfall,
    examples: [
      ['FAIL Required test coverage of 100% not reached. Total coverage: 80.00%', { kind: 'test' }],
      ['FAIL Required test coverage of 90% not reached.\n1 failed in 0.43s', { standing: 'summary' }],
      ['Coverage failure: total of 80 is less than fail-under=100', { kind: 'test' }],
      ['Required test coverage of 70% reached. Total coverage: 80.00%', null],
    ],
  }),
  format({
    tool: 'istanbul',
    kind: 'test',
    trigger: ['does not meet ', 'overage threshold for '],
    pattern: /^(?:Jest|ERROR): (?<message>Coverage for .+ does not meet .+|.*coverage threshold for .+ not met.*)/,
    read: readShortfall,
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
    read: readShortfall,
    examples: [['Line coverage (80.00%) is below the expected minimum coverage (90.00%).', { kind: 'test' }]],
  }),
];
