import { textAt } from '@ci-tools/text';
import { fakeMachine } from '../../../test/support/fake-machine';
import { Checker, parseTools } from '../src';

const REFUSAL = { code: 2, stderr: 'error: unknown argument\n' };

/** `answers` maps the program's arguments to what it prints, or to how it ends. It refuses all others. */
async function checked(asked, answers, { files = {}, ...details } = {}) {
  const [tool] = parseTools(textAt(asked, 'tools'));
  const machine = fakeMachine({
    env: { PATH: '/sdk/bin' },
    files: { [`/sdk/bin/${tool.name.split(' ')[0]}`]: 'a program', ...files },
    answer: ({ args }) => {
      const answer = typeof answers === 'function' ? answers(args) : (answers[args.join(' ')] ?? REFUSAL);
      return typeof answer === 'string' ? { stdout: answer } : answer;
    },
  });
  const checker = new Checker(machine, { platform: { os: 'linux', packageManager: null }, timeoutMs: 1000 });
  const [{ result }] = await checker.check([{ ...tool, ...details }]);
  return { ...result, calls: machine.calls.map(({ args }) => args.join(' ')) };
}

const VIM = 'VIM - Vi IMproved 9.0 (2022 Jun 28, compiled May 04 2023 10:24:44)\n';

test.each([
  ['ruby >=3.2', '--version', 'jruby 9.1.17.0 (2.3.3) 2018-04-20 d8b1ff9 OpenJDK 11.0.11+9', 'wrong-version', '2.3.3'],
  ['ruby >=3.3', '--version', 'truffleruby 23.1.1, like ruby 3.2.2, Oracle GraalVM Native', 'wrong-version', '3.2.2'],
  ['python3 3.10', '--version', 'GraalPy 3.10.8 (Oracle GraalVM Native 23.1.0)', 'ok', '3.10.8'],
  ['lua >=5.1', '-v', 'LuaJIT 2.1.0-beta3 -- Copyright (C) 2005-2022 Mike Pall.', 'ok', '5.1'],
  ['dart >=3.5.0', '--version', 'Dart SDK version: 3.5.0-180.3.beta (beta)', 'wrong-version', '3.5.0-180.3.beta'],
  ['dart >=3.4', '--version', 'Dart SDK version: 3.5.0-47.0.dev (dev)', 'ok', '3.5.0-47.0.dev'],
  ['gradle >=8.5', '--version', 'Gradle 8.5-milestone-1', 'wrong-version', '8.5-milestone-1'],
  ['go >=1.22', 'version', 'go version go1.22rc2 linux/amd64', 'ok', '1.22rc2'],
  ['go >=1.22.0', 'version', 'go version go1.22rc2 linux/amd64', 'wrong-version', '1.22rc2'],
  ['go >=1.20', 'version', 'go version go1.20rc2 linux/amd64', 'wrong-version', '1.20rc2'],
  ['go >=1.22', 'version', 'go version devel go1.23-4f8a9b2 Mon Apr 1 2024 linux/amd64', 'ok', '1.23'],
  ['protoc 21.9', '--version', 'libprotoc 3.21.9', 'ok', '3.21.9'],
  ['protoc ^3.15', '--version', 'libprotoc 3.21.9', 'ok', '3.21.9'],
  ['protoc 21.12', '--version', 'libprotoc 3.21.9', 'wrong-version', '3.21.9'],
  ['protoc >=21', '--version', 'libprotoc 25.1', 'ok', '25.1'],
  ['ansible 5.0.1', '--version', 'ansible [core 2.12.1]', 'ok', '2.12.1'],
  ['ansible 9', '--version', 'ansible [core 2.12.1]', 'wrong-version', '2.12.1'],
  ['ansible >=2.12 <3', '--version', 'ansible [core 2.12.1]', 'ok', '2.12.1'],
  ['nuget >=6', 'help', 'NuGet 버전: 6.6.1.2', 'ok', '6.6.1.2'],
  ['nuget >=6', 'help', 'Version de NuGet : 6.6.1.2', 'ok', '6.6.1.2'],
  [
    'cl >=19',
    '',
    'Compilador de optimizaci\uFFFDn de C/C++ de Microsoft (R) versi\uFFFDn 19.00.23026 para x86',
    'ok',
    '19.00.23026',
  ],
  ['vim >=9.0.1000', '--version', `${VIM}Included patches: 1-1378, 1499, 4218-4219\n`, 'ok', '9.0.1378'],
  ['vim >=9.0.1000', '--version', `${VIM}Inklusive der Patches: 1-207, 209-629\n`, 'wrong-version', '9.0.629'],
  ['vim 9', '--version', VIM, 'ok', '9.0'],
  ['xmllint >=2.10', '--version', 'xmllint: using libxml version 20914', 'wrong-version', '2.9.14'],
  ['sops >=3', '--version', 'sops 3.7.3 (latest)', 'ok', '3.7.3'],
  ['gitleaks >=7', '--version', 'v7.6.1', 'ok', '7.6.1'],
  ['golangci-lint >=1', 'version', 'golangci-lint has version v1.10.2 built from x', 'ok', '1.10.2'],
  ['cosign >=0.1', '--version', 'cosign version 0.2.0', 'ok', '0.2.0'],
  ['mvn 2', '--version', 'Maven version: 2.0.9\nJava version: 1.6.0', 'ok', '2.0.9'],
  ['qmake >=3', '--version', 'QMake version 3.1', 'unknown-version', null],
  ['cargo-gen >=1', 'gen --version', 'cargo-gen 1.2.0', 'ok', '1.2.0'],
  ['cargo-gen >=1', '--version', 'cargo-gen 1.2.0', 'ok', '1.2.0'],
  ['docker compose >=2.23', 'compose version', 'Docker Compose version v2.31.0-desktop.2', 'ok', '2.31.0'],
  ['docker buildx >=0.12', 'buildx version', 'github.com/docker/buildx v0.11.2 9872040', 'wrong-version', '0.11.2'],
  ['cargo nextest >=0.9', 'nextest --version', 'cargo-nextest-nextest 0.9.72', 'ok', '0.9.72'],
  ['"gh dash" >=4', 'dash --version', 'gh-dash version 4.7.0', 'ok', '4.7.0'],
  ['"helm unittest" >=1', 'unittest version', '1.0.2', 'ok', '1.0.2'],
  ['"kubectl ctx"', 'nothing', '', 'missing', null],
])('%s, asked "%s", printing %j, is %s', async (asked, args, banner, status, version) => {
  expect(await checked(asked, { [args]: banner })).toMatchObject({ status, version });
});

