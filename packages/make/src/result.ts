import type { Place } from '@ci-tools/text';
import type { Diagnostic } from './explain/diagnostics';
import type { Explained } from './explain/explain';
import type { Failure } from './failure';
import type { Make, Obstacle } from './find-make';

export type Outcome = 'success' | 'failed' | 'out-of-date' | 'timeout' | 'cancelled' | 'not-started';

export interface MakeResult {
  readonly outcome: Outcome;
  /** make's own; null if it did not start, or a signal ended it. */
  readonly exitCode: number | null;
  /** The signal that ended make, or that cancelled us. */
  readonly signal: string | null;
  readonly durationMs: number;
  readonly attempts: number;
  readonly make: Make | null;
  /** With the values of variables hidden. */
  readonly command: readonly string[];
  readonly obstacle: Obstacle | null;
  readonly failures: readonly Explained[];
  readonly ignored: readonly Failure[];
  readonly diagnostics: readonly Diagnostic[];
  /** The programs that a timeout or a cancel ended. */
  readonly running: readonly string[];
  readonly lastLines: readonly string[];
  readonly notices: readonly string[];
  readonly warnings: readonly { readonly message: string; readonly place: Place | null }[];
}
