import os from 'node:os';
import path from 'node:path';
import type { Env } from './environment';
import { orNull, realFiles, type Files } from './files';

/** A program, by its path, and its arguments. */
export interface Command {
  readonly program: string;
  readonly args: readonly string[];
}

export interface CaptureOptions {
  readonly timeoutMs: number;
}

/** How a short command ended, and the start of what it printed. */
export type Captured = { readonly stdout: string; readonly stderr: string } & (
  | { readonly ending: 'exited'; readonly code: number }
  | { readonly ending: 'signalled'; readonly signal: string }
  | { readonly ending: 'timeout' | 'too-much-output' }
  | { readonly ending: 'not-started'; readonly error: string }
);

/** All that the core knows of the world. Tests pass a made-up one for the machines that they cannot run on. */
export interface Machine {
  readonly platform: NodeJS.Platform;
  /** The architecture that Node was built for, in Node's spelling. */
  readonly arch: string;
  /** The Node that we are running on, if this is the real machine. */
  readonly node?: { readonly path: string; readonly version: string };
  readonly env: Env;
  readonly cwd: string;
  readonly files: Files;
  readonly system: {
    kernelRelease(): string;
    /** `uname -v`; on Windows, the product's name. */
    kernelVersion(): string;
    /** `uname -m` */
    hardware(): string;
    cpuModel(): string;
    cpus(): number;
    memoryBytes(): number;
    home(): string;
    isRoot(): boolean;
    isBigEndian(): boolean;
  };
  /** Runs a short command in this machine's `cwd` and `env`, with stdin closed. Never rejects. */
  capture(this: Machine, command: Command, options: CaptureOptions): Promise<Captured>;
}

export function pathsOf(machine: Pick<Machine, 'platform'>): path.PlatformPath {
  return machine.platform === 'win32' ? path.win32 : path.posix;
}

export function thisMachine(env: Env = process.env): Machine {
  return {
    platform: process.platform,
    arch: process.arch,
    node: { path: process.execPath, version: process.version },
    env: { ...env },
    cwd: process.cwd(),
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
