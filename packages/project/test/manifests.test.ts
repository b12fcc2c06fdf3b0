import { satisfies as pep440 } from '@renovatebot/pep440';
import fc from 'fast-check';
import { InputError, textAt } from '@ci-tools/text';
import { satisfies, versionAt } from '@ci-tools/tools';
import { floods, soup } from '../../../test/support/arbitraries';
import { fakeMachine } from '../../../test/support/fake-machine';
import { Project, readVersionFiles } from '../src';

function read(name, text, asked = name) {
  const machine = fakeMachine({ files: { '/project/.git/HEAD': '', [`/project/${name}`]: text } });
  return readVersionFiles(new Project(machine), [textAt(asked, 'version-files')], '/project');
}

const pyproject = (range) => `[project]\nrequires-python = "${range}"`;
const poetry = (range) => `[tool.poetry.dependencies]\npython = "${range}"`;
const composer = (php) => JSON.stringify({ require: { php } });
const properties = (xml, rest = '') => `<project><properties>${xml}</properties>${rest}</project>`;
const enforcer = (range) =>
  `<build><plugins><plugin><executions><execution><configuration><rules><requireJavaVersion><version>${range}</version></requireJavaVersion></rules></configuration></execution></executions></plugin></plugins></build>`;

/** A file, its text, the tool, versions that meet it, and versions that do not. */
const CASES = [
  ['pyproject.toml', pyproject('>3.8, <3.11'), 'python', '3.8.1 3.10.9', '3.8.0 3.11.0'],
  ['pyproject.toml', pyproject('~=3.9'), 'python', '3.9.0 3.13.1', '3.8.9 4.0.0'],
  ['pyproject.toml', pyproject('>=2.7,!=3.0.*,!=3.1.*'), 'python', '2.7.18 3.2.0', '3.1.4'],
  ['pyproject.toml', poetry('~3.9 || ^3.11'), 'python', '3.9.5 3.12.0', '3.10.1'],
  ['pyproject.toml', poetry('>=3.9 <3.12'), 'python', '3.11.9', '3.12.0'],
  ['pyproject.toml', '[tool.uv]\nrequired-version = "0.5.1"', 'uv', '0.5.1', '0.5.2'],
  ['Cargo.toml', '[workspace.package]\nrust-version = "1.80"', 'rustc', '1.80.0 1.90.0', '1.79.0'],
  ['Cargo.toml', '[package]\nedition = "2024"\nrust-version.workspace = true', 'rustc', '1.85.0', '1.84.1'],
  ['pom.xml', properties('<maven.compiler.source>1.8</maven.compiler.source>'), 'java', '8.0.1 21.0.1', '7.0.1'],
  ['pom.xml', properties('<v>17</v>', enforcer('[${v},22)')), 'java', '17.0.1 21.0.9', '11.0.2 22.0.0'],
  ['pom.xml', properties('', enforcer('[11,12),[17,)')), 'java', '11.0.2 25.0.0', '16.0.1'],
  [
    'pom.xml',
    '\n<?xml version="1.0"?><project><prerequisites><maven>3.6</maven></prerequisites></project>',
    'mvn',
    '3.9.0',
    '3.5.4',
  ],
  [
    'build.gradle',
    '// sourceCompatibility = 8\nsourceCompatibility = JavaVersion.VERSION_11',
    'java',
    '11.0.1 17.0.1',
    '8.0.1',
  ],
  ['build.gradle.kts', 'languageVersion.set(JavaLanguageVersion.of(21))', 'java', '21.0.1', '17.0.1'],
  ['Gemfile', 'ruby "~> 3.1", engine: "jruby", engine_version: "9.4"', 'ruby', '3.1.0 3.4.1', '3.0.6 4.0.0'],
  ['Gemfile', "ruby '3.2.2' # pinned", 'ruby', '3.2.2', '3.2.3'],
  [
    'a.gemspec',
    's.required_ruby_version = Gem::Requirement.new(">= 2.7", "< 3.5.dev")',
    'ruby',
    '3.4.0',
    '2.6.9 3.5.0',
  ],
  ['a.b.gemspec', "s.required_ruby_version = ['> 2.7', '!= 3.0.1']", 'ruby', '2.7.1 3.0.2', '2.7.0 3.0.1'],
  ['composer.json', composer('~7.2 | ^8.0@dev'), 'php', '7.4.0 8.3.0', '7.1.0 9.0.0'],
  ['composer.json', composer('~8.1.0 || 8.3.*'), 'php', '8.1.9 8.3.2', '8.2.0'],
  ['composer.json', composer('8.1 - 8.3'), 'php', '8.3.9', '8.4.0'],
  [
    'main.tf',
    '# required_version = "1"\nterraform {\n  required_version = "~> 1.5.0, != 1.5.3"\n}',
    'terraform',
    '1.5.7',
    '1.5.3 1.6.0',
  ],
  ['mix.exs', '@v "~> 1.14-dev or >= 2.1.0 and < 3.0.0"\nelixir: @v,', 'elixir', '1.18.0 2.2.0', '1.13.4 2.0.0'],
  ['package.json', '{ "volta": { "node": "20.11.0" } }', 'node', '20.11.0', '22.0.0'],
  ['.sdkmanrc', '# sdk\nmaven = 3.9.6\nspark=3', 'mvn', '3.9.6', '3.8.0'],
  ['.bun-version', '1.2.0\n', 'bun', '1.2.0', '1.1.0'],
  ['.swift-version', '5.10\n', 'swift', '5.10.1', '5.9.0'],
  ['.bazelversion', '7.4.1\n', 'bazel', '7.4.1', '8.0.0'],
];

