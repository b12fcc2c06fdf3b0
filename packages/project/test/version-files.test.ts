import { textAt } from '@ci-tools/text';
import { fakeMachine } from '../../../test/support/fake-machine';
import { Project, readVersionFiles } from '../src';

async function read(files, { asked = 'auto', cwd = '/project' } = {}) {
  const entries = Object.entries({ '.git/HEAD': '', ...files }).map(([name, content]) => [`/project/${name}`, content]);
  return readVersionFiles(
    new Project(fakeMachine({ cwd, files: Object.fromEntries(entries) })),
    [textAt(asked, 'version-files')],
    cwd,
  );
}
const brief = ({ name, range, note, skip, optional }) =>
  [name, range?.text, note && 'present', skip && 'skipped', optional && 'optional'].filter(Boolean).join(' ');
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
    ['java 21.0.5', 'elixir 1.15.7', 'erl 26.2.1', 'own-plugin 1.0'],
  ],
  [
    'mise.toml',
    '[env]\nnode = "1"\n[tools]\nnode = "lts"\npython = 3.10\ngo = ["1.22", "prefix:1.21"]\n"npm:prettier" = { version = "3" }\n"ubi:acme/thing" = "1"\n',
    ['node present', 'python 3.10', 'go 1.22 || 1.21', 'prettier 3', 'ubi:acme/thing 1 skipped'],
  ],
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

test.each([
  [{}, '.nvmrc', 'version-files: there is no file ".nvmrc"'],
  [{}, '.nvmcr', 'Did you mean ".nvmrc"?'],
  [{ 'package.json': '{\n"a": 1,\n}' }, 'auto', 'package.json:3: this is not valid JSON'],
  [{ 'mise.toml': '[tools]\nnode = ' }, 'auto', 'mise.toml:2: this is not valid TOML'],
  [{ 'global.json': sdk('sideways') }, 'auto', 'global.json:1: "sideways" is not a rollForward policy'],
])('%j with %s is bad input', async (files, asked, message) => {
  await expect(read(files, { asked })).rejects.toThrow(message);
});
