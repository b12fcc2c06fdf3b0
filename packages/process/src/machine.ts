import path from 'node:path';
import type { Files } from './files';

export type Env = Readonly<Record<string, string | undefined>>;

/** A program, by its path, and its arguments. */
export interface CommandLine {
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
  /** Runs a short command in this machine's `cwd` and `env`, with stdin closed. Rejects only with a `MachineError`. */
  capture(this: Machine, command: CommandLine, options: CaptureOptions): Promise<Captured>;
}

export function pathsOf(machine: Pick<Machine, 'platform'>): path.PlatformPath {
  return machine.platform === 'win32' ? path.win32 : path.posix;
}
