import fc from 'fast-check';
import vm from 'node:vm';
import { triggersOf } from '../src/format';
import { LogReader } from '../src/read/reader';

const eachLine = (change) => (output) => output.split('\n').map(change).join('\n');

/** The ways in which a tool's output reaches a log. */
export const DISGUISES = {
  'as printed': (output) => output,
  indented: eachLine((line) => `      ${line}`),
  coloured: eachLine((line) => `\x1b[1m${line.replace(/[: ]/g, '\x1b[m\x1b[K$&\x1b[01;31m')}\x1b[0m`),
  'with CRLF': eachLine((line) => `${line}\r`),
  timestamped: eachLine((line) => `2026-01-02T03:04:05.6789012Z ${line}`),
  'from gh': eachLine((line) => `test (22)\tRun make\t2026-01-02T03:04:05.6789012Z ${line}`),
  'from docker build': eachLine((line) => `#12 3.456 ${line}`),
  'from compose, beside another service': eachLine((line) => `web-1  | ${line}\ndb-1   | ready`),
};

/** Lines that begin as an example does, and go on in a way that makes a careless pattern backtrack. */
function awkwardLines(format) {
  const heads = format.examples.flatMap(([output]) => output.split('\n'));
  const filler = fc.constantFrom(' ', 'a', '1', ':', '.', '/', 'a ', 'a.', 'a:', ':1', ': ', '(', "'", '"', '-', '=');
  return fc.tuple(fc.constantFrom(...heads), fc.nat(), filler, fc.boolean()).map(([line, cut, piece, keepsRest]) => {
    const at = cut % (line.length + 1);
    const rest = keepsRest ? line.slice(at) : `\0${triggersOf(format).join(' ')}`;
    return { line, changed: line.slice(0, at) + piece.repeat(1500 / piece.length) + rest };
  });
}

/** A pattern that backtracks without end would hang the suite. The limit is a thousand times what a sound one needs. */
const orGiveUp = (work) => vm.runInNewContext('work()', { work }, { timeout: 20_000 });

/**
 * The tests that every format gets. `read(chunks, format)` gives all that is read from the chunks: with the whole table,
 * or with only `format` if that is given.
 */
export function testFormats(formats, read) {
  const named = formats.map((format) => [format.tool ?? '', triggersOf(format)[0] ?? format.pattern.source, format]);
  describe.each(named)('%s "%s"', (_tool, _trigger, format) => {
    test('reads its examples, however they reach the log', () => {
      expect(format.examples.some(([, expected]) => expected !== null)).toBe(true);
      for (const [output, expected] of format.examples) {
        for (const [how, disguise] of Object.entries(DISGUISES)) {
          const chunks = [Buffer.from(disguise(output))];
          const [alone = null] = read(chunks, format);
          expect({ how, output, read: alone }).toMatchObject({ how, output, read: expected });
          // No other format may take the line first.
          if (alone && how === 'as printed') expect(read(chunks)).toContainEqual(alone);
        }
      }
    });

    test('reads the same from any split into chunks', () => {
      const bytes = Buffer.from(format.examples.map(([output]) => DISGUISES.coloured(output)).join('\n'));
      const whole = read([bytes], format);
      const property = fc.property(fc.array(fc.nat(bytes.length), { maxLength: 12 }), (cuts) => {
        const edges = [0, ...cuts.sort((a, b) => a - b)];
        const chunks = edges.map((start, index) => bytes.subarray(start, edges[index + 1]));
        expect(read(chunks, format)).toEqual(whole);
      });
      fc.assert(property, { numRuns: 5 });
    });

    test('neither crashes nor stalls on damaged output', () => {
      const output = format.examples.map(([text]) => text).join('\n');
      const property = fc.property(awkwardLines(format), fc.nat(output.length), ({ line, changed }, end) => {
        const damaged = [output.replace(line, () => changed), output.slice(end), output.slice(0, end)].join('\n');
        read([Buffer.from(damaged)], format);
      });
      orGiveUp(() => fc.assert(property, { numRuns: 25 }));
    });
  });
}

/** For `testFormats`, where the formats are a listener's. */
export function readerOf(formats) {
  return (chunks, only) => {
    const messages = [];
    const reader = new LogReader({ formats: only ? [only] : formats, onMessage: (each) => messages.push(each) }, []);
    for (const chunk of chunks) reader.push('stdout', chunk);
    reader.end();
    return messages;
  };
}
