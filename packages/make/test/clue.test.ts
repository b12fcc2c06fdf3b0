import fc from 'fast-check';
import { floods } from '../../../test/support/arbitraries';
import { ClueFinder } from '../src/log/clue-finder';
import { readFinding } from '../src/log/compilers';
import { readMessage } from '../src/log/dialects';
import { decodeLine } from '../src/log/line-scanner';
import { ERROR_WORDS, LINK_FAULTS, WARNING_WORDS } from '../src/log/phrases';

/** A line after a suspect one goes straight to the pattern. Alone, it may take a short cut, which must agree. */
function hasClue(line, withWarnings = true) {
  const [alone, second] = ['', '12: x\n'].map(
    (before) => new ClueFinder(Buffer.from(`${before}${line}\n`)).next(0, withWarnings) >= 0,
  );
  expect(alone).toBe(second);
  return alone;
}

/** What may stand in each <slot> of a form. */
const SLOTS = {
  make: ['make', 'gmake[2]', 'mingw32-make.exe', 'make.exe[1]', 'make-4.3', 'make4[10]', 'bmake', '50%make'],
  colon: [': ', ' : ', '\u00a0: '],
  file: ['Makefile', 'rules.win32', 'a b/c.mk', 'src/é.c', '/x/y.1'],
  severity: `${ERROR_WORDS}|${WARNING_WORDS}|fatal error|erreur fatale|schwerwiegender Fehler|致命的エラー`.split('|'),
  linker: ['ld', '/usr/bin/ld', 'ld.bfd', 'ld64.lld', 'mold', 'ld.exe', 'x86_64-linux-gnu-ld'],
  fault: LINK_FAULTS.split('|'),
  complaint: ['cannot find -lz', 'error: undefined symbol: f', "library 'z' not found", 'symbol(s) not found'],
  paint: ['', '\x1b[0m', '\x1b(B\x1b[m', '\x1b[01;31m\x1b[K', '\x1b[0m\x1b[1m\x1b[38;5;9m'],
};
const FORMS = [
  '<make><colon>*** [<file>:7: t] Error 3',
  '<make><colon>[<file>:7: t] Error 3 (ignored)',
  '<make><colon>[t] Killed (ignored)',
  'other: [t] Error 3 (ignored)',
  'other: *** [t] Error 3',
  "<make><colon>*** No rule to make target 'x'.  Stop.",
  "<make><colon>Entering directory '/a'",
  "<make>: don't know how to make x",
  '<make>: stopped in /a',
  '<make>: "<file>" line 2: Need an operator',
  '<file>:7: *** missing separator.  Stop.',
  "<file>:7: recipe for target 't' failed",
  '<file>:7: gone.mk<colon>No such file or directory',
  '<file>:7: gone.mk<colon>Datei oder Verzeichnis nicht gefunden',
  '<file>:7: gone.mk<colon>そのようなファイルやディレクトリはありません',
  'unfinished*** <paint>Error code 3',
  '*** [t] Signal 9',
  "*** Signal SIGKILL in . (Makefile:7 't')",
  '*** Parse error in /a: Need an operator (<file>:2)',
  "make: Fatal error: Command failed for target `t'",
  "NMAKE : fatal error U1077: 'cl' : return code '0x2'",
  '<file>(2) : fatal error U1034: syntax error',
  '<paint><file>:1:2:<paint> <paint><severity><colon><paint>x',
  '<file>:1: <severity>[E1]: x',
  '1><file>(1,2) : <severity> C2065: x',
  '<file>(1): <severity>: x',
  '<paint><file><paint>:<paint>1<paint>:<paint>2<paint> - <paint><severity><paint> TS2322: <paint>x',
  'a.obj : <severity> LNK2019: x',
  'vet: ./a.go:1:2: x',
  '<linker>: <file>:(.text+0x5)<colon><fault> x',
  'library: <paint><fault> x',
  '<linker>: <complaint>',
  'cc1plus: <paint>fatal error: <paint>x',
  '<paint>error<paint>[E0425]<paint>: x',
  '10%\r<paint>warning<paint>: x',
];

test.each(FORMS)('a clue is found in %j, whatever fills it', (form) => {
  const parts = form
    .split(/<(\w+)>/)
    .map((part, index) => (index % 2 ? fc.constantFrom(...SLOTS[part]) : fc.constant(part)));
  fc.assert(
    fc.property(fc.tuple(...parts), fc.constantFrom('', '\r'), (filled, ending) => {
      const line = filled.join('') + ending;
      const text = decodeLine(Buffer.from(line), 0, Buffer.byteLength(line));
      const finding = readFinding(text);
      expect(readMessage(text) ?? finding).not.toBeNull();
      expect(hasClue(line, finding?.severity === 'warning')).toBe(true);
    }),
    { numRuns: 100 },
  );
});

test.each([
  '2026-12-20 12:34:56: INFO: test case 7: ok',
  '{"time": "12:00:01", "level": "error", "error": "none"}',
  '    parser_test.go:12: case 7 passed',
  '    parser_test.go:12: got: 3',
  '*** test 7 passed ***',
  'sshd[123]: build: done',
  'expected an error: got one',
])('%s is passed over', (line) => {
  expect(hasClue(line)).toBe(false);
});

test('warnings are passed over once enough have been read', () => {
  expect([true, false].map((wanted) => hasClue('a.c:1:2: warning: x', wanted))).toEqual([true, false]);
});

test('no run of one piece makes the search slow', () => {
  const pieces = ['1', '1.', '1: ', ':1: ', ': [', '] 1', 'A', 'A1: ', '\x1b[0m', '\x1b[0m: ', ': library ', '** '];
  for (const text of floods(pieces, 60_000)) expect(hasClue(`${text}1: `)).toBe(false);
});
