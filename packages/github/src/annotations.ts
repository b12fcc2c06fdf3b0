import { error, notice, warning } from '@actions/core';
import { thisMachine } from '@ci-tools/process';
import { safeLine, type Annotation } from '@ci-tools/report';
import { clip, printable } from '@ci-tools/text';
import { pathInRepository } from './checkout';

/** The runner keeps ten of each severity for a step, and 4,096 characters of each. */
const MOST = 10;
const LONGEST = 4000;

export function annotate(annotations: readonly Annotation[]): void {
  for (const [severity, issue] of Object.entries({ error, warning, notice })) {
    const all = annotations.filter((annotation) => annotation.severity === severity);
    for (const [index, annotation] of all.slice(0, MOST).entries()) {
      const rest = index === MOST - 1 && all.length > MOST ? ` (${all.length - MOST} more are in the log.)` : '';
      const title = clip(safeLine(annotation.title), 200);
      issue(clip(safeLine(annotation.message), LONGEST) + rest, { title, ...placeOf(annotation) });
    }
  }
}

/** GitHub can point only into the repository, and a name that has to be altered to be safe is another file's. */
function placeOf({ file, line, column }: Annotation) {
  const isSafe = file && printable(file) === file && !file.includes('##[');
  const path = isSafe ? pathInRepository(thisMachine(), file) : null;
  return path === null ? {} : { file: path, startLine: line ?? undefined, startColumn: column ?? undefined };
}
