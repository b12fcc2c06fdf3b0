import type { Env } from '../machine';

/** A process at one moment, with all that it has started. The functions answer only while it lives; null is unknown. */
export interface Sampled {
  readonly pid: number;
  readonly name: string;
  readonly children: readonly Sampled[];
  /** Resident memory now, and the most that it has had. */
  readonly memoryKb: number;
  readonly peakKb: number;
  /** Its own, and that of the children which it has waited for. */
  readonly cpuMs: number | null;
  readonly ageMs: number | null;
  args(): readonly string[];
  folder(): string | null;
  env(): Env | null;
}

/** One way to look at a tree of processes. */
export interface Sampler {
  /** The shortest pause between two looks that is worth its cost. */
  readonly intervalMs: number;
  /** Null once the process has ended. */
  look(pid: number): Sampled | null;
}
