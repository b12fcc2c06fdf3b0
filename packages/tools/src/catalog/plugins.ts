import type { CatalogEntry } from './entry';
import { onUnix } from './entries/on-unix';

/** A subcommand that is installed apart from its host. `args` follow the subcommand. */
export interface PluginEntry extends Pick<CatalogEntry, 'name' | 'pattern' | 'packages'> {
  readonly args?: readonly string[];
  /** Its second word is also a program, so `git svn` in a list is two tools. */
  readonly onlyQuoted?: true;
  /** The command that installs it, or its home page. */
  readonly from: string;
}

const crate = (name: string, details: Partial<PluginEntry> = {}): PluginEntry => ({
  name: `cargo ${name}`,
  packages: {},
  from: `cargo install --locked cargo-${name}`,
  ...details,
});

const PLUGINS: readonly PluginEntry[] = [
  {
    name: 'docker compose',
    args: ['version'],
    pattern: /compose version:? v?([^\s,]+)/i,
    packages: { apk: 'docker-cli-compose', pacman: 'docker-compose' },
    from: 'https://docs.docker.com/compose/install/',
  },
  {
    name: 'docker buildx',
    args: ['version'],
    pattern: /\bbuildx v?(\d\S*)/,
    packages: { apt: 'docker-buildx', dnf: 'docker-buildx', apk: 'docker-cli-buildx', pacman: 'docker-buildx' },
    from: 'https://github.com/docker/buildx#installing',
  },
  {
    name: 'docker scout',
    args: ['version'],
    pattern: /^version: v?(\S+)/m,
    packages: {},
    from: 'https://docs.docker.com/scout/install/',
  },
  {
    name: 'podman compose',
    args: ['version'],
    pattern: /compose version:? v?([^\s,]+)/i,
    packages: onUnix('podman-compose'),
    from: 'pipx install podman-compose',
  },
  {
    name: 'git lfs',
    args: ['version'],
    pattern: /^git-lfs\/(\S+)/m,
    packages: onUnix('git-lfs', { choco: 'git-lfs', winget: 'GitHub.GitLFS' }),
    from: 'https://git-lfs.com',
  },
  {
    name: 'git annex',
    args: ['version'],
    pattern: /^git-annex version: (\S+)/m,
    packages: { apt: 'git-annex', dnf: 'git-annex', pacman: 'git-annex', brew: 'git-annex' },
    from: 'https://git-annex.branchable.com/install/',
  },
  {
    name: 'git cliff',
    packages: { pacman: 'git-cliff', brew: 'git-cliff' },
    from: 'cargo install --locked git-cliff',
  },
  {
    name: 'git flow',
    args: ['version'],
    onlyQuoted: true,
    packages: { apt: 'git-flow' },
    from: 'https://github.com/petervanderdoes/gitflow-avh',
  },
  {
    name: 'git svn',
    onlyQuoted: true,
    pattern: /^git-svn version (\S+)/m,
    packages: { apt: 'git-svn', dnf: 'git-svn', apk: 'git-svn', brew: 'git-svn' },
    from: 'https://git-scm.com/downloads',
  },
  {
    name: 'cargo clippy',
    pattern: /^clippy (\S+)/m,
    packages: { apt: 'rust-clippy', dnf: 'clippy', apk: 'rust-clippy' },
    from: 'rustup component add clippy',
  },
  {
    name: 'cargo fmt',
    onlyQuoted: true,
    pattern: /^rustfmt (\d[\d.]*)/m,
    packages: { apt: 'rustfmt', dnf: 'rustfmt', apk: 'rustfmt' },
    from: 'rustup component add rustfmt',
  },
  { name: 'cargo miri', pattern: /^miri (\S+)/m, packages: {}, from: 'rustup +nightly component add miri' },
  ...`nextest audit deny llvm-cov tarpaulin hack udeps machete semver-checks insta fuzz mutants binstall outdated msrv
    zigbuild chef`
    .split(/\s+/)
    .map((name) => crate(name)),
  ...['make', 'watch', 'expand', 'sort', 'release'].map((name) => crate(name, { onlyQuoted: true })),
  {
    name: 'kubectl krew',
    args: ['version'],
    pattern: /^GitTag\s+v?(\S+)/m,
    onlyQuoted: true,
    packages: { pacman: 'krew', brew: 'krew' },
    from: 'https://krew.sigs.k8s.io/docs/user-guide/setup/install/',
  },
  {
    name: 'helm diff',
    args: ['version'],
    onlyQuoted: true,
    packages: {},
    from: 'helm plugin install https://github.com/databus23/helm-diff',
  },
  { name: 'dotnet ef', pattern: /^(\d+\.\d+\.\S+)$/m, packages: {}, from: 'dotnet tool install --global dotnet-ef' },
];

export function pluginEntry(name: string): PluginEntry | undefined {
  return PLUGINS.find((entry) => entry.name === name);
}

/** Whether these two words, side by side in a list, are one requirement. */
export function isKnownPair(host: string, subcommand: string): boolean {
  const entry = pluginEntry(`${host} ${subcommand}`);
  return entry !== undefined && !entry.onlyQuoted;
}
