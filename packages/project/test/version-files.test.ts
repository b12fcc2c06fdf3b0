import { textAt } from '@ci-tools/text';
import { fakeMachine } from '../../../test/support/fake-machine';
import { Project, readVersionFiles } from '../src';

async function read(files, { asked = 'auto', cwd = '/project', env } = {}) {
  const entries = Object.entries({ '.git/HEAD': '', ...files }).map(([name, content]) => [`/project/${name}`, content]);
  return readVersionFiles(
    new Project(fakeMachine({ cwd, env, files: Object.fromEntries(entries) })),
    [textAt(asked, 'version-files')],
    cwd,
  );
}
const brief = ({ name, range, note, skip, optional, ifAbsent }) =>
  [name, range?.text, note && 'present', skip && 'skipped', optional && 'optional', ifAbsent && 'if here']
    .filter(Boolean)
    .join(' ');
const sdk = (rollForward) => JSON.stringify({ sdk: { version: '8.0.204', rollForward } });

const CASES = [
  [
    '.tool-versions',
    '# tools\nnodejs 20.11.0\ngolang 1.22 # new\nripgrep 14.1.0\n',
    ['node 20.11.0', 'go 1.22', 'rg 14.1.0'],
  ],
  [
    '.tool-versions',
    'python 3.12.1 3.10\nruby system\nelixir ref:v1.16\nzig 0.11.0 path:/opt/zig',
    ['python 3.12.1 || 3.10', 'ruby present', 'elixir present', 'zig present'],
  ],
  [
    '.tool-versions',
    'java temurin-21.0.5+11.0.LTS\nelixir 1.15.7-otp-26\nerlang 26.2.1\nown-plugin 1.0',
    ['java 21.0.5', 'elixir 1.15.7', 'erl 26.2.1', 'own-plugin 1.0 if here'],
  ],
  [
    'mise.toml',
    '[env]\nnode = "1"\n[tools]\nnode = "lts"\npython = 3.10\ngo = ["1.22", "prefix:1.21"]\n"npm:prettier" = { version = "3" }\n"ubi:acme/thing" = "1"\n',
    ['node present', 'python 3.10', 'go 1.22 || 1.21', 'prettier 3', 'ubi:acme/thing 1 skipped'],
  ],
  [
    '.tool-versions',
    '1password 2.30.0\npowershell-core 7.5.4\ncocoapods 1.15.2\nandroid-sdk 13.0',
    ['op 2.30.0', 'pwsh 7.5.4', 'pod 1.15.2', 'sdkmanager present'],
  ],
  [
    '.tool-versions',
    'hugo extended_0.120.0\nswift swift-5.9-RELEASE\nprotoc 4.25.1\ngraalvm 22.3.0-java17',
    ['hugo 0.120.0', 'swift 5.9', 'protoc 25.1', 'java 17'],
  ],
  [
    'mise.toml',
    '[tools]\nnode = ">=18 <21"\n"aqua:cli/cli" = "2"\n"ubi:acme/thing" = { version = "1", exe = "th" }\ngo = "{{ env.GO }}"\nzig = "1"\n[settings]\ndisable_tools = ["zig"]',
    ['node >=18 <21', 'gh 2', 'th 1', 'go present', 'zig 1 skipped'],
  ],
  ['.python-version', '>3.8, <3.11', ['python >3.8, <3.11']],
  ['.python-version', 'cpython>=3.10', ['python >=3.10']],
  ['.python-version', 'miniconda3-3.11-23.5.2-0', ['python 3.11']],
  ['.python-version', 'my-env-3.11', ['python present']],
  ['.nvmrc', 'v20\n', ['node 20']],
  ['.nvmrc', "# the team's\nlts/iron\n", ['node 20']],
  ['.nvmrc', 'lts/*', ['node present']],
  ['.nvmrc', '\n', []],
  ['.node-version', '22.11.0', ['node 22.11.0']],
  ['.python-version', '3.10\n3.13t\n', ['python 3.10 || 3.13']],
  ['.python-version', 'pypy3.10-7.3.17', ['python pypy3.10-7.3.17']],
  ['.ruby-version', 'ruby-3.2.2', ['ruby 3.2.2']],
  ['.ruby-version', 'jruby-9.4.5.0', ['ruby jruby-9.4.5.0']],
  ['.java-version', 'temurin-21.0.5+11', ['java 21.0.5']],
  ['.java-version', 'sub-1:latest', ['java present']],
  ['.java-version', '1.8', ['java 1.8']],
  ['.java-version', 'zulu-21.38.21', ['java 21']],
  ['.terraform-version', '1.9.5', ['terraform 1.9.5']],
  ['.terraform-version', 'latest:^1.5', ['terraform present']],
  ['go.mod', 'module x\n\ngo 1.21.3 // at least\ntoolchain go1.23.0\n', ['go >=1.21.3']],
  ['rust-toolchain', 'nightly-2024-05-01', ['rustc present']],
  ['rust-toolchain', '[toolchain]\nchannel = "1.75"', ['rustc 1.75']],
  ['rust-toolchain.toml', '[toolchain]\nchannel = "1.80.1"\ncomponents = ["clippy"]', ['rustc 1.80.1']],
  ['global.json', `// a comment\n${sdk()}`, ['dotnet >=8.0.204 <8.0.300']],
  ['global.json', sdk('latestFeature'), ['dotnet >=8.0.204 <8.1']],
  ['global.json', sdk('minor'), ['dotnet >=8.0.204 <9']],
  ['global.json', sdk('latestMajor'), ['dotnet >=8.0.204']],
  ['global.json', sdk('disable'), ['dotnet 8.0.204']],
  [
    'package.json',
    '{"engines":{"node":">= 20","vscode":"^1.80","npm":"please-use-yarn"},"packageManager":"yarn@4.1.0+sha512.abc"}',
    ['node >= 20', 'npm skipped', 'yarn 4.1.0'],
  ],
  [
    'package.json',
    '{"devEngines":{"runtime":{"name":"node","version":"^22","onFail":"warn"},"packageManager":[{"name":"pnpm"},{"name":"bun"}]}}',
    ['node ^22 optional', 'pnpm|bun'],
  ],
  ['package.json', '{"homepage":"https://example.com"}', []],
];

