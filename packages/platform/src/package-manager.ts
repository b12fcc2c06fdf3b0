import type { Os } from './facts';

/** Each manager's program. The order decides where several are installed and the distro does not. */
const LINUX: Readonly<Record<string, string>> = {
  apt: 'apt-get',
  dnf: 'dnf',
  microdnf: 'microdnf',
  tdnf: 'tdnf',
  yum: 'yum',
  zypper: 'zypper',
  apk: 'apk',
  pacman: 'pacman',
  emerge: 'emerge',
  xbps: 'xbps-install',
  opkg: 'opkg',
  nix: 'nix-env',
  brew: 'brew',
};

const BY_OS: Readonly<Record<Os, Readonly<Record<string, string>>>> = {
  linux: LINUX,
  macos: { brew: 'brew', port: 'port' },
  windows: { choco: 'choco', winget: 'winget', scoop: 'scoop' },
  freebsd: { pkg: 'pkg' },
  openbsd: { pkg_add: 'pkg_add' },
  netbsd: { pkgin: 'pkgin', pkg_add: 'pkg_add' },
  solaris: { pkg: 'pkg' },
  aix: { dnf: 'dnf' },
};

/** Debian packages dnf and pacman, and Fedora packages apt, so a family's own manager comes first. */
const BY_FAMILY: ReadonlyMap<string, readonly string[]> = new Map([
  ['debian', ['apt']],
  ['rhel', ['dnf', 'microdnf', 'yum']],
  ['suse', ['zypper']],
  ['arch', ['pacman']],
  ['alpine', ['apk']],
  ['gentoo', ['emerge']],
]);

export function findPackageManager(os: Os, family: string | null, has: (program: string) => boolean): string | null {
  const programs = BY_OS[os];
  const own = BY_FAMILY.get(family ?? '');
  return (own ?? Object.keys(programs)).find((name) => has(programs[name] ?? name)) ?? own?.[0] ?? null;
}
