/** What a tool starts in turn, so that no recipe names it. */
const COMPANIONS: readonly (readonly [tools: RegExp, starts: readonly string[]])[] = [
  [/^(?:cmake|meson|ninja)$/, ['cc', 'c++', 'pkg-config']],
  [/^(?:cc|c\+\+|gcc|g\+\+|clang|clang\+\+|gfortran)(?:-\d+)?$/, ['ld']],
  [/^autoreconf$/, ['autoconf', 'automake', 'libtoolize']],
  [/^cargo$/, ['rustc']],
  [/^(?:npm|npx|yarn|pnpm|tsc|eslint|prettier)$/, ['node']],
  [/^(?:pip3?|pytest|tox|poetry|pipenv|mypy|flake8|pylint|sphinx-build)$/, ['python3']],
  [/^(?:mvnw?|gradlew?|ant|sbt|javac|kotlinc)$/, ['java']],
  [/^(?:bundle|gem|rake|rspec|rubocop)$/, ['ruby']],
  [/^(?:composer|phpunit)$/, ['php']],
  [/^(?:mix|rebar3)$/, ['erl']],
  [/^(?:cabal|stack)$/, ['ghc']],
  [/^prove$/, ['perl']],
];

/** Each of `names`, and then all that they start. */
export function withCompanions(names: readonly string[]): string[] {
  const all = new Set(names);
  // A Set's iterator also visits what is added on the way.
  for (const name of all)
    for (const [tools, starts] of COMPANIONS) if (tools.test(name)) for (const each of starts) all.add(each);
  return [...all];
}
