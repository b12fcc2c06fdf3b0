/** What a tool is needed for. `test` includes linters; `other` is releases, docs, deployment and the like. */
export type Need = 'build' | 'test' | 'other';

const STRONGEST_FIRST: readonly Need[] = ['build', 'test', 'other'];

export function byStrength(a: Need, b: Need): number {
  return STRONGEST_FIRST.indexOf(a) - STRONGEST_FIRST.indexOf(b);
}

export function weaker(a: Need, b: Need): Need {
  return byStrength(a, b) > 0 ? a : b;
}

const words = (list: string) => new RegExp(`^(?:${list.trim().split(/\s+/).join('|')})$`);

/** The first row that has a word of the name decides, so `test-docs` is `other` and `build-tests` is `test`. */
const WORDS: readonly (readonly [Need, RegExp])[] = [
  [
    'other',
    words(`releases? publish\\w* deploy\\w* upload push docs? documentation doxygen man manpages? website site pages
      changelog bump tag sign\\w* dist distcheck packag(?:e|es|ing) deb rpm snap homebrew bench\\w* perf profil\\w+
      fuzz\\w* cross \\w*clean\\w* uninstall help update upgrade scan\\w* commit\\w* dco mirror sync backport dependabot renovate pack binaries downstream canary stale label\\w* codeql scorecards? coverity sonar\\w*
      contrib demo examples? watch serve sbom notify translations? android ios wasm windows mingw macos darwin freebsd`),
  ],
  [
    'test',
    words(`\\w*tests? testing \\w*checks? check(?!out)\\w+ \\w*lint\\w* fmt \\w*format\\w* style vet verify validate e2e integration unit
      specs? cover coverage ci qa clippy typos spell\\w* valgrind sanitizers? smoke`),
  ],
  ['build', words('all build compile default')],
];

/** What a job, step, make target or script is for, if its name says. */
export function needNamed(name: string): Need | null {
  const parts = name
    .replace(/(?<=[a-z])(?=[A-Z][a-z]{2})/g, ' ')
    .toLowerCase()
    .split(/[^a-z\d]+/);
  return WORDS.find(([, pattern]) => parts.some((part) => pattern.test(part)))?.[0] ?? null;
}

/** To make, `lib-release` is a way to build, and `test.o` a file. */
export function needOfTarget(target: string): Need | null {
  return /\.\w+$/.test(target) ? null : needNamed(target.replace(/[-_]release$/, ''));
}