test.each(CASES)('%s holding %j', async (name, text, expected) => {
  const asSaved = Buffer.from(`\uFEFF${text.replaceAll('\n', ' \r\n')}`, 'utf16le');
  for (const content of [text, asSaved]) expect((await read({ [name]: content })).map(brief)).toEqual(expected);
});

test('each pin points at its line', async () => {
  const found = await read({
    'package.json': '{\n"a": {"engines": {"node": 1}},\n"engines": {\n"node": "20"}}',
    'mise.toml': '\n[tools.go]\nversion = "1.22"',
  });
  expect(found.map(({ source }) => `${source.file}:${source.line}`)).toEqual(['mise.toml:2', 'package.json:4']);
});

test('the nearest pin of each tool counts', async () => {
  const found = await read(
    { '.tool-versions': 'nodejs 18\ngolang 1.22', 'app/.tool-versions': 'nodejs 20' },
    { cwd: '/project/app' },
  );
  expect(found.map(brief)).toEqual(['node 20', 'go 1.22']);
});

const node = (version) => `[tools]\nnode = "${version}"`;

test.each([
  [{ '.tool-versions': 'nodejs 18\ngolang 1.22', 'mise.toml': node(20) }, {}, ['node 20', 'go 1.22']],
  [{ 'mise.toml': node(20), 'mise.local.toml': node(22) }, {}, ['node 22']],
  [{ '.config/mise.toml': node(20), 'mise/config.toml': node(22) }, {}, ['node 22']],
  [{ '.config/mise/conf.d/a.toml': node(20), '.config/mise/conf.d/b.toml': node(22) }, {}, ['node 22']],
  [{ 'mise.toml': node(20), 'mise.ci.toml': node(22) }, {}, ['node 20']],
  [{ 'mise.toml': node(20), 'mise.ci.toml': node(22) }, { env: { MISE_ENV: 'ci' } }, ['node 22']],
  [{ 'mise.local.toml': node(20), 'app/.tool-versions': 'nodejs 22' }, { cwd: '/project/app' }, ['node 22']],
  [{ '.mise/config.toml': node(20) }, { asked: '.mise/config.toml' }, ['node 20']],
])("mise's precedence among %j", async (files, options, expected) => {
  expect((await read(files, options)).map(brief)).toEqual(expected);
});

test.each([
  [{ npm: '>=5', yarn: '>=1' }, ['package-lock.json'], ['npm >=5', 'yarn >=1 skipped']],
  [{ npm: '>=5', yarn: '>=1' }, ['yarn.lock'], ['npm >=5 skipped', 'yarn >=1']],
  [{ npm: '>=5', yarn: '>=1' }, [], ['npm >=5', 'yarn >=1 if here']],
  [{ pnpm: '>=8' }, [], ['pnpm >=8']],
  [{ node: '>=18', bun: '>=1' }, [], ['node >=18', 'bun >=1 if here']],
  [{ node: '>=18', bun: '>=1' }, ['bun.lock'], ['node >=18', 'bun >=1']],
])('the engines %j, below %j', async (engines, lockfiles, expected) => {
  const files = {
    'app/package.json': JSON.stringify({ engines }),
    ...Object.fromEntries(lockfiles.map((name) => [name, ''])),
  };
  expect((await read(files, { cwd: '/project/app' })).map(brief)).toEqual(expected);
});

test.each([
  [{}, '.nvmrc', 'version-files: there is no file ".nvmrc"'],
  [{}, '.nvmcr', 'Did you mean ".nvmrc"?'],
  [{ 'package.json': '{\n"a": 1,\n}' }, 'auto', 'package.json:3: this is not valid JSON'],
  [{ 'mise.toml': '[tools]\nnode = ' }, 'auto', 'mise.toml:2: this is not valid TOML'],
  [{ 'global.json': sdk('sideways') }, 'auto', 'global.json:1: "sideways" is not a rollForward policy'],
])('%j with %s is bad input', async (files, asked, message) => {
  await expect(read(files, { asked })).rejects.toThrow(message);
});
