import { REACH, type Block, type Hit } from '../../block';
import { format, type Reading } from '../../format';
import { ownFrame } from '../crashes/own-frame';
import { between, crashIn, endBefore, placeIn } from './section';
import { wordsOf } from './words';

const NEXT_PART = /^_+ [^_ ].* _+$|^={3,}|^!{3,} |^-+ (?:coverage|generated \w+ file):|^\d+ (?:failed|errors?)\b/;
const CAPTURED = /^-+ Captured /;
const FRAME = /^(?<file>(?:[A-Z]:)?[^\s:]+\.\w+):(?<line>\d+)(?::(?: in \S+| [\w.]+| )?)?$/;
const MARKED = /^E(?: {3,}(?<message>.*))?$/;

/** The line that says what was raised last. A chain of exceptions prints a run of `E` lines for each. */
function raisedIn(marked: readonly Hit[]): Hit | undefined {
  const offsets = new Set(marked.map(({ offset }) => offset));
  const start = marked.findLast(({ offset }) => !offsets.has(offset - 1));
  const isSyntaxError = start?.groups.message?.startsWith('File "');
  return isSyntaxError ? marked.at(-1) : start;
}

function readReport(block: Block, last: number): Reading | undefined {
  const search = between(1, last);
  const frames = block.all(FRAME, search).reverse();
  const raised = raisedIn(block.all(MARKED, search));
  if (raised) {
    const unparsed = block.find(/^E +File "(?<file>.+)", line (?<line>\d+)$/, { ...search, until: /^E +Traceback/ });
    const place = raised.text.includes('Error: ') && unparsed ? [unparsed, ...frames] : frames;
    return { ...ownFrame(place), message: raised.groups.message, at: raised.offset };
  }
  const expected = block.find(/^Expected(?::| nothing)$|^UNEXPECTED EXCEPTION/, search);
  if (expected) return { ...ownFrame(frames), ...wordsOf(block, { from: expected.offset, until: FRAME, lines: 4 }) };
  const strict = block.find(/^\[XPASS\(strict\)\]/, search);
  return strict ? { message: strict.text, at: strict.offset } : crashIn(block, 1, last);
}

function readSection(block: Block): Reading | null {
  const to = endBefore(block, NEXT_PART);
  const part = block.find(/^=+ (?<title>[A-Z]+) =+$/, { back: true, within: REACH })?.groups.title;
  if (part === 'XFAILURES' || part === 'PASSES' || part === 'XPASSES') return { standing: 'expected', to };
  const captured = block.find(CAPTURED, between(1, to));
  const report = readReport(block, captured ? captured.offset - 1 : to);
  if (!report) return null;
  const { module, name } = block.groups;
  return { ...report, file: report.file ?? module, test: name, to };
}

function readRecap(block: Block): Reading {
  const { id = '', text } = block.groups;
  // With --tb=no the list comes straight after the progress, and is all that there is.
  const isAll = block.find(/\[ *\d+%\]$/, { back: true, until: /^(?!FAILED |ERROR |=+ short test|$|.*%\]$)/ });
  // A parameter may have colons of its own.
  const [path = '', parameters = ''] = id.split(/(\[.*)/);
  const [file, ...names] = path.split('::');
  return {
    standing: isAll ? 'cause' : 'summary',
    file,
    test: names.length > 0 ? names.join('.') + parameters : undefined,
    message: text ?? (names.length > 0 ? '' : 'cannot be collected'),
  };
}

