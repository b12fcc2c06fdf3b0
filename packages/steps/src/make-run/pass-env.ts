import type { Env } from '@ci-tools/process';
import { refuse } from '@ci-tools/text';
import type { Given } from '../inputs';

/** Each entry of `pass-env` as a pattern for a variable's name. */
export function readPassEnv(value: Given): RegExp[] {
  return [...value.text.matchAll(/[^\s,]+/g)].map(({ 0: entry, index: offset }, index) =>
    // The entry is not repeated, since it may be a secret.
    /^[\w*]{1,200}$/.test(entry)
      ? new RegExp(`^${entry.replace(/\*+/g, '.*')}$`, 'i')
      : refuse(value, `entry ${index + 1} is not the name of a variable. Give values in the step's "env".`, offset),
  );
}

/** Sorts the host's withheld variables into those that the build gets after all, and the names of the rest. */
export function sortWithheld(variables: Env, allowed: readonly RegExp[]): { passed: Env; withheld: string[] } {
  const isAllowed = (name: string) => allowed.some((pattern) => pattern.test(name));
  return {
    passed: Object.fromEntries(Object.entries(variables).filter(([name]) => isAllowed(name))),
    withheld: Object.keys(variables).filter((name) => !isAllowed(name)),
  };
}
