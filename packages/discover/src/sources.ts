import type { Source } from './source';

export const SOURCES: readonly Source[] = [];

export function targetSource(target: string): Source {
  return { name: `the make target ${target}`, files: [], gives: '', read: () => Promise.resolve() };
}
