import fs from 'node:fs';
import { elf } from '../support/binaries';
import { describeLinux, describeUnix, has, testIf } from '../support/conditions';
import { runAction } from '../support/runner';
import { Sandbox } from '../support/sandbox';

const OS = { linux: 'linux', darwin: 'macos', win32: 'windows' }[process.platform];
const AWKWARD = 'it\'s "a" $HOME `x` \\ ’\nsecond line\n';
const SET_ENV = `default: { A: one, B: ${JSON.stringify(AWKWARD)} }\n${OS}: { A: 3.10 }\naix: { C: no }`;

test('--get prints one fact', async () => {
  expect(await new Sandbox().cli(['platform', '--get', 'id'])).toMatchObject({
    status: 0,
    stdout: `${OS}-${process.arch}\n`,
    stderr: '',
  });
});

test('set-env and export reach later steps, and a refused name is reported', async () => {
  const { env, warnings, status } = await runAction(new Sandbox(), 'setup-platform', {
    'set-env': `${SET_ENV}\n"!aix": { NODE_OPTIONS: x }`,
    export: 'true',
  });
  expect(env).toMatchObject({ A: '3.10', B: AWKWARD, PLATFORM_OS: OS, PLATFORM_HOST_ARCH: expect.any(String) });
  expect(Object.keys(env).filter((name) => !name.startsWith('PLATFORM_'))).toEqual(['A', 'B']);
  expect({ status, warnings }).toMatchObject({
    status: 0,
    warnings: [{ message: expect.stringContaining('NODE_OPTIONS was not set') }],
  });
});

test('an unsupported machine stops, saying what it is and what is supported', async () => {
  const { status, errors, env, outputs } = await runAction(
    new Sandbox({ 'ci-tools.yml': 'supported: [aix, solaris]' }),
    'setup-platform',
    { 'set-env': SET_ENV },
  );
  expect({ status, env, os: outputs.os }).toEqual({ status: 1, env: {}, os: OS });
  expect(errors).toMatchObject([
    {
      file: 'ci-tools.yml',
      line: '1',
      message: expect.stringMatching(`^This machine is ${OS}-.* not supported. Supported: aix, solaris.$`),
    },
  ]);
});

describeLinux('on Linux', () => {
  testIf(has('getconf'))("the C library's version is the one that it reports itself", async () => {
    const box = new Sandbox();
    const { platform } = await box.json(['platform']);
    expect(`${platform.libc} ${platform.libcVersion}`).toBe(box.must('getconf', 'GNU_LIBC_VERSION'));
  });

  test('root reads an image through its absolute links', async () => {
    const box = new Sandbox({
      'image/usr/lib/os-release': 'ID=alpine\nVERSION_ID=3.20.7',
      'image/etc/.keep': '',
      'image/bin/busybox': elf({ machine: 183, loader: '/lib/ld-musl-aarch64.so.1' }),
    });
    fs.symlinkSync('/usr/lib/os-release', box.path('image/etc/os-release'));
    fs.symlinkSync('/bin/busybox', box.path('image/bin/sh'));
    expect((await box.json(['platform', '--root', 'image'])).platform).toMatchObject({
      distro: 'alpine',
      triple: 'aarch64-unknown-linux-musl',
    });
  });
});

describe('--shell gives a real shell the exact values', () => {
  const print = `node -e 'process.stdout.write(process.env.B)'`;
  const shells = [
    ['sh', 'sh', `. ./vars; ${print}`],
    ['sh', 'zsh', `. ./vars; ${print}`],
    ['fish', 'fish', `source vars; ${print}`],
    ['pwsh', 'pwsh', `Invoke-Expression (Get-Content -Raw vars); ${print}`],
  ];
  for (const [dialect, shell, script] of shells) {
    testIf(has(shell))(shell, async () => {
      const box = new Sandbox();
      box.write('vars', (await box.cli(['platform', '--shell', dialect, '--set-env', SET_ENV])).stdout);
      expect((await box.run(shell, ['-c', script])).stdout).toBe(AWKWARD);
    });
  }

  test("PowerShell's typographic quotes are doubled too", async () => {
    expect(
      (await new Sandbox().cli(['platform', '--shell', 'pwsh', '--set-env', 'default: { A: "x\'’$y" }'])).stdout,
    ).toBe("$env:A = 'x''’’$y';\n");
  });
});

describe('exec', () => {
  test('passes arguments, stdin, variables and the exit status through', async () => {
    const script =
      'console.log(JSON.stringify([process.env.A, fs.readFileSync(0, "utf8"), ...process.argv.slice(1)])); process.exit(42)';
    const args = ['', 'a b', '--json', '"$x"', '--', '*'];
    const { status, stdout } = await new Sandbox({ 'ci-tools.yml': 'set-env: { default: { A: b } }' }).cli(
      ['exec', '--', 'node', '-e', script, '--', ...args],
      { input: 'typed' },
    );
    expect([status, JSON.parse(stdout)]).toEqual([42, ['b', 'typed', ...args]]);
  });

  describeUnix('on Unix', () => {
    test.each([
      [['--supported', 'aix', '--', 'touch', 'ran'], 125],
      [['--', './plain'], 126],
      [['--', './crlf'], 126],
      [['--', 'gone'], 127],
      [['sh', '-c', 'kill -KILL $$'], 137],
    ])('%j exits with %i', async (args, status) => {
      const box = new Sandbox({ plain: 'touch ran', crlf: '#!/bin/sh\r\ntouch ran' });
      expect([(await box.cli(['exec', ...args])).status, box.exists('ran')]).toEqual([status, false]);
    });

    test.each(['TERM', 'INT', 'HUP', 'USR1'])('forwards SIG%s, and waits', async (signal) => {
      const running = new Sandbox().cli([
        'exec',
        '--',
        'sh',
        '-c',
        `trap 'echo caught; exit 7' ${signal}; echo ready; while :; do sleep 0.05; done`,
      ]);
      await running.printed('ready');
      running.child.kill(`SIG${signal}`);
      expect(await running).toMatchObject({ status: 7, stdout: 'ready\ncaught\n', stderr: '' });
    });
  });
});