test.each([
  ['make >=4', ['-f /dev/null --version']],
  ['bzip2 >=1', ['--help']],
  ['"docker rm" >=1', expect.not.arrayContaining(['rm version'])],
])('%s gets no general question that could do harm', async (asked, calls) => {
  expect((await checked(asked, {})).calls).toEqual(calls);
});

test.each([
  ['docker >=24', 'podman version 4.9.4', "This docker is podman, and the version is podman's own."],
  ['docker', 'docker version 4.9.4', 'This docker is podman'],
  ['docker', 'podman version 4.9.4', 'This docker is podman'],
  ['gcc >=12', 'Apple clang version 15.0.0 (clang-1500.1.0.2.5)', 'This gcc is Clang'],
])('%s says what stands in for it', async (asked, banner, text) => {
  expect((await checked(asked, { '--version': banner })).message).toContain(text);
});

test('a host that answers --version whatever comes before it proves no plugin', async () => {
  const npm = ([word, flag]) => (flag === '--help' && word === 'audit' ? 'Run a security audit' : '10.2.4');
  expect(await checked('"npm nope" >=1', npm)).toMatchObject({ status: 'missing', version: null });
  expect(await checked('"npm audit"', npm)).toMatchObject({ status: 'ok', version: null });
});

describe("a probe of the user's", () => {
  const nextest = { args: ['nextest', '--version'] };

  test.each([
    [nextest, { code: 101, stderr: 'error: no such command: `nextest`\n\n\tView all with `cargo --list`' }, 'missing'],
    [{ ...nextest, pattern: /nextest/ }, { code: 101, stderr: 'error: no such command: `nextest`' }, 'missing'],
    [nextest, { code: 2, stderr: 'usage: cargo [options]' }, 'broken'],
    [{ ...nextest, pattern: /(\d+\.\d+)/ }, { code: 1, stderr: 'error: rustc 1.70 is too old' }, 'broken'],
    [{ pattern: /^GNU (\S+)/m }, 'cargo 1.75.0', 'unknown-version'],
    [{ pattern: /^cargo/m }, 'cargo 1.75.0', 'ok'],
    [nextest, 'all is well', 'ok'],
    [{ args: ['-h'] }, { code: 1, stderr: 'cargo 1.75.0\nusage: cargo' }, 'ok'],
  ])('%o, answered by %j, is %s', async (probe, answer, status) => {
    expect((await checked('cargo', () => answer, { probe })).status).toBe(status);
  });

  test("reads the version of what it names, and not the interpreter's", async () => {
    const probe = { args: ['-m', 'pip', '--version'] };
    expect((await checked('python3', () => 'pip 23.0.1 from /usr/lib/pip (python 3.11)', { probe })).version).toBe(
      '23.0.1',
    );
  });
});

