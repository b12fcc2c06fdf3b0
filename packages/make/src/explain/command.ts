import { fillIn } from '../makefile/commands';
import type { Rule } from '../makefile/parse';
import { forShell, type Step } from '../makefile/steps';
import type { Site } from './site';

/** What a recipe's line is expanded with. */
export interface Job {
  readonly folder: string | null;
  readonly target?: string;
  readonly rule: Rule | null;
}

/** A recipe's line as the shell gets it, as far as the Makefile shows. It may hold secrets. */
export function expand(site: Site, job: Job, line: string): string {
  const variables = job.folder === null ? new Map<string, string>() : site.variablesIn(job.folder);
  return expandAutomatic(job, fillIn(line, variables));
}

/** The same, with no named variable trusted to have the value that the Makefile first gives it. */
export function expandAutomatic(job: Job, line: string): string {
  const values: Partial<Record<string, string>> = { '@': job.target, '<': inputsOf(job)[0] };
  return forShell(line.replace(/\$([$@<])/g, (whole, name: string) => values[name] ?? whole));
}

/** The rule's prerequisites, with a pattern's stem filled in. One that comes from a variable has a `$` in it. */
export function inputsOf({ rule, target = '' }: Job): string[] {
  const pattern = rule?.targets.find((name) => name.includes('%'));
  const [start = '', end = ''] = pattern?.split('%') ?? [];
  const fits = pattern !== undefined && target.startsWith(start) && target.endsWith(end);
  const stem = fits ? target.slice(start.length, target.length - end.length) : '$';
  return rule?.prerequisites.map((name) => name.replace('%', () => stem)) ?? [];
}

/** The text of the shell script that a command runs, as `./ci.sh` and `bash ci.sh` do. */
export function scriptRunBy(
  site: Site,
  folder: string | null,
  { words: [program = '', argument = ''] }: Step,
): string | null {
  const isShell = /(?:^|\/)(?:ba|da|z)?sh$/.test(program);
  const lines = folder === null ? null : site.makefiles.linesOf(site.resolve(folder, isShell ? argument : program));
  return lines && (isShell || /^#!.*sh\b/.test(lines[0] ?? '')) ? lines.join('\n') : null;
}
