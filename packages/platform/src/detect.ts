import { findProgram, getVariable, type Machine } from '@ci-tools/process';
import { readCgroupLimits } from './cgroup';
import { derivePlatform, type Observed } from './derive';
import type { Platform } from './facts';
import { observeLinux } from './linux';
import { observeMacos } from './macos';
import { archNamed, osNamed, type Arch, type Os } from './names';
import { findPackageManager } from './find-package-manager';
import { observeWindows } from './windows';

/** Set by the CI services that do not set `CI`. */
const CI_MARKS = [
  'GITHUB_ACTIONS',
  'GITLAB_CI',
  'TF_BUILD',
  'JENKINS_URL',
  'TEAMCITY_VERSION',
  'CODEBUILD_BUILD_ID',
  'BUILDKITE',
];

/** What this machine is. Never fails: a fact that cannot be found is null. */
export async function detectPlatform(machine: Machine): Promise<Platform> {
  const os = machine.platform === 'android' ? 'linux' : osNamed(machine.platform);
  // Node has one name for both byte orders of 64-bit POWER.
  const arch = machine.arch === 'ppc64' && !machine.system.isBigEndian() ? 'ppc64le' : archNamed(machine.arch);
  const observed = await observe(machine, os, arch);
  const has = (program: string) => findProgram(machine, program) !== null;
  return derivePlatform({
    os,
    arch,
    container: false,
    wsl: false,
    ci: isCi(machine),
    packageManager: os && findPackageManager(os, observed.distro?.family ?? null, has),
    ...resourcesOf(machine),
    ...observed,
  });
}

export function isCi(machine: Machine): boolean {
  const flag = getVariable(machine, 'CI');
  return flag ? !/^(?:false|0)$/i.test(flag) : CI_MARKS.some((name) => getVariable(machine, name));
}

async function observe(machine: Machine, os: Os | null, arch: Arch | null): Promise<Partial<Observed>> {
  if (os === 'linux') return observeLinux(machine, arch);
  if (os === 'macos') return observeMacos(machine, arch);
  if (os === 'windows') return observeWindows(machine, arch);
  const { system } = machine;
  const release = /^\d+(?:\.\d+)*/.exec(system.kernelRelease())?.[0];
  // AIX puts its major version in `uname -v` and its minor one in `uname -r`. SunOS 5.11 is Solaris 11.
  const aix = os === 'aix' && release && !release.includes('.');
  const osVersion = aix
    ? `${system.kernelVersion()}.${release}`
    : os === 'solaris'
      ? release?.replace(/^5\./, '')
      : release;
  return { osVersion, hostArch: archNamed(system.hardware()) ?? arch };
}

function resourcesOf(machine: Machine): { cpus: number; memoryMb: number } {
  const limits =
    machine.platform === 'linux' ? readCgroupLimits(machine.files) : { cpus: Infinity, memoryBytes: Infinity };
  return {
    cpus: Math.max(1, Math.min(machine.system.cpus(), Math.ceil(limits.cpus))),
    memoryMb: Math.floor(Math.min(machine.system.memoryBytes(), limits.memoryBytes) / 2 ** 20),
  };
}
