import type { StdioOptions } from 'node:child_process';
import fs from 'node:fs';
import { orNull } from './files';
import type { Machine } from './machine';

/** GNU make's two spellings, and BSD make's. A jobserver that is a named pipe needs nothing from us. */
const NAMED = /(?:^|\s)(?:--jobserver-(?:auth|fds)=|-J ?)(\d{1,4}),(\d{1,4})(?=\s|$)/g;
const FIRST_EXTRA = 3;

/** Whether a make above us runs several jobs, by whatever kind of jobserver. */
export function isUnderJobserver({ env }: Machine): boolean {
  return /(?:^|\s)(?:--jobserver-(?:auth|fds)=|-J ?\d)/.test(env.MAKEFLAGS ?? '');
}

/** The descriptors of the jobserver that MAKEFLAGS names, if the make above us really gave them to us. */
export function jobserverDescriptors(machine: Machine): number[] {
  const last = [...(machine.env.MAKEFLAGS ?? '').matchAll(NAMED)].at(-1);
  if (!last || machine.platform === 'win32') return [];
  const descriptors = last.slice(1).map(Number);
  return descriptors.every((fd) => fd >= FIRST_EXTRA && isInheritedPipe(fd)) ? descriptors : [];
}

/** A child's `stdio`, with each of `descriptors` under its own number. Node would close them. */
export function stdioWith(standard: Extract<StdioOptions, unknown[]>, descriptors: readonly number[]): StdioOptions {
  const extra = numbersUpTo(Math.max(0, ...descriptors)).map((fd) => (descriptors.includes(fd) ? fd : 'ignore'));
  return [...standard, ...extra];
}

/** make names the descriptors also to a recipe for which it closes them. Node then has pipes of its own there. */
function isInheritedPipe(fd: number): boolean {
  const own = pipeAt(fd);
  if (!own) return false;
  const parents = orNull(() => fs.statSync(`/proc/${process.ppid}/fd/${fd}`));
  // The first descriptor that Node opens is no pipe, so an unbroken run of pipes was there before it.
  return parents?.ino === own.ino || numbersUpTo(fd).every((each) => pipeAt(each));
}

function pipeAt(fd: number): fs.Stats | null {
  const stats = orNull(() => fs.fstatSync(fd));
  // A kqueue passes for a pipe that has no permissions.
  return stats?.isFIFO() && (stats.mode & 0o600) !== 0 ? stats : null;
}

function numbersUpTo(last: number): number[] {
  return Array.from({ length: last + 1 - FIRST_EXTRA }, (_, index) => FIRST_EXTRA + index);
}
