import type { Evaluator } from '@ci-tools/makefile';
import type { Machine } from '@ci-tools/process';
import type { SeenMake } from './recorder';
import { evaluate } from './world';

/** A command that a make may have run. */
export interface Planned {
  /** Null for a `$(shell)`. It may hold unknown text. */
  readonly target: string | null;
  readonly text: string;
  readonly prerequisites: readonly string[];
  readonly isPhony: boolean;
  /** The goals are known to lead to it. */
  readonly isReached: boolean;
}

const MOST_TARGETS = 100_000;
const DEEPEST = 200;
const NOWHERE = { file: '', line: 1 };

/**
 * The commands of a make, in the order in which it runs them one at a time. `written` are files that its commands
 * wrote: a rule for one of them counts too, since the way to it may lead through a `$(shell)`.
 */
export function planOf(machine: Machine, make: SeenMake, written: Iterable<string>): Planned[] {
  const shellCalls = new Set<string>();
  const planner = new Planner(evaluate(machine, make, (command) => shellCalls.add(command)));
  planner.reach(make.request.goals);
  planner.consider(written);
  const outside = { target: null, prerequisites: [], isPhony: true, isReached: true };
  return [...planner.commands, ...[...shellCalls].map((text) => ({ ...outside, text }))];
}

class Planner {
  readonly commands: Planned[] = [];
  private readonly visited = new Set<string>();
  private readonly phony: ReadonlySet<string>;

  constructor(private readonly makefile: Evaluator) {
    this.phony = new Set(makefile.rules.named.get('.PHONY')?.flatMap(({ prerequisites }) => prerequisites));
  }

  reach(goals: readonly string[]): void {
    for (const goal of goals.length > 0 ? goals : [this.makefile.defaultGoal ?? '']) this.visit(goal, [], true);
  }

  consider(targets: Iterable<string>): void {
    for (const target of targets) this.visit(target, [], false);
  }

  private visit(target: string, builtFor: readonly string[], isReached: boolean): void {
    if (this.visited.has(target) || this.visited.size > MOST_TARGETS || builtFor.length > DEEPEST) return;
    this.visited.add(target);
    const { rules } = this.makefile;
    const isPhony = this.phony.has(target);
    const matches = isPhony ? (rules.named.get(target) ?? []) : rules.of(target, NOWHERE);
    const withRecipes = matches.filter(({ recipe }) => recipe.length > 0);
    // make puts those of the rule that has the recipe first.
    const prerequisites = [...new Set([...withRecipes, ...matches].flatMap((match) => match.prerequisites))];
    const chain = [...builtFor, target];
    for (const name of prerequisites) this.visit(name, chain, isReached);

    const lines = withRecipes.flatMap((match) => this.makefile.recipeOf(target, { ...match, prerequisites }, builtFor));
    const texts = lines.flatMap(({ text }) => text.split('\n')).map((text) => text.replace(/^[\s@+-]+/, ''));
    const scripts = rules.named.has('.ONESHELL') ? [texts.join('; ')] : texts;
    const about = { target: target.replace(/^(?:\.\/)+/, ''), prerequisites, isPhony, isReached };
    for (const text of scripts) if (text !== '') this.commands.push({ ...about, text });
  }
}
