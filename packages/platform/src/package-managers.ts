import type { Os } from './names';

/** All that is known of one package manager. One with no `install` is only detected. */
export interface PackageManager {
  readonly program: string;
  readonly systems: readonly Os[];
  /** The families of distros that it belongs to. Debian packages dnf and pacman too, and Fedora apt. */
  readonly families?: readonly string[];
  readonly install?: Installer;
  /** Asks, without the network, which version of each package would be installed. */
  readonly offers?: {
    readonly program?: string;
    readonly args: readonly string[];
    /** Matches once for each package, with the groups `name` and `version`. */
    readonly pattern: RegExp;
  };
}

export interface Installer {
  /** What a person types between the program and the packages. */
  readonly verb: readonly string[];
  readonly needsRoot: boolean;
  /** The manager whose package names it takes, if not its own. */
  readonly namesOf?: 'dnf';
  /** Where the catalog has no name for it, one on which all of these managers agree will do. */
  readonly borrows?: readonly ('dnf' | 'pacman')[];
  /** What keeps it from asking questions. */
  readonly unattended: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
  /** Exit statuses besides 0 after which the packages are there. */
  readonly alsoSucceeds?: readonly number[];
  /** What it prints when another process holds its database. */
  readonly locked?: RegExp;
  /** For one that does not refresh its index by itself. */
  readonly index?: {
    readonly refresh: readonly string[];
    readonly folder: string;
    readonly file: RegExp;
    readonly stale: RegExp;
  };
  /** Where programs go that a running process does not have on its PATH. */
  readonly hides?: 'in-registry' | 'in-kegs';
}

/** Without it, apt takes an unknown name that has a dot or a plus for a regular expression. */
const APT_EXACT_NAMES = ['-o', 'APT::Cmd::Pattern-Only=true', '--'];
const LIKE_DNF = { verb: ['install'], needsRoot: true, namesOf: 'dnf', unattended: ['-y'] } as const;
const NAME_AND_VERSION_FIELDS = /^Name *: (?<name>\S+)\nVersion *: (?<version>\S+)/gm;

