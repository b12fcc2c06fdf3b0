import os from 'node:os';
import { orNull, realFiles } from './files';
import type { Env, Machine } from './machine';
import { MachineError } from './machine-error';

export function thisMachine(env: Env = process.env): Machine {
  return {
    platform: process.platform,
    arch: process.arch,
    node: { path: process.execPath, version: process.version },
    env: { ...env },
    cwd: currentFolder(),
    files: realFiles,
    system: {
      kernelRelease: os.release,
      kernelVersion: os.version,
      hardware: os.machine,
      cpuModel: () => os.cpus()[0]?.model ?? '',
      cpus: os.availableParallelism,
      memoryBytes: os.totalmem,
      home: () => orNull(os.homedir) ?? os.tmpdir(),
      isRoot: () => process.getuid?.() === 0,
      isBigEndian: () => os.endianness() === 'BE',
    },
    async capture(command, options) {
      // Loading node:child_process costs milliseconds that `ci-tools platform` does not need to spend.
      const { capture } = await import('./capture');
      return capture(this, command, options);
    },
  };
}

function currentFolder(): string {
  try {
    return process.cwd();
  } catch (error) {
    const problem = (error as NodeJS.ErrnoException).code === 'ENOENT' ? 'has been deleted' : 'cannot be read';
    throw new MachineError(`The current folder ${problem}. Change to another, or enter it again with "cd".`);
  }
}
