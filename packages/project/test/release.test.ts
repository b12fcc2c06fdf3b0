import { fakeMachine } from '../../../test/support/fake-machine';
import { readConfig } from '../src/config/config';
import { Project } from '../src/project';

const read = (entry) =>
  readConfig(
    new Project(fakeMachine()),
    { path: '/project/ci-tools.yml', name: 'ci-tools.yml', text: `tools:\n  ${entry}\n` },
    {},
  ).tools[0];

test.each([
  ['gen: { release: acme/gen }', { repository: 'acme/gen', isPublic: false }],
  ['gen: { release: "https://github.com/acme/gen" }', { repository: 'acme/gen', isPublic: true }],
  ['just: { release: casey/just }', { isPublic: true }],
  ['hugo: { asset: "hugo_extended_*" }', { repository: 'gohugoio/hugo', assets: [{ pattern: 'hugo_extended_*' }] }],
])('%s', (entry, release) => {
  expect(read(entry).release).toMatchObject(release);
});

test('"arch" in a download is the distro where it has a URL', () => {
  const { files } = read('gen: { download: { version: 1, arch: { url: "https://example.com/gen" } } }').download;
  expect(files).toMatchObject([{ platforms: [{ words: [{ kind: 'distro' }] }] }]);
});

test.each([
  ['gen: { release: gen }', '"release" is a GitHub repository, as in owner/repo, but got "gen".'],
  ['gen: { release: acme/.. }', '"release" is a GitHub repository'],
  ['gen: { asset: gen.zip }', '"asset" needs "release: owner/repo" beside it.'],
  ['gen: { release: a/b, asset: "{tag}" }', 'Only {version}, {os} and {arch} are filled in.'],
  ['gen: { release: a/b, bin: ../gen }', '"bin" must be a path inside the archive.'],
  ['gen: { download: { version: 1, url: "https://example.com/{os}", os: { x64: a } } }', '"x64" is not an OS.'],
  [
    'gen: { download: { version: 1, url: "https://example.com/{os}", os: { linux: ../a } } }',
    "cannot be a part of a file's name",
  ],
])('%s is refused', (entry, problem) => {
  expect(() => read(entry)).toThrow(problem);
});
