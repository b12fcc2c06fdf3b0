import { discoverIn, MACOS, needsIn } from './discovered';

async function needsOf(script, files = {}, options = {}) {
  const all = await needsIn(
    { Makefile: 'all:\n\t./run.sh\n', 'run.sh': `#!/bin/bash\n${script}\n`, ...files },
    options,
  );
  return all.filter((need) => need !== 'make');
}

describe('commands are found', () => {
  test.each([
    ['protoc x | bison && (cd a; flex y)', ['bison', 'flex', 'protoc']],
    ['v=$(protoc -x) w=`bison -y`; diff <(flex) a', ['bison', 'flex', 'protoc']],
    ['sudo -u me env A=1 timeout 5 xargs -n 1 protoc', ['protoc']],
    ['find . -name "*.y" -exec bison {} +', ['bison']],
    ['bash -euo pipefail -c "protoc x"', ['protoc']],
    ['/usr/bin/protoc x', ['protoc']],
    ['P=${PROTOC:-protoc}; "$P" x', ['protoc']],
    ['cmd=(protoc -I "a b"); "${cmd[@]}"', ['protoc']],
    ['for t in bison flex; do $t x; done', ['bison', 'flex']],
    ['gen() { "$@"; }; gen protoc x', ['protoc']],
    ['docker compose up; git lfs pull', ['docker', 'docker compose', 'git', 'git lfs']],
    ['cargo +nightly fmt; cargo clippy; cargo build', ['cargo', 'cargo-clippy', 'rustfmt']],
    ['python3 -m pip --version; pip3 list', ['python']],
    ['cmake -G Ninja ..', ['cmake', 'ninja']],
    ['cc a.c $(pkg-config --libs "glib-2.0 >= 2.56") -lz -lm', ['cc', 'glib-2.0 >=2.56', 'pkg-config', 'zlib']],
    ['frobnicate now', ['frobnicate (other)']],
    ['which protoc; protoc x', ['protoc']],
    ['P=$(which bison || which yacc); $P x', ['bison']],
    ['if grep -q x y; then protoc; fi', ['protoc (test)']],
  ])('%s', async (script, needs) => expect(await needsOf(script)).toEqual(needs));
});

describe('nothing is asked for', () => {
  test.each([
    'echo "protoc" # bison',
    'cat <<EOF\nprotoc x\nEOF',
    'ls | sort | awk 1 | sed 1q; tar xf a',
    'protoc() { :; }; protoc',
    'unused() { protoc; }',
    'protoc x || true',
    'protoc x 2>/dev/null || echo none',
    'if command -v protoc >/dev/null; then protoc x; fi',
    'which protoc && protoc x',
    'if protoc --version >/dev/null 2>&1; then protoc x; fi',
    'if ! type protoc; then echo skipped; exit 0; fi; protoc x',
    'P=$(command -v protoc); if [ -n "$P" ]; then $P x; fi',
    'have() { command -v "$1" >/dev/null; }; if have protoc; then protoc x; fi',
    'if [ -n "$WITH_PROTO" ]; then protoc x; fi',
    'if [[ $OSTYPE == darwin* ]]; then protoc x; fi',
    'case "$(uname -s)" in Darwin|*BSD) protoc;; MINGW*) bison;; esac',
    'if [ -f /etc/alpine-release ]; then protoc; fi',
    'while [ $# -gt 0 ]; do protoc; shift; done',
    'xcodebuild; brew update; sudo apt-get update',
    'bin/protoc x; ./node_modules/.bin/tsc; $GOPATH/bin/mockgen',
    '$UNSET_TOOL protoc',
  ])('%s', async (script) => expect(await needsOf(script)).toEqual([]));
});

describe('what a script installs for itself is left out', () => {
  test.each([
    ['pip install "ruff==0.4" && ruff check', ['python']],
    ['python3 -m pip install -r dev.txt; pytest', ['python']],
    ['venv/bin/pip install -e .; pytest', []],
    ['go install example.com/lint/v2/cmd/golangci-lint@v2; golangci-lint run', ['go']],
    ['cargo install cargo-hack; cargo hack check', ['cargo']],
    ['npm ci; eslint .', ['node', 'npm']],
    ['uv run --with x mypy; uv run anything', ['uv']],
    ['bundle exec rubocop', ['bundle', 'ruby']],
    ['curl -sLo bin/protoc URL; PATH=bin:$PATH; protoc', ['curl']],
  ])('%s', async (script, needs) => expect(await needsOf(script)).toEqual(needs));
});

test.each([
  'command -v protoc >/dev/null || { echo "install it" >&2; exit 1; }',
  'die() { exit 2; }; for t in protoc; do hash $t || die; done',
  'if [ -z "$(which protoc)" ]; then exit 1; fi',
  'which protoc || missing=1; if [ "$missing" = 1 ]; then exit 1; fi',
])('a program that a script will not go without is needed: %s', async (script) => {
  expect(await needsOf(script)).toEqual(['protoc']);
});

test('the branch for this system is the one that is read', async () => {
  const script = 'os=$(uname | tr "[:upper:]" "[:lower:]")\nif [ "$os" = darwin ]; then xcrun x; else bison; fi';
  expect(await needsOf(script)).toEqual(['bison']);
  expect(await needsOf(script, {}, { platform: MACOS })).toEqual(['xcrun']);
});

test('install lines give tools and libraries', async () => {
  const script =
    'sudo apt-get -qy install ninja-build libssl-dev clang-format-15 ca-certificates libnothing-dev libncursesw5-dev';
  expect(await needsOf(script)).toEqual(['clang-format (test)', 'ncurses (test)', 'ninja (test)', 'openssl (test)']);
});

test('scripts are followed from their own folder, with their arguments, and named as the source', async () => {
  const { needs } = await discoverIn({
    Makefile: 'all:\n\tci/a.sh gen\n',
    'ci/a.sh':
      '#!/bin/sh\ncd "$(dirname "$0")"\n. ./lib.sh\ncase $1 in gen) gen;; *) flex;; esac\n./b.py\n./a.sh gen\n',
    'ci/lib.sh': '\ngen() {\n  protoc x\n}\n',
    'ci/b.py': '#!/usr/bin/env python3\nbison\n',
  });
  expect(needs.map(({ requirement: { name, source } }) => [name, source.file, source.line])).toEqual([
    ['make', 'Makefile', 1],
    ['protoc', 'ci/lib.sh', 3],
    ['python', 'ci/a.sh', 5],
  ]);
});

test("a justfile's recipe is followed, with those that it depends on", async () => {
  const justfile = 'gen := "protoc"\n\nbuild: parser\n  @{{gen}} x\n\nparser:\n  bison y\nother:\n  flex\n';
  expect(await needsOf('just build', { justfile })).toEqual(['bison', 'just', 'protoc']);
});

test('a script outside the repository is not read', async () => {
  const { read } = await discoverIn({ Makefile: 'all:\n\tsh ../x.sh; . /x.sh\n', '../x.sh': 'protoc' });
  expect(read).toEqual(['Makefile']);
});

test('a script with a syntax error is a note, and is read as far as it can be', async () => {
  const { needs, notes } = await discoverIn({ Makefile: 'all:\n\tsh a.sh\n', 'a.sh': 'protoc x\nif true; then\n' });
  expect(needs.map(({ requirement }) => requirement.name)).toEqual(['make', 'protoc']);
  expect(notes).toEqual([expect.stringMatching(/^a\.sh:\d: this is not valid shell: .*then/)]);
});