test.each(CASES)('%s: %j', async (name, text, tool, good, bad) => {
  const [requirement, ...others] = await read(name, text);
  expect([requirement.name, others]).toEqual([tool, []]);
  const meeting = `${good} ${bad}`
    .split(' ')
    .filter((version) => satisfies(versionAt(version), requirement.range, tool === 'java' ? 'java' : undefined));
  expect(meeting).toEqual(good.split(' '));
});

test.each(CASES)('auto does not read %s (%#)', async (name, text) =>
  expect(await read(name, text, 'auto')).toEqual([]),
);

test.each([
  ['Gemfile', 'ruby File.read(".ruby-version")'],
  ['Gemfile', 'ruby "#{VERSION}"'],
  ['pom.xml', properties('<java.version>${from.parent}</java.version>')],
  ['build.gradle', 'JavaLanguageVersion.of(wanted)'],
])('what %s computes is passed over', async (name, text) => expect(await read(name, text)).toEqual([]));

test('a range that is none is refused at its line', async () => {
  await expect(read('pyproject.toml', pyproject('three'))).rejects.toThrow(
    'pyproject.toml:2: "three" is not a range of python versions.',
  );
});

test("a Python range admits just what PEP 440's own rules do", () => {
  const version = (length) => fc.array(fc.nat(3), { minLength: length, maxLength: 3 }).map((parts) => parts.join('.'));
  const specifier = fc.oneof(
    fc.tuple(fc.constantFrom('>=', '>', '<', '<=', '==', '!=', '~='), version(2)).map((parts) => parts.join('')),
    fc.tuple(fc.constantFrom('==', '!='), version(1)).map((parts) => `${parts.join('')}.*`),
  );
  return fc.assert(
    fc.asyncProperty(fc.array(specifier, { minLength: 1, maxLength: 3 }), version(3), async (specifiers, here) => {
      const [{ range }] = await read('pyproject.toml', pyproject(specifiers.join(',')));
      expect(satisfies(versionAt(here), range)).toBe(pep440(here, specifiers.join(',')));
    }),
  );
});

describe.each([...new Map(CASES.map(([name, text]) => [name, text]))])('%s', (name, sample) => {
  const pieces = [...new Set(sample.match(/\w+|[^]/g))];
  const readOrRefuse = (text) => read(name, text).catch((error) => expect(error).toBeInstanceOf(InputError));

  test('is read or refused, wherever it is damaged', () =>
    fc.assert(
      fc.asyncProperty(fc.nat(sample.length), soup(pieces, 4), async (at, text) => {
        await readOrRefuse(sample.slice(0, at) + text + sample.slice(at));
      }),
      { numRuns: 60 },
    ));

  test('ends on a flood of any one piece', async () => {
    for (const text of floods(pieces, 10_000)) await readOrRefuse(text);
  });
});
