import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { orNull } from './files';
import { findSystemProgram } from './lookup';
import type { Machine } from './machine';
import { privateFolders } from './private-folder';

export interface Fifo {
  /** Already unlinked; it remains the name that /proc shows. */
  readonly path: string;
  readonly readEnd: number;
  readonly writeEnd: number;
}

/**
 * Real pipes, or null. What Node calls a pipe is a socket, and on Linux a recipe's `> /dev/stderr` cannot open a socket.
 * Other systems have no such need, and macOS wakes a FIFO's reader only after a write returns, which a long one never does.
 */
export function openFifos(machine: Machine, count: number): Fifo[] | null {
  const wanted = machine.platform === 'linux' && !machine.env.CI_TOOLS_NO_FIFO;
  const mkfifo = wanted ? findSystemProgram(machine, 'mkfifo') : null;
  if (!mkfifo) return null;
  for (const folder of privateFolders()) {
    const paths = Array.from({ length: count }, (_, index) => path.join(folder, String(index)));
    // Open to all, so that a recipe that changes user can reopen /dev/stderr; the folder keeps others out.
    spawnSync(mkfifo, ['-m', '666', ...paths], { stdio: 'ignore', timeout: 5000 });
    const fifos = orNull(() => paths.map(open));
    if (fifos) return fifos;
  }
  return null;
}

function open(path: string): Fifo {
  const readEnd = fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  return { path, readEnd, writeEnd: fs.openSync(path, fs.constants.O_WRONLY) };
}