describe('a tool that may download when it is asked', () => {
  const pin = { isPin: true };

  test.each([
    ['flutter', { '/sdk/bin/cache/flutter.version.json': '{"frameworkVersion": "3.16.0"}' }, '3.16.0'],
    ['flutter', { '/sdk/version': '3.7.12\n' }, '3.7.12'],
    ['lein', { '/sdk/bin/lein': 'x\nexport LEIN_VERSION="2.10.0"\n' }, '2.10.0'],
    [
      'bazel',
      { '/sdk/bin/bazel': { link: '/opt/bazelisk' }, '/opt/bazelisk': 'x', '/project/.bazelversion': '7.4.1\n' },
      '7.4.1',
    ],
    [
      'tox',
      { '/sdk/bin/tox': { link: '/m/installs/tox/4.1.0/bin/tox' }, '/m/installs/tox/4.1.0/bin/tox': 'x' },
      '4.1.0',
    ],
  ])('%s has its version read from %j', async (name, files, version) => {
    expect(await checked(`${name} 99`, {}, { ...pin, files })).toMatchObject({
      status: 'wrong-version',
      version,
      calls: [],
    });
  });

  test('a shim is followed to the files', async () => {
    const files = {
      '/sdk/bin/flutter': { link: '/opt/mise' },
      '/opt/mise': 'x',
      '/f/bin/flutter': 'x',
      '/f/version': '3.7.12',
    };
    const result = await checked('flutter 3.7', { 'which flutter': '/f/bin/flutter\n' }, { files });
    expect(result).toMatchObject({ status: 'ok', version: '3.7.12', calls: ['which flutter'] });
  });

  test('Bazel itself is asked', async () => {
    const files = { '/sdk/bin/bazel': `a program PK\x05\x06${'\0'.repeat(18)}` };
    expect(await checked('bazel 7', { '--version': 'bazel 7.4.1' }, { files })).toMatchObject({
      status: 'ok',
      version: '7.4.1',
    });
  });

  test('failing that, a pin is met by presence, and a range is not', async () => {
    expect(await checked('flutter 3.19.1', {}, pin)).toMatchObject({
      status: 'ok',
      message: expect.stringContaining('Only its presence was checked'),
      calls: [],
    });
    expect((await checked('flutter >=3', {})).status).toBe('unknown-version');
  });
});
