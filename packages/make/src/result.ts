import type { Explained, Failure } from './failure';
import type { Make, Obstacle } from './find-make';
import type { NoProfile, Profile } from './profile/profile';

export type Outcome = 'success' | 'failed' | 'out-of-date' | 'timeout' | 'cancelled' | 'not-started';

/** One entry of the JSON document's `diagnostics`. */
export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  /** Null where the file is outside the workspace or cannot be told for sure. The message then says where. */
  readonly file: string | null;
  readonly line: number | null;
  readonly column: number | null;
  readonly message: string;
  /** The program whose message it is. */
  readonly tool: string;
  /** The test that failed, if it is about one. */
  readonly test: string | null;
}

export interface Warning {
  readonly message: string;
  readonly place: { readonly file: string; readonly line: number | null } | null;
}

/** What a build's log says. */
export interface Conclusion {
  readonly failures: readonly Explained[];
  readonly ignored: readonly Failure[];
  readonly diagnostics: readonly Diagnostic[];
  /** How many of its lines a runner may have taken for errors, repeats included. */
  readonly errorLines: number;
  readonly lastLines: readonly string[];
  readonly notices: readonly string[];
  readonly warnings: readonly Warning[];
}

export interface MakeResult extends Conclusion {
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
  /** The programs that a timeout or a cancel ended. */
  readonly running: readonly string[];
  /** Only where one was asked for. */
  readonly profile?: Profile | NoProfile;
}
