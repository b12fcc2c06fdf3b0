import { REACH, type Block } from '../../block';
import { format, type Reading } from '../../format';
import { pathOf, readThrown, withoutPackage } from './jvm-trace';
import { endBefore, placeIn } from './section';
import { sentenceOf } from './words';

const LISTED = /^(?<name>[\w$>]+\.[\w$]+)(?:[:>[-]\S*)? (?:» )?(?<message>.+)/;
const LISTED_IN_OLD = /^(?<name>[^(]+\([\w.$]+\))(?:: (?<message>.+))?$/;

/** `adds(shop.CartTest)` and `shop.CartTest.adds` are both `CartTest.adds`, as in Surefire's closing list. */
function testNameOf(printed = ''): string {
  // TestNG repeats the name.
  const name = printed.replace(/^\S+ on (?=\S+\()/, '');
  const { method, owner } = /^(?<method>.+)\((?<owner>[a-z][\w.$]*\.[\w$]+|\w*Test\w*)\)$/.exec(name)?.groups ?? {};
  return withoutPackage(method && owner ? `${owner}.${method}` : name);
}

/** With `useFile`, which old versions had on, this list is all that the log has. */
function readClosingList(block: Block): Reading | null {
  const at = block.groups.first ? 0 : 1;
  const text = block.groups.first ?? block.line(1)?.replace(/^\[ERROR\] +/, '') ?? '';
  const entry = LISTED.exec(text)?.groups ?? LISTED_IN_OLD.exec(text)?.groups;
  if (!entry) return null;
  const isRecap = block.find(/^(?!.*Tests run: ).*<<< (?:FAILURE|ERROR)!$/, { back: true, within: REACH });
  const test = testNameOf(entry.name).replace(/>\w+/, '');
  return { test, message: entry.message, standing: isRecap ? 'summary' : 'cause', at };
}

function readGradle(block: Block): Reading {
  const { owner = '', name = '' } = block.groups;
  const test = `${withoutPackage(owner)} > ${name}`;
  // Unless it is told to show more, Gradle gives only the exception's class and place.
  const brief = block.match(1, /^(?<type>[\w.$]+) at (?<file>[\w$]+\.\w+):(?<line>\d+)$/);
  if (!brief) return block.indent(1) > 0 ? readThrown(block, test) : { test };
  const isOwnersFile = brief.file?.startsWith(`${withoutPackage(owner)}.`);
  const file = isOwnersFile ? pathOf(owner, brief.file) : brief.file;
  return { test, file, line: brief.line, message: withoutPackage(brief.type), at: 1 };
}

export const JVM_TEST_FORMATS = [
  format({
    tool: 'surefire',
    kind: 'test',
    trigger: ['<<< FAILURE!', '<<< ERROR!'],
    pattern: /^(?:\[ERROR\] )?(?!\[|Tests run: )(?<name>\S.*?) (?:--| ) ?Time elapsed: .{1,30}<<< (?:FAILURE|ERROR)!$/,
    read: (block) => readThrown(block, testNameOf(block.groups.name)),
    examples: [
      [
        `[ERROR] shop.CartTest.addsPrices -- Time elapsed: 0.078 s <<< FAILURE!
org.opentest4j.AssertionFailedError: expected: <3> but was: <4>
\tat org.junit.jupiter.api.Assertions.assertEquals(Assertions.java:531)
\tat shop.CartTest.addsPrices(CartTest.java:4)`,
        {
          file: 'shop/CartTest.java',
          line: 4,
          test: 'CartTest.addsPrices',
          message: 'AssertionFailedError: expected: <3> but was: <4>',
        },
      ],
      [
        `adds(shop.CartTest)  Time elapsed: 0.006 sec  <<< ERROR!
java.lang.IllegalStateException: no price
\tat org.h2.DbException.get(DbException.java:9)
\tat shop.Cart.total(Cart.java:113)
\tat shop.CartTest.adds(CartTest.java:4)`,
        { file: 'shop/Cart.java', test: 'CartTest.adds' },
      ],
    ],
  }),
  format({
    tool: 'surefire',
    kind: 'test',
    trigger: ['[ERROR] Failures:', '[ERROR] Errors:', 'Failed tests:', 'Tests in error:'],
    pattern: /^(?:\[ERROR\] (?:Failures|Errors)|Failed tests|Tests in error): *(?<first>\S.*)?$/,
    read: readClosingList,
    examples: [
      ['Failed tests:   adds(shop.CartTest): no price', { test: 'CartTest.adds', message: 'no price' }],
      [
        '[ERROR] Failures: \n[ERROR]   CartTest.adds:4 expected: <3> but was: <4>',
        { test: 'CartTest.adds', message: 'expected: <3> but was: <4>' },
      ],
    ],
  }),
  format({
    tool: 'gradle',
    kind: 'test',
    trigger: ' FAILED',
    pattern: /^(?!> )(?<owner>\S[^>]{0,300}?) > (?<name>.+) FAILED ?$/,
    read: readGradle,
    examples: [
      [
        'shop.CartTest > adds FAILED\n    java.lang.AssertionError at CartTest.java:3',
        { file: 'shop/CartTest.java', line: 3, test: 'CartTest > adds', message: 'AssertionError' },
      ],
      [
        'CartTest > adds() FAILED\n    java.lang.AssertionError: no price\n        at app//shop.CartTest.adds(CartTest.java:3)',
        { file: 'shop/CartTest.java', line: 3, message: 'AssertionError: no price' },
      ],
    ],
  }),
  format({
    tool: 'junit',
    kind: 'test',
    trigger: ['Test)', 'Tests)', 'TestCase)'],
    pattern: /^\d+\) (?<name>[^\s(]+\([\w.$]+\))$/,
    read: (block) => (block.find(/^at /, { within: 20 }) ? readThrown(block, testNameOf(block.groups.name)) : null),
    examples: [
      [
        '1) adds(shop.CartTest)\njava.lang.AssertionError: expected:<3> but was:<4>\n\tat shop.CartTest.adds(CartTest.java:3)',
        { file: 'shop/CartTest.java', line: 3, test: 'CartTest.adds' },
      ],
    ],
  }),
  format({
    tool: 'scalatest',
    kind: 'test',
    trigger: ['*** FAILED ***', '*** ABORTED ***'],
    pattern: /^(?!\[)(?:- )?(?<test>.+) \*\*\* (?:FAILED|ABORTED) \*\*\*/,
    read(block) {
      const place = block.find(/ \((?<file>[\w$]+\.scala):(?<line>\d+)\)$/, { within: 12, until: /^- / });
      if (!place) return readThrown(block, block.groups.test ?? '');
      const message = block.line(1)?.replace(/ \([\w$]+\.scala:\d+\)$/, '');
      return { ...placeIn(place), message, at: 1, to: place.offset };
    },
    examples: [
      [
        '[info] - adds prices *** FAILED ***\n[info]   4 did not equal 3 (CartTest.scala:72)',
        { file: 'CartTest.scala', line: 72, test: 'adds prices', message: '4 did not equal 3' },
      ],
    ],
  }),
  format({
    tool: 'clojure.test',
    kind: 'test',
    trigger: ['FAIL in (', 'ERROR in ('],
    pattern: /^(?:FAIL|ERROR) in \((?<test>[^)]*)\) \((?<path>[^:)]+):(?<row>\d*)\)/,
    read(block) {
      const { path = '', row } = block.groups;
      const compared = block.all(/^(?:expected|actual): /, { within: 8, until: /^$/ });
      const to = endBefore(block, /^$/);
      return {
        ...(/\.clj[cs]?$/.test(path) && { file: path, line: row }),
        message: sentenceOf(compared.map(({ text }) => text)),
        to,
      };
    },
    examples: [
      [
        'FAIL in (adds) (c.clj:2)\nexpected: (= 3 4)\n  actual: (not (= 3 4))',
        { file: 'c.clj', line: 2, test: 'adds', message: 'expected: (= 3 4); actual: (not (= 3 4))' },
      ],
    ],
  }),
  format({
    tool: 'ant',
    kind: 'test',
    trigger: ['\tFAILED', '\tCaused an ERROR'],
    pattern: /^(?:Testcase: (?<name>.+):\t)?(?:FAILED|Caused an ERROR)$/,
    read(block) {
      const name = block.groups.name ?? block.match(-1, /^Testcase: (?<name>.+) took /)?.name;
      // The message comes twice, the second time after the exception's class.
      const from = block.match(2, /^at /) ? 1 : 2;
      return name ? readThrown(block, testNameOf(name), from) : null;
    },
    examples: [
      [
        `    [junit] Testcase: adds(shop.CartTest):\tFAILED
    [junit] no price
    [junit] junit.framework.AssertionFailedError: no price
    [junit] \tat shop.CartTest.adds(CartTest.java:9)`,
        { file: 'shop/CartTest.java', line: 9, test: 'CartTest.adds', message: 'AssertionFailedError: no price' },
      ],
    ],
  }),
];
