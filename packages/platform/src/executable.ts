import type { Arch } from './names';

/** What a file's header says that it is. An architecture that has no name here is null. */
export type Executable =
  | { readonly format: 'elf'; readonly archs: readonly [Arch | null]; readonly loader: string | null }
  | { readonly format: 'mach-o' | 'pe'; readonly archs: readonly (Arch | null)[] }
  | { readonly format: 'script'; readonly line: string }
  | { readonly format: 'other' };

type Read = (length: number, position: number) => Buffer | null;

/** By e_machine: the 32-bit and 64-bit architectures, each little-endian then big-endian. */
const ELF_MACHINES: Readonly<Record<number, readonly (Arch | null)[]>> = {
  3: ['x86'],
  8: ['mipsel', 'mips', 'mips64el'],
  20: [null, 'ppc'],
  21: [null, null, 'ppc64le', 'ppc64'],
  22: [null, null, null, 's390x'],
  40: ['arm'],
  43: [null, null, null, 'sparc64'],
  62: [null, null, 'x64'],
  183: [null, null, 'arm64'],
  243: [null, null, 'riscv64'],
  258: [null, null, 'loong64'],
};
const MACH_CPUS: Readonly<Record<number, Arch>> = {
  7: 'x86',
  0x1000007: 'x64',
  12: 'arm',
  0x100000c: 'arm64',
  18: 'ppc',
  0x1000012: 'ppc64',
};
const PE_MACHINES: Readonly<Record<number, Arch>> = { 0x14c: 'x86', 0x8664: 'x64', 0x1c4: 'arm', 0xaa64: 'arm64' };
const PT_INTERP = 3;
/** A Java class file starts like a universal binary, but has its version, 45 or more, where the count would be. */
const MAX_SLICES = 30;

/** Reads a file's header; null if the file cannot be read. */
export function readExecutable(read: Read): Executable | null {
  const head = read(1024, 0);
  if (!head) return null;
  const start = head.toString('latin1', 0, 4);
  if (start.startsWith('#!')) return { format: 'script', line: head.toString('utf8', 2).split('\n', 1)[0] ?? '' };
  try {
    if (start === '\x7fELF') return readElf(head, read);
    // An Actually Portable Executable is also a shell script, and runs everywhere.
    if (start.startsWith('MZ') && start !== 'MZqF') return readPe(head, read);
    return readMachO(head);
  } catch (error) {
    // Buffer's readers throw where a header is cut short.
    if ((error as Error).name === 'RangeError') return { format: 'other' };
    throw error;
  }
}

function readElf(head: Buffer, read: Read): Executable {
  const wide = head[4] === 2;
  const big = head[5] === 2;
  const number = (bytes: Buffer, at: number, size: number) =>
    big ? bytes.readUIntBE(at, size) : bytes.readUIntLE(at, size);
  // Six bytes of a 64-bit field are enough for any file.
  const address = (bytes: Buffer, at: number) => (wide ? number(bytes, big ? at + 2 : at, 6) : number(bytes, at, 4));

  const arch = ELF_MACHINES[number(head, 18, 2)]?.[(wide ? 2 : 0) + (big ? 1 : 0)] ?? null;
  const entrySize = wide ? 56 : 32;
  const count = Math.min(number(head, wide ? 56 : 44, 2), 128);
  const table = read(entrySize * count, address(head, wide ? 32 : 28)) ?? Buffer.alloc(0);
  for (let at = 0; at + entrySize <= table.length; at += entrySize) {
    if (number(table, at, 4) !== PT_INTERP) continue;
    const name = read(Math.min(address(table, at + (wide ? 32 : 16)), 4096), address(table, at + (wide ? 8 : 4)));
    return { format: 'elf', archs: [arch], loader: name?.toString('utf8').split('\0', 1)[0] || null };
  }
  return { format: 'elf', archs: [arch], loader: null };
}

function readPe(head: Buffer, read: Read): Executable {
  const header = read(6, head.readUInt32LE(60));
  if (header?.toString('latin1', 0, 4) !== 'PE\0\0') return { format: 'other' };
  return { format: 'pe', archs: [PE_MACHINES[header.readUInt16LE(4)] ?? null] };
}

function readMachO(head: Buffer): Executable {
  const magic = head.readUInt32BE(0);
  const machO = (cpus: number[]): Executable => ({
    format: 'mach-o',
    archs: cpus.map((cpu) => MACH_CPUS[cpu] ?? null),
  });
  if (magic === 0xcefaedfe || magic === 0xcffaedfe) return machO([head.readUInt32LE(4)]);
  if (magic === 0xfeedface || magic === 0xfeedfacf) return machO([head.readUInt32BE(4)]);
  if ((magic !== 0xcafebabe && magic !== 0xcafebabf) || head.readUInt32BE(4) > MAX_SLICES) return { format: 'other' };
  const stride = magic === 0xcafebabe ? 20 : 32;
  return machO(Array.from({ length: head.readUInt32BE(4) }, (_, index) => head.readUInt32BE(8 + index * stride)));
}
