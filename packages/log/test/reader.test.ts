import fc from 'fast-check';
import { LogReader, MOST_KEPT, readLog } from '@ci-tools/log';
import { cutAtWord } from '../src/read/decode';
import { Filter } from '../src/read/filter';

const ERROR = 'a.c:1:1: error: one\n';
const textsOf = (lines) => lines.map(({ text }) => text);

test('the filter finds a trigger wherever a plain search does', () => {
  const letters = fc.constantFrom(...'ab:é ');
  const trigger = fc.string({ unit: letters, minLength: 4, maxLength: 7 });
  const property = fc.property(
    fc.uniqueArray(trigger, { minLength: 1 }),
    fc.array(fc.oneof(letters, trigger)),
    fc.nat(),
    (triggers, pieces, place) => {
      const text = `${pieces.toSpliced(place % (pieces.length + 1), 0, triggers[0]).join('')}\n`;
      const owned = triggers.map((each) => [each, each]);
      const buffer = Buffer.alloc(4096);
      for (const sample of [undefined, Buffer.from(text), Buffer.from(pieces.join(''))]) {
        const found = new Set();
        new Filter(owned, sample).search(buffer.subarray(0, buffer.write(text)), (_, each) => found.add(each));
        expect(found).toEqual(new Set(triggers.filter((each) => text.includes(each))));
      }
    },
  );
  fc.assert(property);
});

test('a trigger with too little fixed text is refused', () => {
  expect(() => new Filter([[':#:#: ', null]])).toThrow('needs 4 fixed bytes');
});

test('any bytes give the same lines in any split into chunks', () => {
  const piece = fc.constantFrom(
    'a',
    'é',
    '\n',
    '\r',
    '\x1b[1m',
    '\x1b[',
    '\0',
    ERROR,
    'x'.repeat(9000),
    '5%\r'.repeat(4000),
  );
  const property = fc.property(
    fc.array(piece, { maxLength: 30 }),
    fc.integer({ min: 1, max: 20_000 }),
    (pieces, size) => {
      const bytes = Buffer.from(pieces.join(''));
      const step = Math.max(size % 50 === 0 ? 1 : size, Math.ceil(bytes.length / 500));
      const reader = new LogReader(undefined, []);
      for (let at = 0; at < bytes.length; at += step) reader.push('stdout', bytes.subarray(at, at + step));
      const whole = new LogReader(undefined, []);
      whole.push('stdout', bytes);
      expect(reader.end().lines()).toEqual(whole.end().lines());
    },
  );
  fc.assert(property);
});

test('each stream has its own unfinished line and its own blocks, and they share the numbers', () => {
  const reader = new LogReader();
  reader.push('stderr', Buffer.from('error[E0308]: mismatched'), 1);
  reader.push('stdout', Buffer.from('one\n'), 1);
  reader.push('stderr', Buffer.from(' types\n'), 2);
  reader.push('stdout', Buffer.from('two\n'), 2);
  reader.push('stderr', Buffer.from(' --> src/lib.rs:2:5'), 3);
  const log = reader.end();
  expect(log.findings).toMatchObject([{ file: 'src/lib.rs', logLine: 2, lastLine: 4, stream: 'stderr', burst: 2 }]);
  expect(textsOf(log.lines())).toEqual(['one', 'error[E0308]: mismatched types', 'two', ' --> src/lib.rs:2:5']);
});

test('a long log keeps its end and the surroundings of its errors, and nothing else', () => {
  const filler = `${'ordinary output '.repeat(6)}\n`.repeat(50_000);
  const log = readLog(`${filler}before\n${ERROR}after\n${filler}last\n`);
  expect(log.lineCount).toBe(100_004);
  expect(textsOf(log.lines(50_001, 50_003))).toEqual(['before', ERROR.trim(), 'after']);
  expect(textsOf(log.lines(1, Infinity, 1))).toEqual(['last']);
  expect(log.lines(1, 100)).toEqual([]);
});

test('an error is read after a flood of warnings that share its trigger', () => {
  const flood = Array.from({ length: 40_000 }, (_, n) => `A.java:${n + 1}: warning: [rawtypes] found raw type: List\n`);
  const log = readLog(`${flood.join('')}B.java:3: error: missing return statement\n`);
  expect(log.cut).toBe(true);
  expect(log.findings).toHaveLength(MOST_KEPT + 1);
  expect(log.findings.at(-1)).toMatchObject({ file: 'B.java', logLine: 40_001 });
});

test("a flood of one tool's errors leaves room for the next tool's", () => {
  const flood = Array.from({ length: 2 * MOST_KEPT }, (_, n) => `a.c:${n + 1}:1: error: no\n`);
  expect(readLog(`${flood.join('')}ninja: error: unknown target 'x'\n`).findings.at(-1).tool).toBe('ninja');
});

test('a long line is never cut inside a word, which might be a secret', () => {
  expect(cutAtWord('key is sesame-open-up', 15)).toBe('key is…');
});
