// Folder 1 holds what the release at commit 29b50c8 stored, declared and answered, as recorded from its bundles.
import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { describeIf, describeUnix, hasModernMake } from '../support/conditions';
import { ROOT, Sandbox } from '../support/sandbox';

const fixture = (name) => path.join(__dirname, '1', name);
const read = (name) => fs.readFileSync(fixture(name), 'utf8');
const { actions, flags } = JSON.parse(read('interface.json'));

/** Matches all that has what was recorded, and perhaps more. `*` stands for a value that depends on the machine. */
function atLeast(recorded) {
  if (recorded === '*') return { asymmetricMatch: (value) => value !== undefined };
  if (Array.isArray(recorded)) return expect.arrayContaining(recorded.map(atLeast));
  if (recorded === null || typeof recorded !== 'object') return recorded;
  return expect.objectContaining(
    Object.fromEntries(Object.entries(recorded).map(([key, value]) => [key, atLeast(value)])),
  );
}

test.each(Object.entries(actions))('%s keeps its inputs, their defaults and its outputs', (name, released) => {
  const { inputs, outputs } = parse(fs.readFileSync(path.join(ROOT, 'actions', name, 'action.yml'), 'utf8'));
  const defaults = Object.fromEntries(Object.entries(inputs).map(([input, spec]) => [input, spec.default ?? null]));
  expect({ inputs: defaults, outputs: Object.keys(outputs) }).toEqual(atLeast(released));
});

test.each(Object.entries(flags))('"%s" keeps its flags', async (command, released) => {
  const { stdout } = await new Sandbox().cli([command, '--help']);
  expect(stdout.match(/(?<=\s)--?[a-zA-Z][a-z-]*/g)).toEqual(atLeast(released));
});

describeIf(process.platform === 'linux' && hasModernMake)('exit statuses and JSON keys', () => {
  test.each(JSON.parse(read('runs.json')))('$name', async ({ files, args, status, json }) => {
    const box = new Sandbox(files);
    box.must('git', 'init', '-q');
    expect(await (json ? box.json(args) : box.cli(args))).toEqual(atLeast({ ...json, status }));
  });
});

describeUnix('what the release stored', () => {
  function configured() {
    const box = new Sandbox({ 'ci-tools.yml': read('ci-tools.yml'), '.tool-versions': 'alpha 1.2.3\n' });
    fs.cpSync(fixture('cache'), box.cache, { recursive: true });
    box.tool('alpha', 'alpha 1.2.3');
    box.tool('beta', 'beta 2.1');
    box.write('bin/gamma', '#!/bin/sh\n[ "$1" = info ] && echo "build 7.7, release 3.10.2"\n');
    box.env.DEPLOY_ENV = 'test';
    return box;
  }

  test('every key of its config is read, and its cache entry is used with no download', async () => {
    const box = configured();
    const { status, results } = await box.json(['check', '--install', 'download']);
    const found = Object.fromEntries(results.map(({ name, status, version }) => [name, version ?? status]));
    expect({ status, ...found }).toMatchObject({
      status: 0,
      alpha: '1.2.3',
      beta: '2.1',
      gamma: '3.10.2',
      delta: 'missing',
      epsilon: 'skipped',
      gen: '1.4.2',
      zeta: 'missing',
      'no-such-library': 'missing',
      DEPLOY_ENV: 'ok',
    });
    expect(box.read('ci-tools.yml')).toBe(read('ci-tools.yml'));
  });

  test('its variables and cached tools reach a command and a build', async () => {
    const box = configured();
    box.write('Makefile', 'all:\n\t@gen\n');
    const { stdout } = await box.sh(`ci-tools exec -- sh -c 'echo $FLAVOUR $LEVEL; gen' && ci-tools make`);
    expect(stdout).toBe('unix 3.10\ngen 1.4.2\ngen 1.4.2\n');
  });

  test('its hook runs, is updated in place, and is removed without a trace', async () => {
    const box = new Sandbox({ Makefile: 'all:\n\tabsent-tool build\n' });
    box.must('git', 'init', '-q');
    const hook = '.git/hooks/pre-push';
    box.write(hook, read('pre-push'));
    expect(await box.sh(hook)).toMatchObject({ status: 0, stdout: expect.stringMatching(/mine\n$/) });
    box.write('ci-tools.yml', 'tools: absent-tool\n');
    expect((await box.sh(hook)).status).toBe(1);

    await box.cli(['hook', 'install']);
    expect(box.read(hook).match(/>>> ci-tools hook/g)).toHaveLength(1);
    box.write(hook, read('pre-push'));
    await box.cli(['hook', 'uninstall']);
    expect(box.read(hook)).toBe('#!/bin/sh\necho mine\n');
  });
});
