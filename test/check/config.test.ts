import { describeUnix } from '../support/conditions';
import { Sandbox } from '../support/sandbox';

const brief = ({ results }) => results.map(({ name, status, source }) => `${name} ${status} ${source}`);

test('the config is found from any folder below it, and its paths start from its own', async () => {
  const box = new Sandbox({
    '.git/HEAD': '',
    'deep/er/.keep': '',
    'ci-tools.yml': [
      'required-env: [PATH]',
      'tools:',
      '  gen: 3.10',
      '  ./tools/own: ">=2"',
      '  maker: { names: [gone, gen] }',
      '  ccache-gone: { optional: true }',
      '  elsewhere: { platforms: [aix] }',
    ].join('\n'),
  });
  box.tool('gen', 'gen 3.10.4');
  box.tool('own', 'own 2.1', 'tools');
  const result = await box.json(['check'], { cwd: 'deep/er' });
  expect(brief(result)).toEqual([
    'PATH ok ci-tools.yml:1',
    'gen ok ci-tools.yml:3',
    './tools/own ok ci-tools.yml:4',
    'maker ok ci-tools.yml:5',
    'ccache-gone missing ci-tools.yml:6',
    'elsewhere skipped ci-tools.yml:7',
  ]);
  expect(result).toMatchObject({ ok: true, status: 0 });
});

test('an unsupported machine fails the check', async () => {
  const { status, results } = await new Sandbox({ 'ci-tools.yaml': 'supported: [aix]\ntools: node' }).json(['check']);
  expect({ status, results }).toMatchObject({
    status: 1,
    results: [{ kind: 'platform', status: 'missing', source: 'ci-tools.yaml:1' }, { status: 'ok' }],
  });
});

test('two sources that nothing could satisfy are a conflict', async () => {
  const box = new Sandbox({ 'ci-tools.yml': 'tools: node >=20\nversion-files: auto', '.nvmrc': '18' });
  const { results, conflicts } = await box.json(['check']);
  const message = 'Requirements conflict: no version of node meets both >=20 (ci-tools.yml:1) and 18 (.nvmrc:1).';
  expect(conflicts).toEqual([{ name: 'node', sources: ['ci-tools.yml:1', '.nvmrc:1'], message }]);
  expect(results[1].message).toContain(message);
});

describeUnix('a tool that is named', () => {
  test("is the only one checked, with the config's probe and hint", async () => {
    const box = new Sandbox({
      'bin/gen': '#!/bin/sh\n[ "$1" = info ] && echo "api 9.9, release 1.4.2"\n',
      'ci-tools.yml':
        "tools:\n  gone:\n  gen:\n    probe: { args: [info], pattern: 'release (\\S+)' }\n    hint: See docs/setup.md\n",
    });
    expect((await box.json(['check', 'gen ^2'])).results).toMatchObject([
      { status: 'wrong-version', version: '1.4.2', hint: 'See docs/setup.md' },
    ]);
  });
});
