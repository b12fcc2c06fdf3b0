import fc from 'fast-check';
import { soup } from '../../../test/support/arbitraries';
import { maskOf } from '../src/makefile/masks';
import { forShell, stepsOf, UNKNOWN } from '../src/makefile/steps';

const maskOfRun = (line, flags = '') => {
  const steps = stepsOf(forShell(line));
  return maskOf(
    steps,
    steps.findIndex(({ words }) => words[0] === 'run'),
    flags,
  );
};

test.each([
  ['run', null],
  ['cd a && run', null],
  ['run 2>&1 | tee log', 'pipe'],
  ['set -o pipefail; run | tee log', null],
  ['run | tee log; exit $${PIPESTATUS[0]}', null],
  ['run "a | b; c"', null],
  ['run; rm log', 'sequence'],
  ['run; s=$$?; rm log; exit $$s', null],
  ['set -e; run; rm log', null],
  ['if a; then run; else b; fi', null],
  ['if run; then a; fi', null],
  ['! run | a', null],
  ['for f in a b; do run $$f; done', 'loop'],
  ['for f in a b; do run $$f && echo ok; done', 'loop'],
  ['for f in a b; do run $$f || exit 1; done', null],
  ['for f in a b; do run $$f || s=1; done; exit $$s', null],
  ['run || true', 'forgiven'],
  ['run || { echo no; exit 1; }', null],
])('%s', (line, mask) => {
  expect(maskOfRun(line)).toBe(mask);
});

test("the shell's flags count", () => {
  expect([maskOfRun('run | a', 'bash -o pipefail'), maskOfRun('run; a', '-eu -c')]).toEqual([null, null]);
});

test("make's references are unknown, and the shell's are kept", () => {
  expect(forShell('@-$(call f,$(X)) $$(date) $@ $${a}')).toBe(`${UNKNOWN} $(date) ${UNKNOWN} \${a}`);
});

test('no line makes it fail', () => {
  const pieces = ['run', ' ', '$', '(', ')', '"', "'", '`', '\\', ';', '|', '&', 'do', 'done', '\n'];
  fc.assert(
    fc.property(soup(pieces, 40), (line) => {
      const steps = stepsOf(forShell(line));
      return steps.every((_, index) => maskOf(steps, index, '') !== undefined);
    }),
  );
});
