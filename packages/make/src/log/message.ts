import type { Format } from '@ci-tools/log';

/** One thing that went wrong, as a make reported it. */
export interface Report {
  readonly kind: 'recipe' | 'no-rule' | 'no-makefile' | 'makefile-error';
  readonly gnu?: true;
  /** MAKELEVEL, where the message shows it. */
  readonly level?: number;
  readonly directory?: string;
  readonly target?: string;
  readonly neededBy?: string;
  readonly file?: string;
  readonly line?: number;
  readonly exitCode?: number;
  readonly signal?: string;
  /** make's own words, or for nmake the command. */
  readonly text?: string;
  /** The line before it, which is where make says that it could not start a program. */
  readonly previous?: string;
  readonly ignored?: boolean;
  /** make went on with other targets. */
  readonly continuing?: boolean;
}

/** Anything that a make says. */
export type Message =
  | { readonly type: 'report'; readonly report: Report }
  /** More about the report before it. */
  | { readonly type: 'afterword'; readonly details: Partial<Report> }
  /** The place of a report on `target`, said apart from it. */
  | { readonly type: 'place'; readonly target: string; readonly file: string; readonly line: number }
  | { readonly type: 'directory'; readonly level: number; readonly path: string; readonly phrase: string }
  /** It had no work to do for a goal. */
  | { readonly type: 'idle'; readonly level: number; readonly target: string }
  /** It is waiting, deleting or giving up, which explains nothing. */
  | { readonly type: 'aside' };

type Expected = Partial<Exclude<Message, { type: 'report' }>> | { readonly report: Partial<Report> };

/** One message of one make's dialect. */
export type MakeFormat = Format<Message, Expected>;
