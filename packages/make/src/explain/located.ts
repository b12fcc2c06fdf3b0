import type { SeenReport } from '../log/reader';
import type { Rule } from '../makefile/parse';
import type { Recipe } from './recipe';

export interface Located extends SeenReport {
  /** Where its make was working; null if that cannot be told. */
  readonly folder: string | null;
  /** The Makefile. */
  readonly path: string | null;
  readonly rule: Rule | null;
  /** The recipe's line that failed, or all its lines where that is unsure. */
  readonly recipe: Recipe | null;
}
