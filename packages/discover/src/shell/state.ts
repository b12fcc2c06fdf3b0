import type { Platform } from '@ci-tools/platform';
import type { Place, SourceText } from '@ci-tools/text';
import type { Repository } from '../repository';

/** Null where only running the script would tell. */
export type Truth = boolean | null;

/** One call of a program, with its words expanded. */
export interface Invocation {
  readonly words: readonly string[];
  readonly place: Place | null;
  /** Null if it is unknown, or outside the repository. */
  readonly folder: string | null;
  readonly variables: ReadonlyMap<string, string>;
  /** It is behind a condition that could not be decided. */
  readonly doubtful: boolean;
  /** The script goes on without it. */
  readonly optional: boolean;
}

export interface Surroundings {
  readonly platform: Platform;
  readonly repository: Repository;
}

/** What expanding a word can see. */
export interface ShellState extends Surroundings {
  variables: Map<string, string>;
  /** `$1` and on. */
  args: readonly string[];
  folder: string | null;
  text: SourceText;
}

export function not(truth: Truth): Truth {
  return truth === null ? null : !truth;
}

export function all(truths: readonly Truth[]): Truth {
  if (truths.includes(false)) return false;
  return truths.includes(null) ? null : true;
}

export function any(truths: readonly Truth[]): Truth {
  return not(all(truths.map(not)));
}
