import type { Arch, Os } from './names';
import type { ManagerName } from './package-managers';

export type Libc = 'glibc' | 'musl';

/** What a machine is. A fact that is unknown, or does not apply, is null. */
export interface Platform {
  readonly os: Os | null;
  readonly arch: Arch | null;
  readonly hostArch: Arch | null;
  readonly id: string | null;
  readonly osVersion: string | null;
  readonly distro: string | null;
  readonly distroVersion: string | null;
  readonly distroFamily: string | null;
  readonly libc: Libc | null;
  readonly libcVersion: string | null;
  readonly triple: string | null;
  readonly goos: string | null;
  readonly goarch: string | null;
  readonly exeSuffix: string;
  readonly sharedLibSuffix: string;
  readonly packageManager: ManagerName | null;
  readonly cpus: number | null;
  readonly memoryMb: number | null;
  readonly emulated: boolean | null;
  readonly container: boolean | null;
  readonly wsl: boolean | null;
  readonly posixLayer: string | null;
  readonly ci: boolean;
  readonly cacheKey: string | null;
}

/** Each fact by its name as an output. */
export const FACTS = {
  os: { key: 'os', description: '`linux`, `macos`, `windows`, `freebsd`, `openbsd`, `netbsd`, `solaris` or `aix`.' },
  arch: {
    key: 'arch',
    description: "The userland's architecture: `x64`, `arm64`, `x86`, `arm`, `ppc64le`, `s390x`, `riscv64` and so on.",
  },
  'host-arch': { key: 'hostArch', description: "The hardware's architecture." },
  id: { key: 'id', description: 'The OS and architecture, as in `linux-x64`.' },
  'os-version': {
    key: 'osVersion',
    description:
      "The product's version on macOS (`15.2`) and Windows (`11`, or `2022` for Server); elsewhere the kernel's.",
  },
  distro: { key: 'distro', description: "os-release's `ID`, in lower case." },
  'distro-version': { key: 'distroVersion', description: "os-release's `VERSION_ID`; empty on most rolling distros." },
  'distro-family': {
    key: 'distroFamily',
    description: '`debian`, `rhel`, `suse`, `arch`, `alpine`, `gentoo`, or what the distro says it is like.',
  },
  libc: { key: 'libc', description: '`glibc` or `musl`.' },
  'libc-version': { key: 'libcVersion', description: "The C library's version." },
  triple: { key: 'triple', description: "Rust's name for this platform." },
  goos: { key: 'goos', description: "Go's name for this OS." },
  goarch: { key: 'goarch', description: "Go's name for this architecture." },
  'exe-suffix': { key: 'exeSuffix', description: '`.exe` on Windows, otherwise empty.' },
  'shared-lib-suffix': { key: 'sharedLibSuffix', description: '`.so`, `.dylib` or `.dll`.' },
  'package-manager': {
    key: 'packageManager',
    description: '`apt`, `dnf`, `yum`, `apk`, `pacman`, `zypper`, `brew`, `choco`, `winget` and so on.',
  },
  cpus: { key: 'cpus', description: 'The CPUs that this process may use, cgroup limits included.' },
  'memory-mb': {
    key: 'memoryMb',
    description: 'The memory that this process may use, in MiB, cgroup limits included.',
  },
  emulated: { key: 'emulated', description: '`true` under Rosetta, qemu or Windows on ARM emulation.' },
  container: { key: 'container', description: '`true` inside a container.' },
  wsl: { key: 'wsl', description: '`true` under the Windows Subsystem for Linux.' },
  'posix-layer': {
    key: 'posixLayer',
    description: '`git-bash`, `msys2` or `cygwin`, when started from one on Windows.',
  },
  ci: { key: 'ci', description: '`true` in a CI job.' },
  'cache-key': {
    key: 'cacheKey',
    description: 'Differs wherever binaries would be incompatible; stable across reboots and kernel updates.',
  },
} as const satisfies Record<string, { key: keyof Platform; description: string }>;

/** Every fact as its output's name and text. */
export function factText(platform: Platform): Record<string, string> {
  return Object.fromEntries(Object.entries(FACTS).map(([name, { key }]) => [name, String(platform[key] ?? '')]));
}
