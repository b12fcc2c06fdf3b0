import type { Rule } from './parse';

const MOST_TARGETS = 2000;

export function defaultGoalOf(rules: readonly Rule[]): string[] {
  return rules
    .flatMap(({ targets }) => targets)
    .filter((name) => !/^\.[^/]|%/.test(name))
    .slice(0, 1);
}

/** The targets that `goals` plainly lead to, themselves included. One that comes from a variable has a `$` in it. */
export function targetsReached(rules: readonly Rule[], goals: readonly string[]): Set<string> {
  const reached = new Set(goals);
  for (const name of reached) {
    if (reached.size > MOST_TARGETS) break;
    for (const rule of rulesFor(rules, name)) for (const prerequisite of rule.prerequisites) reached.add(prerequisite);
  }
  return reached;
}

export function rulesFor(rules: readonly Rule[], target: string): Rule[] {
  return rules.filter(({ targets }) => targets.includes(target));
}
