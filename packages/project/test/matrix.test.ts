import { expandMatrix } from '../src/workflows/matrix';
import { parseYamlFile } from '../src/yaml/parse';

const expand = (text) => expandMatrix(parseYamlFile('ci.yml', text), { contexts: {}, failed: false });

test('an include extends what it does not contradict, may overwrite what an include added, or else stands alone', () => {
  expect(expand('os: [a, b]\ninclude: [{ cc: gcc }, { os: b, cc: clang }, { os: c }, { os: c, cc: msvc }]')).toEqual([
    { os: 'a', cc: 'gcc' },
    { os: 'b', cc: 'clang' },
    { os: 'c' },
    { os: 'c', cc: 'msvc' },
  ]);
});

test('an exclude matches in part, also inside a mapping', () => {
  expect(expand('n: [1, 2]\nt: [{ os: a, bits: 32 }, { os: b }]\nexclude: [{ n: 1 }, { t: { os: a } }]')).toEqual([
    { n: 2, t: { os: 'b' } },
  ]);
});

test("values get GitHub's types, and expressions are evaluated", () => {
  expect(expand(`v: [3.10, '3.10', true]\nw: \${{ fromJSON('[1]') }}`)).toEqual([
    { v: 3.1, w: 1 },
    { v: '3.10', w: 1 },
    { v: true, w: 1 },
  ]);
});
