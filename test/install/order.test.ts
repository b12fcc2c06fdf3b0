import { describeIf, has } from '../support/conditions';
import { program, release } from '../support/github';
import { serve, sha256 } from '../support/server';
import { genConfig, withGitHub } from './repository';

/** A repository that asks for gen ^1, where a stand-in for apt offers one version and installs another. */
async function project({ offers, installs = offers, extra = '' }) {
  const { box, github } = await withGitHub(
    { 'acme/gen': [release('gen', 'v1.9.0')] },
    { 'ci-tools.yml': genConfig('^1', `, packages: gen${extra}`) },
  );
  box.write('packaged', program('gen', installs));
  box.write('bin/sudo', '#!/bin/sh\nshift; exec "$@"\n');
  box.write('bin/apt-cache', `#!/bin/sh\nprintf 'gen:\\n  Installed: (none)\\n  Candidate: ${offers}-1\\n'\n`);
  const install = installs ? `cp '${box.path('packaged')}' '${box.path('bin/gen')}'` : 'echo "E: broken" >&2; exit 100';
  box.write('bin/apt-get', `#!/bin/sh\n[ "$1" = install ] || exit 0\n${install}\n`);
  const installed = async (how = 'true') => {
    const {
      installs: [{ method }],
      results,
    } = await box.json(['check', '--install', how]);
    return `${method} ${results[0].version}`;
  };
  return { box, github, installed };
}

describeIf(has('apt-get'))('install: true takes', () => {
  test('a download before a lock', async () => {
    const { box, installed } = await project({ offers: '1.2.0' });
    await box.cli(['pin']);
    const gen = program('gen', '1.5.0');
    const url = (await serve({ gen })).url('gen');
    box.write(
      'ci-tools.yml',
      genConfig('^1', `, download: { version: 1.5.0, url: "${url}", sha256: "${sha256(gen)}" }`),
    );
    expect(await installed()).toBe('download 1.5.0');
  });

  test('a lock before a package', async () => {
    const { box, installed } = await project({ offers: '1.2.0' });
    await box.cli(['pin']);
    expect(await installed()).toBe('lock 1.9.0');
  });

  test('a package that meets the range before a release', async () => {
    const { github, installed } = await project({ offers: '1.2.0' });
    expect([await installed(), github.requests]).toEqual(['system 1.2.0', []]);
  });

  test.each([
    ['is out of range', { offers: '0.9.0' }],
    ['fails', { offers: '1.2.0', installs: null }],
    ['turns out to be out of range', { offers: '1.2.0', installs: '0.9.0' }],
  ])('a release where the package %s', async (_, apt) => {
    expect(await (await project(apt)).installed()).toBe('release 1.9.0');
  });

  test('both ways, where "download" and "system" each keep to their own', async () => {
    expect(await (await project({ offers: '1.2.0' })).installed('download')).toBe('release 1.9.0');
    expect(await (await project({ offers: '0.9.0' })).installed('system')).toBe('null null');
  });

  test('and where both fail, gives both reasons', async () => {
    const { box, github } = await project({ offers: '0.9.0' });
    github.repositories['acme/gen'] = [];
    const { results } = await box.json(['check', '--install']);
    expect(results[0].message).toMatch(/apt has gen 0.9.0, which does not meet \^1. acme\/gen has no stable release/);
  });
});
