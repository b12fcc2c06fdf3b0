import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { withVariables } from './environment';
import { orNull } from './files';
import { findProgram } from './lookup';
import type { Machine } from './machine';

export interface Fifo {
  /** Already unlinked; it remains the name that /proc shows. */
  readonly path: string;
  readonly readEnd: number;
  readonly writeEnd: number;
}

/**
 * Real pipes, or null where they cannot be made. What Node calls a pipe is a socket, and on Linux a recipe's
 * `> /dev/stderr` cannot open a socket.
 */
export function openFifos(machine: Machine, count: number): Fifo[] | null {
  const mkfifo = machine.platform === 'win32' ? null : systemProgram(machine, 'mkfifo');
  if (!mkfifo) return null;
  for (const parent of [os.tmpdir(), '/tmp', '/dev/shm']) {
    const folder = orNull(() => fs.realpathSync.native(fs.mkdtempSync(path.join(parent, 'ci-tools-'))));
    if (!folder) continue;
    const paths = Array.from({ length: count }, (_, index) => path.join(folder, String(index)));
    // Open to all, so that a recipe that changes user can reopen /dev/stderr; the folder keeps others out.
    spawnSync(mkfifo, ['-m', '666', ...paths], { stdio: 'ignore', timeout: 5000 });
    const fifos = orNull(() => paths.map(open));
    // `rmSync` would load a module of its own.
    for (const each of paths) orNull(() => fs.unlinkSync(each));
    orNull(() => fs.rmdirSync(folder));
    if (fifos) return fifos;
  }
  return null;
}

/** Leaves a reader on a pipe that a daemon still holds. Without one, its next write would kill it with SIGPIPE. */
export function discardFrom(machine: Machine, fifo: Fifo): void {
  const cat = systemProgram(machine, 'cat');
  if (!cat) return;
  spawn(cat, [], { stdio: [fifo.readEnd, 'ignore', 'ignore'], detached: true, cwd: '/', env: {} })
    .on('error', () => undefined)
    .unref();
}

function open(path: string): Fifo {
  const readEnd = fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  return { path, readEnd, writeEnd: fs.openSync(path, fs.constants.O_WRONLY) };
}

function systemProgram(machine: Machine, name: string): string | null {
  return findProgram(withVariables(machine, { PATH: '/usr/bin:/bin' }), name) ?? findProgram(machine, name);
}
