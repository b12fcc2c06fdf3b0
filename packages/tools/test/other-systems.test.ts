import { detectPlatform } from '@ci-tools/platform';
import { textAt } from '@ci-tools/text';
import { elf, MACH, machO, pe } from '../../../test/support/binaries';
import { fakeMachine } from '../../../test/support/fake-machine';
import { Checker, installLine, parseTools, toolRequirement } from '../src';

async function check(description, text) {
  const machine = fakeMachine(description);
  const checker = new Checker(machine, { platform: await detectPlatform(machine), timeoutMs: 1000 });
  return (await checker.check(parseTools(textAt(text, ''))))[0].result;
}

const mac = (files, answer) => ({
  platform: 'darwin',
  arch: 'arm64',
  env: { PATH: '/usr/bin' },
  answer,
  files: {
    '/System/Library/CoreServices/SystemVersion.plist': '<key>ProductVersion</key><string>15.2</string>',
    ...files,
  },
});
const windows = (files, answer) => ({
  platform: 'win32',
  env: { Path: 'C:\\Windows\\System32;C:\\U\\WindowsApps;C:\\bin' },
  files,
  answer,
});
const linux = (files, answer) => ({ env: { PATH: '/bin' }, files, answer });

test.each([
  ['x64 on Apple silicon', mac({ '/usr/bin/gen': machO(MACH.x64) }), 'wrong-architecture'],
  [
    'x64 with Rosetta',
    mac({ '/usr/bin/gen': machO(MACH.x64), '/Library/Apple/usr/libexec/oah/libRosettaRuntime': '' }),
    null,
  ],
  ['a universal binary', mac({ '/usr/bin/gen': machO(MACH.x64, MACH.arm64) }), null],
  ['Linux on macOS', mac({ '/usr/bin/gen': elf({ machine: 183 }) }), 'wrong-architecture'],
  ['arm64 on x64 Windows', windows({ 'C:\\bin\\gen.exe': pe(0xaa64) }), 'wrong-architecture'],
  ['x86 on x64 Windows', windows({ 'C:\\bin\\gen.exe': pe(0x14c) }), null],
  [
    'Windows under WSL',
    { ...linux({ '/bin/gen': pe(0x8664) }), env: { PATH: '/bin', WSL_DISTRO_NAME: 'Ubuntu' } },
    null,
  ],
  [
    'arm64 with qemu registered',
    linux({
      '/bin/gen': elf({ machine: 183 }),
      '/proc/sys/fs/binfmt_misc/qemu-aarch64':
        'enabled\noffset 0\nmagic 7f454c460201010000000000000000000200b700\nmask ffffffffffffff00fffffffffffffffffeffffff\n',
    }),
    null,
  ],
])('%s: %s', async (_, description, cause) => {
  expect(await check(description, 'gen')).toMatchObject({ status: cause ? 'broken' : 'ok', cause });
});

test.each([
  [windows, 'C:\\U\\WindowsApps\\python.exe', 9009, 'Python wurde nicht gefunden', 'App execution aliases'],
  [
    windows,
    'C:\\Windows\\System32\\bash.exe',
    1,
    'Windows Subsystem for Linux has no installed distributions.',
    'wsl --install',
  ],
  [mac, '/usr/bin/java', 1, 'The operation couldn’t be completed. Unable to locate a Java Runtime.', 'Install a JDK'],
  [
    mac,
    '/usr/bin/git',
    1,
    'xcrun: error: invalid active developer path (/Library/Developer/CommandLineTools)',
    'xcode-select --install',
  ],
  [
    linux,
    '/bin/python3',
    1,
    "pyenv: version `3.4.1' is not installed (set by /project/.python-version)",
    'pyenv install',
  ],
  [
    linux,
    '/bin/rake',
    127,
    'rbenv: rake: command not found\n\nThe `rake` command exists in these Ruby versions:\n  3.2.2',
    'rbenv versions',
  ],
  [
    linux,
    '/bin/node',
    126,
    'No version is set for command node\nConsider adding one of the following versions\nnodejs 20.1.0',
    'asdf install',
  ],
  [linux, '/bin/node', 1, 'mise ERROR No version is set for shim: node', 'mise install'],
  [
    linux,
    '/bin/cargo',
    1,
    "error: rustup could not choose a version of cargo to run, because one wasn't specified",
    'rustup default stable',
  ],
  [
    linux,
    '/bin/rustc',
    1,
    "error: toolchain '1.70.0-x86_64-unknown-linux-gnu' is not installed",
    'rustup toolchain install 1.70.0-x86_64',
  ],
  [linux, '/bin/pnpm', 1, "Network access disabled by the environment; can't reach pnpm-9.1.0.tgz", 'corepack install'],
])('%#: a stub is named, with its remedy', async (system, path, code, stderr, remedy) => {
  const result = await check(
    system({ [path]: '' }, () => ({ code, stderr })),
    `${/(\w+)(?:\.exe)?$/.exec(path)[1]} >=1`,
  );
  expect(result).toMatchObject({
    status: 'broken',
    cause: 'stub',
    version: null,
    hint: expect.stringContaining(remedy),
  });
});

test.each([
  [
    mac({ '/usr/bin/git': '' }, () => ({
      ending: 'signalled',
      signal: 'SIGABRT',
      stderr: 'dyld[1]: Library not loaded: /opt/lib/libintl.8.dylib\n',
    })),
    'libintl.8.dylib',
  ],
  [windows({ 'C:\\bin\\git.exe': '' }, () => ({ code: 0xc0000135 })), 'DLL'],
  [
    linux({ '/bin/git': '' }, () => ({
      code: 1,
      stderr: "git: /lib/libc.so.6: version `GLIBC_2.38' not found (required by git)",
    })),
    'GLIBC_2.38',
  ],
])('%#: a missing library is named', async (description, name) => {
  expect(await check(description, 'git')).toMatchObject({
    cause: 'missing-library',
    message: expect.stringContaining(name),
  });
});

test("BSD's sed, which has no --version, is fine until a version is asked for", async () => {
  const description = mac({ '/usr/bin/sed': '' }, () => ({
    code: 1,
    stderr: 'sed: illegal option -- -\nusage: sed script [-Ealnru]',
  }));
  expect([(await check(description, 'sed')).status, (await check(description, 'sed >=4')).status]).toEqual([
    'ok',
    'unknown-version',
  ]);
});

test.each([
  ['apt', 'sudo apt-get install jq git ca-certificates'],
  ['apk', 'sudo apk add jq git'],
  ['brew', 'brew install jq git'],
  ['winget', 'winget install jqlang.jq Git.Git'],
  ['emerge', null],
])('one install command for %s', (manager, line) => {
  expect(
    installLine(
      fakeMachine(),
      manager,
      ['jq', 'gen', 'git', 'jq'].map((name) => toolRequirement(name)),
    ),
  ).toBe(line);
});
