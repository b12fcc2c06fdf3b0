import { listed, setsUp, type ActionEntry, type Given, type SetUp } from './entry';

const RUST_COMPONENTS: Readonly<Record<string, string>> = { rustfmt: 'rustfmt', clippy: 'cargo-clippy' };

const rust = (...inputs: string[]): ActionEntry => ({
  setsUp: ({ ref, input }) => [
    // dtolnay's action is chosen by its ref, as in `@1.80`.
    { tool: 'rustc', inputs, version: /^1\.\d+/.test(ref) && inputs.includes('toolchain') ? ref : '' },
    { tool: 'cargo' },
    ...listed(input('components')).flatMap((name) => (RUST_COMPONENTS[name] ? [{ tool: RUST_COMPONENTS[name] }] : [])),
  ],
});

const jdk: ActionEntry = { setsUp: () => [{ tool: 'java', inputs: ['java-version'] }, { tool: 'javac' }] };

/** The tools, each of which is set up only if the input that holds its version is given. */
function thoseGiven({ input }: Given, tools: Readonly<Record<string, string>>): SetUp[] {
  return Object.entries(tools).flatMap(([tool, name]) => (input(name) ? [{ tool, inputs: [name] }] : []));
}

const haskell: ActionEntry = {
  setsUp: ({ input }) => [
    { tool: 'ghc', inputs: ['ghc-version'] },
    input('enable-stack') ? { tool: 'stack', inputs: ['stack-version'] } : { tool: 'cabal', inputs: ['cabal-version'] },
  ],
};

/** Actions that set up a language, or its package manager. */
export const TOOLCHAINS: Readonly<Record<string, ActionEntry>> = {
  '*/setup-node': setsUp('node', 'node-version'),
  '*/setup-go': setsUp('go', 'go-version'),
  '*/setup-go-faster': setsUp('go', 'go-version'),
  '*/setup-python': setsUp('python', 'python-version'),
  'deadsnakes/action': setsUp('python', 'python-version'),
  '*/setup-java': jdk,
  'graalvm/setup-graalvm': jdk,
  '*/setup-dotnet': setsUp('dotnet', 'dotnet-version'),
  '*/setup-ruby': {
    ...setsUp('ruby', 'ruby-version'),
    runs: ({ input }) => (input('bundler-cache') === 'true' ? 'bundle install' : ''),
  },
  'ruby/setup-ruby-pkgs': {
    ...setsUp('ruby', 'ruby-version'),
    runs: ({ input }) => `apt-get install ${listed(input('apt-get')).join(' ')}`,
  },
  'kylemayes/install-llvm-action': setsUp('clang', 'version'),
  'egor-tensin/setup-clang': setsUp('clang', 'version'),
  'egor-tensin/setup-gcc': setsUp('gcc', 'version'),
  '*/setup-php': setsUp('php', 'php-version'),
  'ramsey/composer-install': { runs: () => 'composer install' },
  'php-actions/composer': { runs: () => 'composer install' },
  'dtolnay/rust-toolchain': rust('toolchain'),
  'actions-rs/toolchain': rust('toolchain'),
  'actions-rust-lang/setup-rust-toolchain': rust('toolchain'),
  'hecrj/setup-rust-action': rust('rust-version'),
  'moonrepo/setup-rust': rust('channel'),
  'actions-rs/cargo': { runs: ({ input }) => `cargo ${input('command')}` },
  'pnpm/action-setup': setsUp('pnpm', 'version'),
  'volta-cli/action': setsUp('node', 'node-version'),
  'bahmutov/npm-install': { runs: () => 'node' },
  'oven-sh/setup-bun': setsUp('bun', 'bun-version'),
  'denoland/setup-deno': setsUp('deno', 'deno-version'),
  'astral-sh/setup-uv': setsUp('uv', 'version'),
  'snok/install-poetry': setsUp('poetry', 'version'),
  'abatilo/actions-poetry': setsUp('poetry', 'poetry-version'),
  'pdm-project/setup-pdm': setsUp('pdm', 'version'),
  'pypa/hatch': setsUp('hatch', 'version'),
  'prefix-dev/setup-pixi': setsUp('pixi', 'pixi-version'),
  'conda-incubator/setup-miniconda': setsUp('conda'),
  'mamba-org/setup-micromamba': setsUp('micromamba'),
  'erlef/setup-beam': {
    setsUp: (given) => [
      { tool: 'erl', inputs: ['otp-version'] },
      ...thoseGiven(given, { elixir: 'elixir-version', gleam: 'gleam-version', rebar3: 'rebar3-version' }),
    ],
  },
  'haskell-actions/setup': haskell,
  'haskell/actions/setup': haskell,
  'ocaml/setup-ocaml': { setsUp: () => [{ tool: 'ocaml', inputs: ['ocaml-compiler'] }, { tool: 'opam' }] },
  'delaguardo/setup-clojure': { setsUp: (given) => thoseGiven(given, { clojure: 'cli', lein: 'lein', bb: 'bb' }) },
  'sbt/setup-sbt': setsUp('sbt'),
  'stcarolas/setup-maven': setsUp('mvn', 'maven-version'),
  // Without a version these use the repository's wrapper.
  'gradle/actions/setup-gradle': { setsUp: (given) => thoseGiven(given, { gradle: 'gradle-version' }) },
  'gradle/gradle-build-action': { setsUp: (given) => thoseGiven(given, { gradle: 'gradle-version' }) },
  'subosito/flutter-action': setsUp('flutter', 'flutter-version'),
  'dart-lang/setup-dart': setsUp('dart', 'sdk'),
  '*/setup-swift': setsUp('swift', 'swift-version'),
  '*/setup-zig': setsUp('zig', 'version'),
  'julia-actions/setup-julia': setsUp('julia', 'version'),
  'r-lib/actions/setup-r': setsUp('R', 'r-version'),
  'shogo82148/actions-setup-perl': setsUp('perl', 'perl-version'),
  '*/gh-actions-lua': setsUp('lua', 'luaversion'),
  '*/gh-actions-luarocks': setsUp('luarocks', 'luarocksversion'),
  'crystal-lang/install-crystal': setsUp('crystal', 'crystal'),
  'jiro4989/setup-nim-action': setsUp('nim', 'nim-version'),
  'foundry-rs/foundry-toolchain': setsUp('forge'),
  '*/setup-emsdk': setsUp('emcc', 'version'),
  'cachix/install-nix-action': setsUp('nix'),
  'determinatesystems/nix-installer-action': setsUp('nix'),
};
