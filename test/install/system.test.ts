import { spawn } from 'node:child_process';
import fs from 'node:fs';
import { installPackages } from '@ci-tools/install';
import { thisMachine } from '@ci-tools/process';
import { describeIf, describeUnix } from '../support/conditions';
import { runAction } from '../support/runner';
import { Sandbox } from '../support/sandbox';

describeUnix('package managers that we lack, through stand-ins', () => {
  async function calls(manager, { root = false, confirm = null, packages = ['jq', 'git'], lists = [] } = {}) {
    const box = new Sandbox();
    for (const name of ['sudo', 'apt-get', 'dnf', 'apk', 'pacman', 'brew'])
      box.write(`bin/${name}`, `#!/bin/sh\nread -r _; echo "${name} $*" >> '${box.path('calls')}'\n`);
    const real = thisMachine({ PATH: box.path('bin') });
    const machine = {
      ...real,
      system: { ...real.system, isRoot: () => root },
      files: { ...real.files, list: () => lists },
    };
    await installPackages(machine, manager, packages, { say() {}, progress() {}, confirm });
    return box
      .read('calls')
      .replaceAll(`${box.path('bin')}/`, '')
      .trim()
      .split('\n');
  }

  test.each([
    ['dnf', {}, ['sudo -n dnf install -y jq git']],
    ['dnf', { confirm: async () => true }, ['sudo dnf install -y jq git']],
    ['apk', { root: true }, ['apk add --no-cache jq git']],
    ['brew', {}, ['brew install jq git']],
    ['pacman', { root: true }, ['pacman -Sy', 'pacman -S --needed --noconfirm jq git']],
    [
      'apt',
      { lists: ['x_Packages'] },
      [
        expect.stringMatching(
          /^sudo -n env DEBIAN_FRONTEND=noninteractive .*apt-get install -y .*Lock::Timeout.* -- jq git$/,
        ),
      ],
    ],
  ])('%s with %j', async (manager, options, expected) => {
    expect(await calls(manager, options)).toEqual(expected);
  });

  test('a person is shown the command, and may say no', async () => {
    const confirm = jest.fn(async () => false);
    await expect(calls('brew', { confirm })).rejects.toThrow('You chose not to');
    expect(confirm).toHaveBeenCalledWith(expect.stringMatching(/brew'? install jq git$/));
  });

  test.each(['-o', '--allow-unauthenticated', 'jq git', './evil.deb', 'bash-', 'lib*'])(
    '%s is no package',
    async (name) => {
      await expect(calls('apt', { packages: [name] })).rejects.toThrow('is not the name of a package');
    },
  );
});

// This changes the machine, so only .ci/run asks for it.
describeIf(process.env.CI_TOOLS_TEST_APT)('real apt', () => {
  const box = new Sandbox({ 'ci-tools.yml': 'tools:\n  hello: { packages: { apt: hello } }\n' });
  const remove = () => box.must('dpkg', '--purge', 'hello');
  beforeAll(remove);
  afterAll(remove);

  test('waits for a held lock, installs a package, and checks again', async () => {
    const hold =
      'import fcntl, time; f = open("/var/lib/dpkg/lock-frontend", "w"); fcntl.lockf(f, fcntl.LOCK_EX); print(flush=True); time.sleep(4)';
    await new Promise((resolve) => spawn('python3', ['-c', hold]).stdout.once('data', resolve));
    const { status, json, stdout } = await runAction(box, 'require-tools', { install: 'system' });
    expect({ status, json }).toMatchObject({
      status: 0,
      json: { results: [{ status: 'ok' }], installs: [{ method: 'system', ok: true }] },
    });
    expect([stdout.includes('Waiting for cache lock'), fs.existsSync('/usr/bin/hello')]).toEqual([true, true]);
  }, 600_000);
});
