import type { Libc, Platform } from './facts';
import { ARCHITECTURES, SYSTEMS, type Arch, type Os } from './names';
import type { Distro } from './os-release';

/** What was found out about a machine. The remaining facts follow from these. */
export interface Observed {
  readonly os: Os | null;
  readonly arch: Arch | null;
  readonly hostArch?: Arch | null;
  readonly osVersion?: string | null;
  readonly distro?: Distro | null;
  readonly libc?: Libc | null;
  readonly libcVersion?: string | null;
  /** `uname -m`, which tells 32-bit ARM generations apart. */
  readonly hardware?: string;
  readonly packageManager?: Platform['packageManager'];
  readonly cpus?: number;
  readonly memoryMb?: number;
  readonly container?: boolean;
  readonly wsl?: boolean;
  readonly posixLayer?: string | null;
  readonly ci: boolean;
}

export function derivePlatform(observed: Observed): Platform {
  const { os, arch, hostArch = null, distro } = observed;
  return {
    os,
    arch,
    hostArch,
    id: os && arch && `${os}-${arch}`,
    osVersion: observed.osVersion ?? null,
    distro: distro?.id ?? null,
    distroVersion: distro?.version ?? null,
    distroFamily: distro?.family ?? null,
    libc: observed.libc ?? null,
    libcVersion: observed.libcVersion ?? null,
    triple: tripleOf(observed),
    goos: os && SYSTEMS[os].go,
    goarch: arch && ARCHITECTURES[arch].go,
    exeSuffix: os === 'windows' ? '.exe' : '',
    sharedLibSuffix: SYSTEMS[os ?? 'linux'].sharedLib,
    packageManager: observed.packageManager ?? null,
    cpus: observed.cpus ?? null,
    memoryMb: observed.memoryMb ?? null,
    emulated: arch && hostArch && arch !== hostArch && arch !== ARCHITECTURES[hostArch].runs,
    container: observed.container ?? null,
    wsl: observed.wsl ?? null,
    posixLayer: observed.posixLayer ?? null,
    ci: observed.ci,
    cacheKey: cacheKeyOf(observed),
  };
}

function tripleOf({ os, arch, libc, hardware }: Observed): string | null {
  if (!os || !arch) return null;
  const cpu = hardware?.startsWith('armv6') ? 'arm' : ARCHITECTURES[arch].rust;
  if (os !== 'linux') return `${cpu}-${SYSTEMS[os].rust}`;
  const abi = arch === 'arm' ? 'eabihf' : arch === 'mips64el' ? 'abi64' : '';
  return libc ? `${cpu}-${SYSTEMS[os].rust}-${libc === 'musl' ? 'musl' : 'gnu'}${abi}` : null;
}

function cacheKeyOf({ os, arch, distro, libc, libcVersion, osVersion }: Observed): string | null {
  if (!os) return null;
  // Linux's version is its kernel's, which binaries do not depend on. OpenBSD breaks them with every release.
  const release =
    os === 'linux'
      ? [distro?.id, distro?.version ?? distro?.codename, libc, libcVersion]
      : [os === 'openbsd' ? osVersion : /^10\.\d+|^\d+/.exec(osVersion ?? '')?.[0]];
  return [os, arch, ...release]
    .filter(Boolean)
    .join('-')
    .replace(/[^\w.-]/g, '_');
}
