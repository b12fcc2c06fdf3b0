import { readSmallText, type Machine } from '@ci-tools/process';
import type { Observed } from './derive';
import type { Arch } from './names';

export async function observeMacos(machine: Machine, arch: Arch | null): Promise<Partial<Observed>> {
  const ask = async (program: string, ...args: string[]) => {
    const { stdout } = await machine.capture({ program, args }, { timeoutMs: 3000 });
    return stdout.trim();
  };
  // The product's version does not follow from Darwin's: 24 was macOS 15, and 25 is macOS 26.
  const plist = readSmallText(machine.files, '/System/Library/CoreServices/SystemVersion.plist') ?? '';
  const listed = /<key>ProductVersion<\/key>\s*<string>([\d.]+)</.exec(plist)?.[1];
  // Programs built with an older SDK are shown 10.16 or 16.0, neither of which was released.
  const osVersion =
    listed && !/^(?:10\.)?16\b/.test(listed) ? listed : await ask('/usr/bin/sw_vers', '-productVersion');
  const translated =
    arch === 'x64' &&
    (machine.system.cpuModel().includes('Apple') ||
      (await ask('/usr/sbin/sysctl', '-in', 'sysctl.proc_translated')) === '1');
  return { osVersion: /^[\d.]+$/.test(osVersion) ? osVersion : null, hostArch: translated ? 'arm64' : arch };
}
