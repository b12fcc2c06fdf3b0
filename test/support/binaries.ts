// The smallest headers that name a format and an architecture.

export function elf({ machine = 62, wide = true, big = false, loader = '' } = {}) {
  const bytes = Buffer.alloc(256 + loader.length + 1);
  const put = (at, size, value) => (big ? bytes.writeUIntBE(value, at, size) : bytes.writeUIntLE(value, at, size));
  const address = (at, value) => put(wide && big ? at + 4 : at, 4, value);
  bytes.write('\x7fELF', 'latin1');
  bytes.set([wide ? 2 : 1, big ? 2 : 1, 1], 4);
  put(16, 2, 2);
  put(18, 2, machine);
  address(wide ? 32 : 28, 64);
  put(wide ? 56 : 44, 2, loader ? 1 : 0);
  put(64, 4, 3);
  address(64 + (wide ? 8 : 4), 256);
  address(64 + (wide ? 32 : 16), loader.length + 1);
  bytes.write(loader, 256);
  return bytes;
}

export const MACH = { x64: 0x1000007, arm64: 0x100000c };

export function machO(...cpus) {
  const bytes = Buffer.alloc(128);
  if (cpus.length === 1) {
    bytes.writeUInt32LE(0xfeedfacf, 0);
    bytes.writeUInt32LE(cpus[0], 4);
  } else {
    bytes.writeUInt32BE(0xcafebabe, 0);
    bytes.writeUInt32BE(cpus.length, 4);
    cpus.forEach((cpu, index) => bytes.writeUInt32BE(cpu, 8 + 20 * index));
  }
  return bytes;
}

export function pe(machine) {
  const bytes = Buffer.alloc(256);
  bytes.write('MZ');
  bytes.writeUInt32LE(128, 60);
  bytes.write('PE\0\0', 128);
  bytes.writeUInt16LE(machine, 132);
  return bytes;
}
