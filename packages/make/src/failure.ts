export type Cause =
  'recipe-failed' | 'command-not-found' | 'killed' | 'no-rule' | 'no-makefile' | 'makefile-error' | 'unknown';

/** One entry of the JSON document's `failures` or `ignored`. */
export interface Failure {
  readonly target: string | null;
  readonly file: string | null;
  readonly line: number | null;
  /** The recipe's own. */
  readonly exitCode: number | null;
  readonly signal: string | null;
  readonly cause: Cause;
  readonly missingTool: string | null;
  readonly message: string;
  readonly hint: string | null;
}

export type Details = Pick<Failure, 'cause' | 'message'> & Partial<Failure>;

export function failureOf(details: Details): Failure {
  const {
    target = null,
    file = null,
    line = null,
    exitCode = null,
    signal = null,
    cause,
    missingTool = null,
    message,
    hint = null,
  } = details;
  return { target, file, line: file === null ? null : line, exitCode, signal, cause, missingTool, message, hint };
}
