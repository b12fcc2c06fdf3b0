import type { Line, Rule } from './parse';

const MOST_TARGETS = 2000;

export function defaultGoalOf(rules: readonly Rule[]): string[] {
  return rules
    .flatMap(({ targets }) => targets)
    .filter((name) => !/^\.[^/]|%/.test(name))
    .slice(0, 1);
}

/** The targets that `goals` plainly lead to, themselves included. One that comes from a variable has a `$` in it. */
export function targetsReached(rules: readonly Rule[], goals: readonly string[]): Set<string> {
  return closureOf(rules, goals, ({ prerequisites }) => prerequisites);
}

/** The same, and all that their recipes may ask another make for. */
export function targetsRun(rules: readonly Rule[], goals: readonly string[]): Set<string> {
  const askedFor = ({ text }: Line) => /(?:\$[({]MAKE[)}]|\bmake) (.*)/.exec(text)?.[1]?.split(/[\s;&|]+/) ?? [];
  return closureOf(rules, goals, ({ prerequisites, recipe }) => [...prerequisites, ...recipe.flatMap(askedFor)]);
}

function closureOf(
  rules: readonly Rule[],
  goals: readonly string[],
  next: (rule: Rule) => readonly string[],
): Set<string> {
  const reached = new Set(goals);
  for (const name of reached) {
    if (reached.size > MOST_TARGETS) break;
    for (const target of rulesFor(rules, name).flatMap(next)) reached.add(target);
  }
  return reached;
}

export function rulesFor(rules: readonly Rule[], target: string): Rule[] {
  return rules.filter(({ targets }) => targets.includes(target));
}
