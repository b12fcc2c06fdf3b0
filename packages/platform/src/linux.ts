import { readSmallText, type Machine } from '@ci-tools/process';
import type { Observed } from './derive';
import { ARCHITECTURES, archNamed, type Arch } from './names';
import { readDistro } from './os-release';
import { Sysroot } from './sysroot';
import { readUserland } from './userland';

/** Reads files only: no process is started. */
export function observeLinux(machine: Machine, nodeArch: Arch | null): Partial<Observed> {
  const root = new Sysroot(machine);
  const distro = readDistro(root);
  const userland = readUserland(root, distro?.family ?? null);
  const hardware = machine.system.hardware();
  // The kernel's own word, which neither `linux32` nor qemu changes. It is there since Linux 6.1.
  const kernelArch = archNamed(readSmallText(machine.files, '/proc/sys/kernel/arch') ?? '') ?? archNamed(hardware);
  // The system's programs decide, unless Node is foreign to them and so is running in an emulator.
  const native =
    userland.arch &&
    (userland.arch === nodeArch ||
      ARCHITECTURES[userland.arch].runs === nodeArch ||
      (nodeArch && ARCHITECTURES[nodeArch].runs === userland.arch));
  const foreign = userland.arch !== null && !native;
  return {
    ...userland,
    arch: native ? userland.arch : nodeArch,
    hostArch: foreign && kernelArch === nodeArch ? userland.arch : (emulatorHost(machine, kernelArch) ?? kernelArch),
    osVersion: /^\d+(?:\.\d+)*/.exec(machine.system.kernelRelease())?.[0],
    distro,
    hardware,
    container: isContainer(machine),
    wsl: isWsl(machine),
  };
}

/** The hardware, where it is not what an emulator makes `uname` say. */
function emulatorHost(machine: Machine, claimed: Arch | null): Arch | null {
  if (claimed === 'x64' && machine.files.stat('/proc/sys/fs/binfmt_misc/rosetta')) return 'arm64';
  const cpuinfo = machine.files.read('/proc/cpuinfo', 4096)?.toString('utf8') ?? '';
  if (cpuinfo.includes('VirtualApple')) return 'arm64';
  if (claimed !== 'x64' && /^flags\s*:.* lm /m.test(cpuinfo)) return 'x64';
  if (claimed !== 'arm64' && /^Features\s*:.* asimd /m.test(cpuinfo)) return 'arm64';
  return null;
}

function isContainer({ env, files }: Machine): boolean {
  if (env.container || env.KUBERNETES_SERVICE_HOST) return true;
  if (['/.dockerenv', '/run/.containerenv'].some((path) => files.stat(path))) return true;
  // systemd counts WSL as a container. Nobody who asks this question does.
  const manager = readSmallText(files, '/run/systemd/container')?.trim();
  if (manager) return manager !== 'wsl';
  return /[/-](?:docker|kubepods|containerd|libpod|lxc)\b/.test(readSmallText(files, '/proc/1/cgroup') ?? '');
}

function isWsl(machine: Machine): boolean {
  const { env, files } = machine;
  if (env.WSL_DISTRO_NAME || env.WSL_INTEROP) return true;
  // A custom kernel has no telling name. Docker Desktop's containers have the name, without being in a WSL distro.
  if (isContainer(machine)) return false;
  const marks = ['/proc/sys/fs/binfmt_misc/WSLInterop', '/proc/sys/fs/binfmt_misc/WSLInterop-late', '/run/WSL'];
  return /microsoft|wsl/i.test(machine.system.kernelRelease()) || marks.some((path) => files.stat(path));
}
