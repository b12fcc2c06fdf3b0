import type { Groups } from '@ci-tools/log';
import { signalNamed } from '@ci-tools/process';
import type { Message, Report } from '../message';
import { MAKEFILE_ERRORS } from '../phrases';

/** The end of `make[1]: `. What precedes it may be a recipe's unfinished line. */
const PREFIX = String.raw`make[\w.-]{0,12}(?:\[(?<level>\d+)\])?\s?: `;
/** For a message whose words depend on the language. */
export const ANY_PREFIX = ['make:', 'make[', 'make :', 'make\u00a0:', 'make.exe', 'make-#', 'make#'];

/** A pattern for what follows make's name and level. */
export function afterPrefix(rest: RegExp): RegExp {
  return new RegExp(PREFIX + rest.source, rest.flags);
}

export function report(fields: Report): Message {
  return { type: 'report', report: fields };
}

export function numberOf(text: string | undefined): number | undefined {
  return text === undefined ? undefined : Number(text);
}

export function levelOf({ level }: Groups): number {
  return Number(level ?? 0);
}

/** How a BSD make says that a recipe ended. */
export function endingOf({ code, signal, note = '' }: Groups): Partial<Report> {
  return {
    exitCode: numberOf(code),
    signal: signal && (/^\d/.test(signal) ? signalNamed(Number(signal)) : signal),
    ignored: note.includes('ignored'),
    continuing: note.includes('continuing'),
  };
}

/** An error in a Makefile, in English where its wording is known. */
export function makefileError(fields: Partial<Report>, text = ''): Message {
  const english = MAKEFILE_ERRORS.find(([, wording]) => wording.test(text))?.[0];
  return report({ ...fields, kind: 'makefile-error', text: english ?? text });
}
