export type Os = 'linux' | 'macos' | 'windows' | 'freebsd' | 'openbsd' | 'netbsd' | 'solaris' | 'aix';
export type Arch =
  | 'x64'
  | 'arm64'
  | 'x86'
  | 'arm'
  | 'ppc64le'
  | 'ppc64'
  | 'ppc'
  | 's390x'
  | 'riscv64'
  | 'loong64'
  | 'mips64el'
  | 'mipsel'
  | 'mips'
  | 'sparc64';

interface OsNames {
  /** Other spellings: Node's, uname's and those in common use. */
  readonly spellings: readonly string[];
  readonly go: string;
  /** A Rust target without its architecture. */
  readonly rust: string;
  readonly sharedLib: string;
}

export const SYSTEMS: Readonly<Record<Os, OsNames>> = {
  linux: { spellings: [], go: 'linux', rust: 'unknown-linux', sharedLib: '.so' },
  macos: { spellings: ['darwin', 'osx', 'mac', 'macosx'], go: 'darwin', rust: 'apple-darwin', sharedLib: '.dylib' },
  windows: { spellings: ['win32', 'win'], go: 'windows', rust: 'pc-windows-msvc', sharedLib: '.dll' },
  freebsd: { spellings: [], go: 'freebsd', rust: 'unknown-freebsd', sharedLib: '.so' },
  openbsd: { spellings: [], go: 'openbsd', rust: 'unknown-openbsd', sharedLib: '.so' },
  netbsd: { spellings: [], go: 'netbsd', rust: 'unknown-netbsd', sharedLib: '.so' },
  solaris: { spellings: ['sunos', 'illumos'], go: 'solaris', rust: 'pc-solaris', sharedLib: '.so' },
  aix: { spellings: [], go: 'aix', rust: 'ibm-aix', sharedLib: '.a' },
};

interface ArchNames {
  readonly spellings: readonly string[];
  readonly go: string | null;
  readonly rust: string;
  /** What its hardware also runs without emulation. */
  readonly runs?: Arch;
}

export const ARCHITECTURES: Readonly<Record<Arch, ArchNames>> = {
  x64: { spellings: ['amd64', 'x86_64'], go: 'amd64', rust: 'x86_64', runs: 'x86' },
  arm64: { spellings: ['aarch64', 'arm64e'], go: 'arm64', rust: 'aarch64', runs: 'arm' },
  x86: { spellings: ['ia32', 'i386', 'i486', 'i586', 'i686', '386'], go: '386', rust: 'i686' },
  arm: {
    spellings: ['armv6', 'armv6l', 'armv7', 'armv7l', 'armv8l', 'armhf', 'armel', 'arm32'],
    go: 'arm',
    rust: 'armv7',
  },
  ppc64le: { spellings: ['ppc64el', 'powerpc64le'], go: 'ppc64le', rust: 'powerpc64le' },
  ppc64: { spellings: ['powerpc64'], go: 'ppc64', rust: 'powerpc64', runs: 'ppc' },
  ppc: { spellings: ['powerpc'], go: null, rust: 'powerpc' },
  s390x: { spellings: [], go: 's390x', rust: 's390x' },
  riscv64: { spellings: ['riscv64gc'], go: 'riscv64', rust: 'riscv64gc' },
  loong64: { spellings: ['loongarch64'], go: 'loong64', rust: 'loongarch64' },
  mips64el: { spellings: ['mips64le'], go: 'mips64le', rust: 'mips64el', runs: 'mipsel' },
  mipsel: { spellings: ['mipsle'], go: 'mipsle', rust: 'mipsel' },
  mips: { spellings: [], go: 'mips', rust: 'mips' },
  sparc64: { spellings: ['sparcv9'], go: null, rust: 'sparc64' },
};

function named<Name extends string>(table: Record<Name, { spellings: readonly string[] }>, word: string): Name | null {
  const lower = word.trim().toLowerCase();
  return (Object.keys(table) as Name[]).find((name) => name === lower || table[name].spellings.includes(lower)) ?? null;
}

export const osNamed = (word: string): Os | null => named(SYSTEMS, word);
export const archNamed = (word: string): Arch | null => named(ARCHITECTURES, word);
