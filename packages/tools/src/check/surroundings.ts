import type { Platform } from '@ci-tools/platform';
import type { Machine } from '@ci-tools/process';
import type { Examined, ExamineOptions } from '../probe';

/** What every kind of check is given. */
export interface Surroundings {
  readonly machine: Machine;
  readonly platform: Platform;
  /** For each program that is started. */
  readonly timeoutMs: number;
  examine(path: string, how: Pick<ExamineOptions, 'mayRun' | 'entry' | 'probe'>): Promise<Examined>;
}
