import type { Block } from '../../block';
import { format, type Reading } from '../../format';
import { isOwnClass } from '../../frames';
import { between, endBefore, placeIn } from './section';
import { sentenceOf, wordsOf } from './words';

const FRAME = /^(?:at )?(?:\S*\/)?(?<method>[\w.$<> ]+)\((?<file>[\w$]+\.\w+):(?<line>\d+)\)/;
const IN_TRACE = /^at |^\.\.\. \d+ |^Caused by: |^Suppressed: /;

/** A frame names its file without a folder. The class's package is that folder, by convention. */
function pathOf(qualifiedName: string, file: string): string {
  const packages = qualifiedName.split('.').slice(0, -1);
  const classAt = packages.findIndex((name) => /^[A-Z]/.test(name));
  const folders = classAt < 0 ? packages : packages.slice(0, classAt);
  return file.endsWith('.java') ? [...folders, file].join('/') : file;
}

const withoutPackage = (message = '') => message.replace(/^(?:[a-z]\w*\.)+(?=[A-Z])/, '');

/** The exception under a test's heading. */
function readThrown(block: Block): Reading {
  const first = block.find(/^at /, { within: 40, until: /<<< |FAILED$|^\d+\) |^\[(?:INFO|ERROR)\]/ });
  const to = first ? block.run(IN_TRACE, first.offset) : block.run(/./);
  const own = block.all(FRAME, between(1, to)).find(({ groups }) => isOwnClass(groups.method))?.groups;
  const { message, at } = wordsOf(block, { until: /^at |^\[(?:INFO|ERROR)\]/, lines: 4 });
  const file = own && pathOf(own.method ?? '', own.file ?? '');
  return { file, line: own?.line, message: withoutPackage(message), at, to };
}

/** `adds(shop.CartTest)` and `shop.CartTest.adds` are both `CartTest.adds`, as in Surefire's closing list. */
function testNameOf(printed = ''): string {
  const { method, owner } = /^(?<method>.+)\((?<owner>[a-z][\w.$]*\.[\w$]+|\w*Test\w*)\)$/.exec(printed)?.groups ?? {};
  return withoutPackage(method && owner ? `${owner}.${method}` : printed);
}

function readGradle(block: Block): Reading {
  const { owner = '', name = '' } = block.groups;
  const test = `${withoutPackage(owner)} > ${name}`;
  // Unless it is told to show more, Gradle gives only the exception's class and place.
  const brief = block.match(1, /^(?<type>[\w.$]+) at (?<file>[\w$]+\.\w+):(?<line>\d+)$/);
  if (!brief) return block.indent(1) > 0 ? { ...readThrown(block), test } : { test };
  const isOwnersFile = brief.file?.startsWith(`${withoutPackage(owner)}.`);
  const file = isOwnersFile ? pathOf(`${owner}.method`, brief.file ?? '') : brief.file;
  return { test, file, line: brief.line, message: withoutPackage(brief.type), at: 1 };
}

export const JVM_TEST_FORMATS = [
  format({
    tool: 'surefire',
    kind: 'test',
    trigger: ['<<< FAILURE!', '<<< ERROR!'],
    pattern: /^(?:\[ERROR\] )?(?!\[|Tests run: )(?<name>\S.*?) (?:--| ) ?Time elapsed: .{1,30}<<< (?:FAILURE|ERROR)!$/,
    read: (block) => ({ ...readThrown(block), test: testNameOf(block.groups.name) }),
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
\tat shop.Cart.total(Cart.java:113)`,
        { file: 'shop/Cart.java', test: 'CartTest.adds' },
      ],
    ],
  }),
  format({
    tool: 'surefire',
    kind: 'test',
    standing: 'summary',
    trigger: ['[ERROR] Failures:', '[ERROR] Errors:'],
    pattern: /^\[ERROR\] (?:Failures|Errors): ?$/,
    read(block) {
      const first = block.match(1, /^\[ERROR\] +(?<test>[\w$]+\.[\w$]+)(?:\S*?:\d+\S*)? (?:» )?(?<message>.+)/);
      return first ? { test: first.test, message: first.message, at: 1 } : null;
    },
    examples: [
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
    read: (block) =>
      block.find(/^at /, { within: 20 }) ? { ...readThrown(block), test: testNameOf(block.groups.name) } : null,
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
      if (!place) return readThrown(block);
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
];
