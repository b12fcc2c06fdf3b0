import type { FACTS } from '@ci-tools/platform';
import type { Baseline } from './file';

/** One entry of the JSON document's `changes`. Null is for what was, or is, not there. */
export interface Change {
  readonly name: string;
  readonly before: string | null;
  readonly after: string | null;
}

/** The facts that can break a build. The others follow from these. */
const COMPARED: readonly (keyof typeof FACTS)[] = [
  'os',
  'arch',
  'distro',
  'distro-version',
  'libc',
  'libc-version',
  'os-version',
  'emulated',
  'cpus',
  'memory-mb',
];
/** Machines of one size differ by what their kernels keep. */
const SAME_MEMORY = 0.1;

/** The tools first, with those in `suspects` ahead and in that order; then the image, then the platform. */
export function changesBetween(before: Baseline, now: Baseline, suspects: readonly string[] = []): Change[] {
  const names = new Set([...suspects, ...Object.keys(before.tools)]);
  const tools = [...names]
    .filter((name) => Object.hasOwn(before.tools, name) && Object.hasOwn(now.tools, name))
    .map((name) => ({ name, before: before.tools[name] ?? null, after: now.tools[name] ?? null }));
  const image = before.image && now.image ? [{ name: 'runner image', before: before.image, after: now.image }] : [];
  const facts = COMPARED.filter((name) => name in before.platform).map((name) => ({
    name,
    before: before.platform[name] || null,
    after: now.platform[name] || null,
  }));
  return [...tools, ...image, ...facts].filter(differs);
}

function differs({ name, before, after }: Change): boolean {
  if (name !== 'memory-mb' || before === null || after === null) return before !== after;
  return Math.abs(Number(after) / Number(before) - 1) > SAME_MEMORY;
}

export function changeText({ name, before, after }: Change): string {
  return `${name} ${before ?? 'none'} → ${after ?? 'none'}`;
}
