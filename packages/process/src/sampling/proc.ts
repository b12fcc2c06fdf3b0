import fs from 'node:fs';
import { orNull } from '../files';
import type { Sampled, Sampler } from './sample';

/** /proc counts in hundredths of a second, whatever the kernel's own tick. */
const TICK_MS = 10;
/** Positions in /proc/PID/stat, counted from the field after the name. */
const STAT = { state: 0, firstCpu: 11, lastCpu: 14, threads: 17, started: 19 };

const buffer = Buffer.allocUnsafe(262_144);

/** Null where the kernel does not list a process's children. */
export function procSampler(): Sampler | null {
  const isListed = read(`/proc/${process.pid}/task/${process.pid}/children`) !== null;
  const uptimeMs = uptimeClock();
  return isListed ? { intervalMs: 50, look: (pid) => look(pid, uptimeMs()) } : null;
}

/** /proc/uptime is rounded down, so the furthest that it has been ahead of our own clock is nearest the truth. */
function uptimeClock(): () => number {
  let aheadMs = -Infinity;
  return () => {
    const systemMs = parseFloat(read('/proc/uptime') ?? '0') * 1000;
    const ownMs = process.uptime() * 1000;
    aheadMs = Math.max(aheadMs, systemMs - ownMs);
    return ownMs + aheadMs;
  };
}

function look(pid: number, nowMs: number): Sampled | null {
  const stat = read(`/proc/${pid}/stat`);
  if (!stat) return null;
  const nameEnd = stat.lastIndexOf(')');
  const fields = stat.slice(nameEnd + 2).split(' ', STAT.started + 1);
  const threads = Number(fields[STAT.threads]);
  if (fields[STAT.state] === 'Z' && threads === 1) return null;

  const status = read(`/proc/${pid}/status`) ?? '';
  const cpuTicks = fields.slice(STAT.firstCpu, STAT.lastCpu + 1).reduce((sum, ticks) => sum + Number(ticks), 0);
  return {
    pid,
    name: stat.slice(stat.indexOf('(') + 1, nameEnd),
    children: childrenOf(pid, threads).flatMap((child) => look(child, nowMs) ?? []),
    memoryKb: Number(/^VmRSS:\s*(\d+)/m.exec(status)?.[1] ?? 0),
    peakKb: Number(/^VmHWM:\s*(\d+)/m.exec(status)?.[1] ?? 0),
    cpuMs: cpuTicks * TICK_MS,
    ageMs: nowMs - (Number(fields[STAT.started]) + 0.5) * TICK_MS,
    args: () => stringsIn(`/proc/${pid}/cmdline`),
    folder: () => orNull(() => fs.readlinkSync(`/proc/${pid}/cwd`)),
    env: () => environmentOf(pid),
  };
}

/** A child is listed under the thread that started it. */
function childrenOf(pid: number, threads: number): number[] {
  const tasks = threads > 1 ? (orNull(() => fs.readdirSync(`/proc/${pid}/task`)) ?? []) : [pid];
  return tasks.flatMap((task) => read(`/proc/${pid}/task/${task}/children`)?.match(/\d+/g) ?? []).map(Number);
}

function environmentOf(pid: number): Record<string, string> | null {
  const entries = stringsIn(`/proc/${pid}/environ`).map((entry) => entry.split(/=(.*)/s, 2) as [string, string]);
  return entries.length > 0 ? Object.fromEntries(entries) : null;
}

function stringsIn(path: string): string[] {
  const text = read(path)?.replace(/\0+$/, '');
  return text ? text.split('\0') : [];
}

/** Three system calls and no allocation, since this runs hundreds of times a second. */
function read(path: string): string | null {
  return orNull(() => {
    const fd = fs.openSync(path, 'r');
    try {
      return buffer.toString('utf8', 0, fs.readSync(fd, buffer));
    } finally {
      fs.closeSync(fd);
    }
  });
}
