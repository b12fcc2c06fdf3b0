import { REACH, type Block } from '../../block';
import { format, type Reading } from '../../format';
import { between, crashIn, endBefore, placeIn, type Crash } from './section';
import { complaintAmong, sentenceOf } from './words';

const PANIC = /^thread '(?<thread>[^']*)'(?: \(\d+\))? panicked at /;
const NEXTEST_STATUS = /^(?:TRY \d+ )?[A-Z-]{4,9} \[[ >]*[\d.]+s\] |^Summary \[|^Cancell?ing /;

/** The panic that ended the test, with the two sides of an `assert_eq!`. */
function readPanic(block: Block, first: number, last: number): Crash | undefined {
  const panic = block.all(PANIC, between(first, last)).at(-1);
  if (!panic) return undefined;
  const sides = block.all(/^(?:left|right): /, { from: panic.offset + 1, within: 3 });
  const values = sides.map(({ text }) => text.replace(/', \S+:\d+:\d+$/, ''));
  const crash = crashIn(block, panic.offset, panic.offset);
  if (crash) return { ...crash, message: sentenceOf([crash.message, ...values]) };
  // Before Rust 1.73 the place came after the message, however many lines that had.
  const end = block.find(/', (?<file>\S+\.rs):(?<line>\d+)/, between(panic.offset, last));
  return {
    ...placeIn(end),
    message: sentenceOf([panic.text.replace(PANIC, '').slice(1), ...values]),
    at: panic.offset,
  };
}

function readOutput(block: Block, to: number): Reading {
  const said = complaintAmong(block.all(/^(?:Error|error(?:\[\w+\])?|note): /, between(1, to)));
  const place = /^(?<message>.+) at (?<file>\S+\.rs):(?<line>\d+):\d+$/.exec(said?.text ?? '')?.groups;
  const message = (place?.message ?? said?.text)?.replace(/^note: /, '');
  return readPanic(block, 1, to) ?? { file: place?.file, line: place?.line, message, at: said?.offset };
}

function readSection(block: Block): Reading {
  const to = endBefore(block, /^---- .+ ----$|^(?:failures|successes):$/);
  const part = block.find(/^(?:failures|successes):$/, { back: true, within: REACH });
  if (part?.text === 'successes:') return { standing: 'expected', to };
  // A doc test's panic names a line of the program that was made from it.
  const doc = /^(?<file>\S+) - .*\(line (?<line>\d+)\)/.exec(block.groups.test ?? '')?.groups;
  return { ...readOutput(block, to), ...(doc && placeIn({ groups: doc })), to };
}

/** With --nocapture a panic is printed whether or not the test wanted it. Its thread has the test's name. */
function readUncaptured(block: Block): Reading | null {
  const verdicts = block.all(/\btest (?<name>\S+)(?: - should panic)? \.\.\. (?<word>ok|FAILED)$/, { within: REACH });
  const verdict = verdicts.find(({ groups }) => groups.name === block.groups.thread)?.groups;
  if (!verdict) return null;
  return verdict.word === 'ok' ? { standing: 'expected' } : { ...readPanic(block, 0, 0), test: verdict.name };
}

export const RUST_FORMATS = [
  format({
    tool: 'cargo test',
    kind: 'test',
    trigger: ' stdout ----',
    pattern: /^---- (?<test>.+) stdout ----$/,
    read: readSection,
    examples: [
      [
        `---- tests::adds stdout ----

thread 'tests::adds' (31537) panicked at src/lib.rs:7:41:
assertion \`left == right\` failed
  left: 4
 right: 3`,
        {
          file: 'src/lib.rs',
          line: 7,
          test: 'tests::adds',
          message: 'assertion `left == right` failed; left: 4; right: 3',
        },
      ],
      [
        `---- tests::adds stdout ----
thread 'tests::adds' panicked at 'assertion failed: \`(left == right)\`
  left: \`4\`,
 right: \`3\`', src/lib.rs:7:9`,
        { file: 'src/lib.rs', line: 7, message: 'assertion failed: `(left == right)`; left: `4`, right: `3`' },
      ],
      ['---- tests::res stdout ----\nError: "boom"', { test: 'tests::res', message: 'Error: "boom"' }],
      [
        '---- tests::calm stdout ----\nnote: test did not panic as expected at src/lib.rs:9:32',
        { line: 9, message: 'test did not panic as expected' },
      ],
    ],
  }),
  format({
    tool: 'cargo test',
    kind: 'test',
    trigger: ' panicked at ',
    pattern: PANIC,
    read: readUncaptured,
    examples: [
      [
        "thread 'tests::adds' panicked at src/lib.rs:7:41:\nno price\ntest tests::adds ... FAILED",
        { line: 7, test: 'tests::adds', message: 'no price' },
      ],
      [
        "thread 'tests::loud' panicked at src/lib.rs:9:41:\nno price\ntest tests::loud - should panic ... ok",
        { standing: 'expected' },
      ],
    ],
  }),
  format({
    tool: 'cargo test',
    kind: 'test',
    standing: 'summary',
    trigger: '... FAILED',
    pattern: /^test (?<test>.+?)(?: - should panic| - compile(?: fail)?)? \.\.\. FAILED$/,
    examples: [['test tests::calm - should panic ... FAILED', { test: 'tests::calm' }]],
  }),
  format({
    tool: 'nextest',
    kind: 'test',
    trigger: ['FAIL [', 'TIMEOUT [', 'SIGABRT [', 'SIGSEGV ['],
    pattern: /^(?<status>FAIL|TIMEOUT|SIGABRT|SIGSEGV) \[ *[\d.]+s\] (?:\[[\d/]+\] )?(?:\([^)]*\) )?\S+ (?<test>\S+)$/,
    read(block) {
      const { status } = block.groups;
      if (!block.find(/^[-─]* ?std(?:out|err)\b/i, { within: 2 })) {
        return status === 'FAIL' ? { standing: 'summary' } : { message: status };
      }
      const to = endBefore(block, NEXTEST_STATUS);
      const output = readOutput(block, to);
      return { ...output, message: output.message ?? status, to };
    },
    examples: [
      [
        `        FAIL [   0.005s] (1/2) shop tests::adds
  stderr ───
    thread 'tests::adds' panicked at src/lib.rs:7:41:
    no price`,
        { file: 'src/lib.rs', line: 7, test: 'tests::adds', message: 'no price' },
      ],
      ['     TIMEOUT [ 600.013s] shop::cart slow', { test: 'slow', message: 'TIMEOUT' }],
    ],
  }),
];
