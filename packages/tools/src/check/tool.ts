import { findProgram } from '@ci-tools/process';
import { assertNever } from '@ci-tools/text';
import { formOf } from '../form';
import type { ToolRequirement } from '../requirement';
import { checkProgram, missingProgram } from './program';
import type { Status, Verdict } from './result';
import type { Surroundings } from './surroundings';

/** Among alternatives that all fail, the one that came nearest is reported. */
const NEAREST_FIRST: readonly Status[] = ['wrong-version', 'unknown-version', 'broken', 'missing'];

export async function checkTool(around: Surroundings, requirement: ToolRequirement): Promise<Verdict> {
  const failures: Verdict[] = [];
  for (const name of requirement.names) {
    const range = requirement.ranges ? (requirement.ranges.get(name) ?? null) : requirement.range;
    const verdict = await checkName(around, { ...requirement, range }, name);
    if (verdict?.status === 'ok') return verdict;
    if (verdict) failures.push(verdict);
  }
  failures.sort((a, b) => NEAREST_FIRST.indexOf(a.status) - NEAREST_FIRST.indexOf(b.status));
  if (failures[0]) return failures[0];
  // The config may have said which command it is.
  const isGuess = requirement.ifAbsent !== undefined && requirement.names.includes(requirement.name);
  return isGuess ? { status: 'skipped', message: requirement.ifAbsent } : missingProgram(around, requirement);
}

/** Null for a program that is not there. */
async function checkName(around: Surroundings, requirement: ToolRequirement, name: string): Promise<Verdict | null> {
  const form = formOf(name);
  // A program may have a space or a colon in its name.
  if (form.kind === 'program' || findProgram(around.machine, name)) return checkProgram(around, requirement, name);
  switch (form.kind) {
    case 'plugin':
      return (await import('./plugin')).checkPlugin(around, requirement, form);
    case 'module':
      return (await import('./module')).checkModule(around, requirement, form);
    case 'header':
      return (await import('./header')).checkHeader(around, requirement, form.header);
    case 'standard':
      return (await import('./standard')).checkStandard(around, form.standard);
    default:
      return assertNever(form);
  }
}
