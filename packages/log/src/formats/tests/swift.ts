import { format } from '../../format';
import { FILE, patternOf } from '../shapes';

export const SWIFT_FORMATS = [
  format({
    tool: 'xctest',
    kind: 'test',
    trigger: ': error: ',
    pattern: patternOf`^(?:<unknown>:0|${FILE}:(?<line>\d+)): error: (?<name>-\[\S+ \w+\]|\w+\.test\w*) : (?<message>.+)`,
    read: ({ groups: { name = '' } }) => ({ test: name.replace(/^-\[(?:\w+\.)?(\S+) (\w+)\]$/, '$1.$2') }),
    examples: [
      [
        '/src/CartTests.swift:12: error: -[ShopTests.CartTests testAdds] : XCTAssertEqual failed: ("4") is not equal to ("3")',
        { file: '/src/CartTests.swift', line: 12, test: 'CartTests.testAdds' },
      ],
      ['/src/CartTests.swift:12: error: CartTests.testAdds : XCTAssertTrue failed - ', { test: 'CartTests.testAdds' }],
    ],
  }),
  format({
    tool: 'swift testing',
    kind: 'test',
    trigger: ' recorded an issue ',
    pattern:
      /^\S+ +Test (?<test>.+?) recorded an issue (?:with \d+ arguments? .*? )?at (?<file>[^\s:]+):(?<line>\d+):(?<column>\d+): (?<message>.+)/,
    examples: [
      [
        '✘ Test adds() recorded an issue at CartTests.swift:41:9: Expectation failed: (total → 4) == 3',
        { file: 'CartTests.swift', line: 41, test: 'adds()', message: 'Expectation failed: (total → 4) == 3' },
      ],
    ],
  }),
  format({
    tool: 'xcpretty',
    kind: 'test',
    standing: 'summary',
    trigger: ['✗ test', '✖ test'],
    pattern: /^[✗✖] (?<test>test\w+), (?<message>.+)/,
    examples: [['    ✗ testAdds, XCTAssertTrue failed', { test: 'testAdds', message: 'XCTAssertTrue failed' }]],
  }),
  format({
    tool: 'xcpretty',
    kind: 'test',
    trigger: [', XCTAssert', ', failed', ', Asynchronous wait', ', expected '],
    pattern: /^(?<test>test\w+), (?<message>.+)/,
    read(block) {
      const place = block.find(/^(?<file>\/.+\.(?:swift|mm?)):(?<line>\d+)$/, { within: 2 });
      return place ? { ...place.groups, to: place.offset } : null;
    },
    examples: [
      [
        'ShopTests.CartTests\n  testAdds, XCTAssertTrue failed\n  /src/CartTests.swift:550',
        { line: 550, test: 'testAdds' },
      ],
    ],
  }),
];
