import { REACH, type Block } from '../../block';
import { format, type Reading } from '../../format';
import { patternOf } from '../shapes';
import { between, crashIn, endBefore, placeIn } from './section';
import { complaintAmong } from './words';

/** The marks of test frameworks that have formats of their own, which know more than the harness does. */
const FRAMEWORK =
  /: (?:Failure|FAILED:)$|^\[ {2}FAILED {2}\]|is NOT correct!|^not ok \d|^E {3}|^(?:FAIL|ERROR): \w+ \(|:[FE]:\w+:|error: in "/;
const PLACED = /^(?<file>[^\s:]+\.\w+):(?<line>\d+):(?:\d+:)? (?<message>.+)/;
const NOT_THE_PROGRAM = /^(?:>>> |std(?:out|err):$|[―=✀ ]+$|(?:X?FAIL|X?PASS|ERROR) \S+ \(exit status)/;

/** A harness runs programs, and knows only how each ended. The cause is in what the program printed, if that is shown. */
function readProgram(block: Block, to: number, ending: string): Reading {
  if (block.find(FRAMEWORK, between(1, to))) return { standing: 'summary', message: ending };
  const crash = crashIn(block, 1, to);
  if (crash) return crash;
  const printed = block.all(/./, between(1, to)).filter(({ text }) => !NOT_THE_PROGRAM.test(text));
  const said = complaintAmong(printed);
  if (!said) return { message: ending, to };
  const groups = block.match(said.offset, PLACED);
  const message = groups?.message ?? said.text;
  // What a program last said before it was ended need not be why.
  const wasEnded = !/^(?:failed|exit status \d+)$/.test(ending);
  return wasEnded ? { message: ending, to } : { ...placeIn(groups && { groups }), message, at: said.offset, to };
}

function readCtest(block: Block): Reading | null {
  const { status = '' } = block.groups;
  if (/^Skipped|Disabled/.test(status)) return null;
  const ending = status
    .replace('***Exception:', ' ')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^Failed$/, 'failed');
  // With -V the output came earlier, with the test's number before each line.
  const isVerbose = block.find(/^\d+: |^test \d+$/, { back: true, within: 3 }) !== undefined;
  if (isVerbose) return { standing: 'summary', message: ending };
  const to = endBefore(block, /^Start +\d+: |^\d+\/\d+ Test +#|^\d+% tests passed|^test \d+$/);
  return readProgram(block, to, ending);
}

function readMeson(block: Block): Reading {
  const { status = '', ending = status } = block.groups;
  const to = endBefore(block, /^\d+\/\d+ |^Summary of Failures:|^Ok: /);
  const isRecap = block.find(/^Summary of Failures:$/, { back: true, until: /^(?!\d+\/\d+ |Summary|$)/ });
  return isRecap ? { standing: 'summary', message: ending } : readProgram(block, to, ending);
}

const AUTOMAKE_STATUS = /^(?:X?PASS|X?FAIL|SKIP|ERROR): /;

function isSectionTitle(block: Block, offset: number): boolean {
  return block.line(offset + 1) === '='.repeat(block.line(offset)?.length ?? 0);
}

function readAutomake(block: Block): Reading | null {
  const { status, test = '' } = block.groups;
  const script = /\.\w+$/.test(test) ? { file: test } : {};
  // With VERBOSE=1, and in test-suite.log, each failure is a section with the program's output.
  if (isSectionTitle(block, 0)) {
    const program = readProgram(block, endBefore(block, patternOf`${AUTOMAKE_STATUS.source}|^={70}`, 2), 'failed');
    return program.file ? program : { ...program, ...script };
  }
  const totals = block.find(/^Testsuite summary|^\d+ of \d+ tests? failed/, { within: REACH });
  const neighbour = /^(?:X?PASS|SKIP|XFAIL): /;
  if (!totals && !block.match(1, neighbour) && !block.match(-1, neighbour)) return null;
  const sections = block.all(AUTOMAKE_STATUS, { within: REACH }).filter(({ offset }) => isSectionTitle(block, offset));
  if (sections.length > 0) return { ...script, standing: 'summary' };
  if (status === 'XPASS') return { ...script, message: 'passed, but was expected to fail' };
  if (totals?.text.startsWith('Testsuite')) {
    return { ...script, hint: 'Its output is in test-suite.log, which "make check VERBOSE=1" prints.' };
  }
  // The serial harness lets each program print before its verdict.
  const previous = block.find(AUTOMAKE_STATUS, { back: true, within: 30 });
  return crashIn(block, (previous?.offset ?? -10) + 1, -1) ?? script;
}

export const HARNESS_FORMATS = [
  format({
    tool: 'ctest',
    kind: 'test',
    trigger: ['***Failed', '***Exception', '***Timeout', '***Not Run'],
    pattern: /^\d+\/\d+ Test +#\d+: (?<test>.*?[^. ]) \.*(?:\*\*\*)?(?<status>[A-Z][^.].*?) +[\d.]+ sec$/,
    read: readCtest,
    examples: [
      [
        `1/1 Test #1: cart_total .......................Subprocess aborted***Exception:   0.04 sec
t: /src/t.c:4: main: Assertion \`total == 3' failed.

0% tests passed, 1 tests failed out of 1`,
        { file: '/src/t.c', line: 4, test: 'cart_total', message: "Assertion `total == 3' failed" },
      ],
      [
        '1/4 Test #1: adds .......***Failed    0.01 sec\ngot 4\n\n    Start 2: slow',
        { test: 'adds', message: 'got 4' },
      ],
      ['2/4 Test #2: slow .......***Timeout   1.00 sec\nwaiting\n    Start 3: gone', { message: 'Timeout' }],
      ['3/4 Test #3: off ........***Not Run (Disabled)   0.00 sec', null],
    ],
  }),
  format({
    tool: 'meson',
    kind: 'test',
    trigger: [' FAIL  ', ' TIMEOUT  ', ' ERROR  ', ' UNEXPECTEDPASS '],
    pattern:
      /^\d+\/\d+ (?<test>\S.*?) +(?<status>FAIL|TIMEOUT|ERROR|UNEXPECTEDPASS) +[\d.]+ ?s(?: +\(?(?<ending>(?:exit|killed).+?)\)?| .*)?$/,
    read: readMeson,
    examples: [
      [
        `2/3 adds FAIL            0.07s   killed by signal 6 SIGABRT
>>> MALLOC_PERTURB_=186 /src/b/t
stderr:
t: ../t.c:2: main: Assertion \`4==3' failed.

Summary of Failures:`,
        { file: '../t.c', line: 2, test: 'adds' },
      ],
      ['1/3 shop / adds FAIL            0.03s   exit status 1', { test: 'shop / adds', message: 'exit status 1' }],
      ['3/3 later   EXPECTEDFAIL    0.03s   exit status 1', null],
    ],
  }),
  format({
    tool: 'automake',
    kind: 'test',
    trigger: ['FAIL: ', 'ERROR: ', 'XPASS: '],
    pattern: /^(?<status>FAIL|ERROR|XPASS): (?<test>[\w./+-]+)(?: \d+ .*| - .*)?$/,
    read: readAutomake,
    examples: [
      ['FAIL: total.sh\nPASS: empty.sh\n======\nTestsuite summary for shop 1', { file: 'total.sh', test: 'total.sh' }],
      [
        'FAIL: total.sh\n==============\n\ngot 4, want 3\nFAIL total.sh (exit status: 1)',
        { test: 'total.sh', message: 'got 4, want 3' },
      ],
      ['ERROR: expected\nok', null],
    ],
  }),
  format({
    tool: 'autotest',
    kind: 'test',
    trigger: '.at:#)',
    pattern: /^(?:\d+: )?(?<test>\S.*?) +FAILED \((?<file>\S+\.at):(?<line>\d+)\)$/,
    examples: [['  1: adds prices            FAILED (t.at:3)', { file: 't.at', line: 3, test: 'adds prices' }]],
  }),
  format({
    tool: 'lit',
    kind: 'test',
    trigger: "' FAILED ****",
    pattern: /^\*{20} TEST '.+? :: (?<test>.+)' FAILED \*{20}$/,
    read(block) {
      const error = block.find(/(?<file>[^\s:]+):(?<line>\d+):\d+: error: (?<message>.+)/, { until: /^\*{20}$/ });
      return { ...error?.groups, at: error?.offset, to: endBefore(block, /^\*{20}$/) };
    },
    examples: [
      [
        `${'*'.repeat(20)} TEST 'Shop :: adds.c' FAILED ${'*'.repeat(20)}\n/src/adds.c:3:11: error: CHECK: expected string not found in input`,
        { file: '/src/adds.c', line: 3, test: 'adds.c' },
      ],
    ],
  }),
  format({
    tool: 'ctest',
    kind: 'test',
    // With -V, a passing test's output stands between its start and its verdict.
    standing: 'expected',
    trigger: ['Start #: ', 'Start  #: ', 'Start   #: '],
    pattern: /^Start +(?<number>\d+): /,
    read(block) {
      if (!block.match(-1, /^test \d+$/)) return null;
      const verdict = block.find(/^(?<done>\d+)\/\d+ Test +#(?<number>\d+): .* Passed /, { within: 3 });
      // In a parallel run other tests' lines may stand there too.
      const isSerial = verdict?.groups.number === block.groups.number && verdict?.groups.done === block.groups.number;
      return isSerial ? { to: verdict?.offset } : null;
    },
    examples: [
      ['test 1\n    Start 1: refuses\n\n1/1 Test #1: refuses .......   Passed    0.02 sec', { standing: 'expected' }],
      ['test 1\n    Start 1: adds\n\n1/1 Test #1: adds ..........***Failed    0.02 sec', null],
    ],
  }),
];