/** The order decides where several are installed and the distro does not. */
const TABLE = {
  apt: {
    program: 'apt-get',
    systems: ['linux'],
    families: ['debian'],
    install: {
      verb: ['install'],
      needsRoot: true,
      unattended: ['-y', '--no-install-recommends', '-o', 'DPkg::Lock::Timeout=300', ...APT_EXACT_NAMES],
      env: { DEBIAN_FRONTEND: 'noninteractive', LC_ALL: 'C' },
      // Its own wait covers dpkg's lock, but not the locks on its lists and archives.
      locked: /Could not get lock/,
      index: {
        refresh: ['update'],
        folder: '/var/lib/apt/lists',
        file: /_Packages/,
        stale: /Unable to locate package|no installation candidate|Failed to fetch/,
      },
    },
    offers: {
      program: 'apt-cache',
      args: ['policy', ...APT_EXACT_NAMES],
      pattern: /^(?<name>\S+):\n.*\n +Candidate: (?<version>\d\S*)/gm,
    },
  },
  dnf: {
    program: 'dnf',
    systems: ['linux', 'aix'],
    families: ['rhel'],
    install: { verb: ['install'], needsRoot: true, unattended: ['-y'] },
    offers: {
      args: ['--cacheonly', '--quiet', 'repoquery', '--latest-limit=1', '--queryformat=%{name} %{version}\n'],
      pattern: /^(?<name>\S+) (?<version>\d\S*)$/gm,
    },
  },
  microdnf: { program: 'microdnf', systems: ['linux'], families: ['rhel'], install: LIKE_DNF },
  tdnf: { program: 'tdnf', systems: ['linux'] },
  yum: { program: 'yum', systems: ['linux'], families: ['rhel'], install: LIKE_DNF },
  zypper: {
    program: 'zypper',
    systems: ['linux'],
    families: ['suse'],
    install: {
      verb: ['install'],
      needsRoot: true,
      borrows: ['dnf', 'pacman'],
      unattended: ['-y', '--no-recommends'],
      env: { LC_ALL: 'C' },
      // A reboot is due; zypper itself was updated; a repository that was not needed could not be refreshed.
      alsoSucceeds: [102, 103, 106],
      locked: /System management is locked/,
    },
    offers: { args: ['--no-refresh', '--non-interactive', 'info'], pattern: NAME_AND_VERSION_FIELDS },
  },
  apk: {
    program: 'apk',
    systems: ['linux'],
    families: ['alpine'],
    install: { verb: ['add'], needsRoot: true, unattended: ['--no-cache'], locked: /unable to lock database/i },
    offers: { args: ['--no-network', 'search', '--exact'], pattern: /^(?<name>\S+)-(?<version>\d[^\s-]*)-r\d+$/gm },
  },
  pacman: {
    program: 'pacman',
    systems: ['linux'],
    families: ['arch'],
    install: {
      verb: ['-S'],
      needsRoot: true,
      unattended: ['--needed', '--noconfirm'],
      env: { LC_ALL: 'C' },
      locked: /unable to lock database/,
      index: {
        refresh: ['-Sy'],
        folder: '/var/lib/pacman/sync',
        file: /\.db$/,
        stale: /target not found|failed retrieving file/,
      },
    },
    offers: { args: ['-Si'], pattern: NAME_AND_VERSION_FIELDS },
  },
  emerge: { program: 'emerge', systems: ['linux'], families: ['gentoo'] },
  xbps: { program: 'xbps-install', systems: ['linux'] },
  opkg: { program: 'opkg', systems: ['linux'] },
  nix: { program: 'nix-env', systems: ['linux'] },
  brew: {
    program: 'brew',
    systems: ['macos', 'linux'],
    install: { verb: ['install'], needsRoot: false, unattended: [], env: { NONINTERACTIVE: '1' }, hides: 'in-kegs' },
  },
  port: { program: 'port', systems: ['macos'] },
  choco: {
    program: 'choco',
    systems: ['windows'],
    install: {
      verb: ['install'],
      needsRoot: false,
      unattended: ['-y', '--no-progress'],
      // A reboot has begun, or is due.
      alsoSucceeds: [1641, 3010],
      hides: 'in-registry',
    },
  },
  winget: {
    program: 'winget',
    systems: ['windows'],
    install: {
      verb: ['install'],
      needsRoot: false,
      unattended: ['--exact', '--disable-interactivity', '--accept-package-agreements', '--accept-source-agreements'],
      // It is there and up to date; a reboot is due.
      alsoSucceeds: [0x8a15002b, 0x8a150109],
      hides: 'in-registry',
    },
  },
  scoop: { program: 'scoop', systems: ['windows'] },
  pkg: { program: 'pkg', systems: ['freebsd', 'solaris'] },
  pkgin: { program: 'pkgin', systems: ['netbsd'] },
  pkg_add: { program: 'pkg_add', systems: ['openbsd', 'netbsd'] },
} as const satisfies Record<string, PackageManager>;

export type ManagerName = keyof typeof TABLE;
export const MANAGERS: Readonly<Record<ManagerName, PackageManager>> = TABLE;
export const MANAGER_NAMES = Object.keys(TABLE) as ManagerName[];

/** A manager that has package names of its own: a key of `packages`, in the catalog and in the config. */
export type NamingManager = {
  [Name in ManagerName]: (typeof TABLE)[Name] extends { install: { verb: unknown; namesOf?: never } } ? Name : never;
}[ManagerName];

export const NAMING_MANAGERS = MANAGER_NAMES.filter((name): name is NamingManager => {
  const { install } = MANAGERS[name];
  return install !== undefined && install.namesOf === undefined;
});