export const PYTEST_FORMATS = [
  format({
    tool: 'pytest',
    kind: 'test',
    trigger: ['___ ', '_ test', '_ Test', '_ ERROR'],
    pattern: /^_+ (?:ERROR collecting (?<module>\S+)|(?:ERROR at \w+ of |\[doctest\] )?(?<name>[^_ ].*?)) _+$/,
    read: readSection,
    examples: [
      [
        `__________________________________ test_total __________________________________

    def test_total():
>       assert total([1, 2]) == 3
E       assert 4 == 3
E        +  where 4 = total([1, 2])

tests/test_cart.py:9: AssertionError
=========================== short test summary info ============================`,
        { file: 'tests/test_cart.py', line: 9, test: 'test_total', message: 'assert 4 == 3' },
      ],
      [
        `____________________________ TestA.test_load[{ - x] ____________________________
tests/test_cart.py:11: in test_load
    cart.load(s)
cart.py:9: in load
    return json.loads(s)
/usr/lib/python3.11/json/decoder.py:353: in raw_decode
    obj, end = self.scan_once(s, idx)
E   json.decoder.JSONDecodeError: Expecting property name`,
        { file: 'cart.py', line: 9, test: 'TestA.test_load[{ - x]' },
      ],
      [
        `_______________________ ERROR collecting bad/test_syn.py _______________________
E     File "/src/bad/test_syn.py", line 1
E       def f(:
E             ^
E   SyntaxError: invalid syntax`,
        { file: '/src/bad/test_syn.py', line: 1, test: undefined, message: 'SyntaxError: invalid syntax' },
      ],
      [
        '___________________________________ summary ____________________________________\n  py311: commands succeeded',
        null,
      ],
    ],
  }),
  format({
    tool: 'pytest',
    kind: 'test',
    trigger: ['FAILED ', 'ERROR '],
    pattern: /^(?:FAILED|ERROR) (?<id>[^\s:]+\.\w+::[^\s[]+(?:\[.*?\])?|[^\s:]+\.py)(?: - (?<text>.+))?$/,
    read: readRecap,
    examples: [
      [
        'FAILED tests/test_cart.py::TestA::test_load[{ - x] - assert 4 == 3',
        { file: 'tests/test_cart.py', test: 'TestA.test_load[{ - x]', message: 'assert 4 == 3' },
      ],
      ['FAILED test_net.py::test_parse[::1] - ValueError', { file: 'test_net.py', test: 'test_parse[::1]' }],
    ],
  }),
  format({
    tool: 'pytest',
    kind: 'test',
    trigger: 'ImportError while loading conftest',
    pattern: /^ImportError while loading conftest '/,
    read(block) {
      const to = block.run(MARKED, block.find(MARKED)?.offset);
      return { ...readReport(block, to), to };
    },
    examples: [
      [
        `ImportError while loading conftest '/src/conftest.py'.
conftest.py:1: in <module>
    import shopkit
E   ModuleNotFoundError: No module named 'shopkit'`,
        { file: 'conftest.py', line: 1, message: "ModuleNotFoundError: No module named 'shopkit'" },
      ],
    ],
  }),
  format({
    tool: 'pytest',
    kind: 'test',
    trigger: '= FAILURES =',
    pattern: /^=+ FAILURES =+$/,
    // With --tb=line no test has a heading.
    read(block) {
      const brief = block.find(/^(?<file>\S+\.py):(?<line>\d+): (?<message>.+)/, { until: NEXT_PART });
      if (!brief) return null;
      const recap = block.find(/^FAILED [^\s:]+::(?<name>\S+)/, { within: REACH });
      const test = recap?.groups.name?.replaceAll('::', '.');
      return { ...placeIn(brief), test, message: brief.groups.message, at: brief.offset };
    },
    examples: [
      [
        `=================================== FAILURES ===================================
/src/tests/test_cart.py:7: assert 4 == 3
=========================== short test summary info ============================
FAILED tests/test_cart.py::test_total - assert 4 == 3`,
        { line: 7, test: 'test_total', message: 'assert 4 == 3' },
      ],
    ],
  }),
  format({
    tool: 'pytest',
    kind: 'test',
    trigger: ['ERROR: file or directory not', 'ERROR: not found: ', 'error: unrecognized arguments'],
    pattern:
      /^(?:ERROR: (?=file or directory not found|not found: \S+::)|(?:py\.?test|__main__\.py): error: )(?<message>.+)/,
    examples: [
      ['ERROR: file or directory not found: nope', { message: 'file or directory not found: nope' }],
      ['pytest: error: unrecognized arguments: --cov', { message: 'unrecognized arguments: --cov' }],
    ],
  }),
  format({
    tool: 'pytest',
    kind: 'test',
    standing: 'suspect',
    trigger: 'no tests ran in',
    pattern: /^(?:=+ )?(?<message>no tests ran) in [\d.]+ ?s/,
    examples: [['=========== no tests ran in 0.64s ===========', { message: 'no tests ran' }]],
  }),
];
