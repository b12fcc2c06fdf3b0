import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { findSystemProgram } from '../lookup';
import type { Machine } from '../machine';
import type { Sampled, Sampler } from './sample';

interface Row {
  readonly pid: number;
  readonly parent: number;
  readonly memoryKb: number;
  readonly args: readonly string[];
}

const COLUMNS = ['pid', 'ppid', 'rss', 'state', 'args'].flatMap((column) => ['-o', `${column}=`]);

/** Null where there is no `ps` that lists these columns. */
export function psSampler(machine: Machine): Sampler | null {
  const ps = machine.platform === 'win32' ? null : findSystemProgram(machine, 'ps');
  if (!ps || listWith(ps).length === 0) return null;
  return {
    intervalMs: 250,
    look(pid) {
      const rows = listWith(ps);
      const root = rows.find((row) => row.pid === pid);
      return root ? treeOf(root, rows) : null;
    },
  };
}

function listWith(ps: string): Row[] {
  const { status, stdout } = spawnSync(ps, ['-A', '-ww', ...COLUMNS], {
    stdio: ['ignore', 'pipe', 'ignore'],
    encoding: 'utf8',
    maxBuffer: 64 * 2 ** 20,
    timeout: 2000,
  });
  return (status === 0 ? stdout.split('\n') : []).flatMap((line) => {
    const [pid, parent, memoryKb, state = 'Z', ...args] = line.trim().split(/\s+/);
    return state.startsWith('Z')
      ? []
      : [{ pid: Number(pid), parent: Number(parent), memoryKb: Number(memoryKb), args }];
  });
}

function treeOf({ pid, memoryKb, args }: Row, rows: readonly Row[]): Sampled {
  return {
    pid,
    name: path.basename(args[0] ?? ''),
    children: rows.filter(({ parent }) => parent === pid).map((child) => treeOf(child, rows)),
    memoryKb,
    peakKb: memoryKb,
    cpuMs: null,
    ageMs: null,
    args: () => args,
    folder: () => null,
    env: () => null,
  };
}
