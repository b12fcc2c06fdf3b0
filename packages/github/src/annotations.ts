import { error, notice, warning } from '@actions/core';
import { safeLine, type Annotation } from '@ci-tools/report';
import { clip, printable } from '@ci-tools/text';

/** The runner keeps ten of each severity for a step, and 4,096 characters of each. */
const MOST = 10;
const LONGEST = 4000;

export function annotate(annotations: readonly Annotation[]): void {
  for (const [severity, issue] of Object.entries({ error, warning, notice })) {
    const all = annotations.filter((annotation) => annotation.severity === severity);
    for (const [index, { title, message, file, line, column }] of all.slice(0, MOST).entries()) {
      const rest = index === MOST - 1 && all.length > MOST ? ` (${all.length - MOST} more are in the log.)` : '';
      // GitHub can point only into the repository, and a name that has to be altered to be safe is another file's.
      const inside = file && !file.startsWith('../') && printable(file) === file && !file.includes('##[');
      const place = inside ? { file, startLine: line ?? undefined, startColumn: column ?? undefined } : {};
      issue(clip(safeLine(message), LONGEST) + rest, { title: clip(safeLine(title), 200), ...place });
    }
  }
}
