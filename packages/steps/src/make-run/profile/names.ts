import { posix } from 'node:path';
import type { ProfiledTarget } from '@ci-tools/make';
import { clip } from '@ci-tools/text';

const LONGEST_COMMAND = 40;

/** A target with its folder; or, in brackets, the start of a command whose target is unknown. */
export function labelOf({ target, directory, command }: ProfiledTarget): string {
  if (target === null) return `(${clip(command.replace(/^\S*\//, '').replace(/\s+/g, ' '), LONGEST_COMMAND)})`;
  return posix.isAbsolute(target) ? target : posix.join(directory, target);
}

export function formatMemory(megabytes: number): string {
  return megabytes < 1024 ? `${Math.ceil(megabytes)} MB` : `${Number((megabytes / 1024).toFixed(1))} GB`;
}

export function endOf({ startMs, durationMs }: ProfiledTarget): number {
  return startMs + durationMs;
}

/** Each target with the first lane that is free when it starts. There are as many lanes as ever ran at once. */
export function inLanes(targets: readonly ProfiledTarget[]): { target: ProfiledTarget; lane: number }[] {
  const freeAt: number[] = [];
  return targets.map((target) => {
    const free = freeAt.findIndex((time) => time <= target.startMs);
    const lane = free < 0 ? freeAt.length : free;
    freeAt[lane] = endOf(target);
    return { target, lane };
  });
}
