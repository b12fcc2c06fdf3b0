import { readExecutable, type Executable, type Platform } from '@ci-tools/platform';
import { readSmallText, type Machine } from '@ci-tools/process';

export type Binary = Extract<Executable, { archs: unknown }>;

const ROSETTA = '/Library/Apple/usr/libexec/oah/libRosettaRuntime';
const BINFMT = '/proc/sys/fs/binfmt_misc';

export function headerOf(machine: Machine, path: string): Executable | null {
  return readExecutable((length, position) => machine.files.read(path, length, position));
}

/** Whether this machine is known to run a binary, natively or through an emulator that the OS starts by itself. */
export function runsHere(machine: Machine, platform: Platform, path: string, binary: Binary): boolean {
  const { os, arch, hostArch } = platform;
  const format = os === 'windows' ? 'pe' : os === 'macos' ? 'mach-o' : 'elf';
  const runs: (string | null)[] = [arch, hostArch];
  if (os !== 'macos' && runs.includes('x64')) runs.push('x86');
  if (os === 'macos' && hostArch === 'arm64' && machine.files.stat(ROSETTA)) runs.push('x64');
  if (os === 'windows' && hostArch === 'arm64') runs.push('x86', platform.osVersion === '10' ? 'arm' : 'x64');
  if (binary.format === format && (arch === null || binary.archs.some((each) => each !== null && runs.includes(each))))
    return true;
  if (binary.format === 'pe' && platform.wsl) return true;
  return os === 'linux' && hasBinfmtHandler(machine, path);
}

export function describeBinary({ format, archs }: Binary): string {
  const kind = { elf: 'an ELF (Linux)', 'mach-o': 'a macOS', pe: 'a Windows' }[format];
  return `${kind} program for ${archs.map((arch) => arch ?? 'another processor').join(' and ')}`;
}

function hasBinfmtHandler({ files }: Machine, path: string): boolean {
  const head = files.read(path, 256) ?? Buffer.alloc(0);
  return (files.list(BINFMT) ?? []).some((name) => {
    const entry = readSmallText(files, `${BINFMT}/${name}`) ?? '';
    const field = (key: string) => new RegExp(`^${key} (\\S+)`, 'm').exec(entry)?.[1] ?? '';
    const magic = Buffer.from(field('magic'), 'hex');
    const mask = Buffer.from(field('mask'), 'hex');
    const offset = Number(field('offset'));
    const fits = (byte: number, index: number) =>
      (((head[offset + index] ?? ~byte) ^ byte) & (mask[index] ?? 0xff)) === 0;
    return entry.startsWith('enabled') && magic.length > 0 && magic.every(fits);
  });
}
