import { posix } from 'node:path';
import type { Place } from '@ci-tools/text';
import { Conditionals } from './conditionals';
import { Expander } from './expander';
import { Rules, type Match, type RecipeLine } from './rules';
import { assignmentIn, findOutside, logicalLines, withoutComment, type Assignment, type Line } from './syntax';
import { wordsOf } from './text-functions';
import { Variables } from './variables';

const DEFINE = /^\s*(?:(?:export|override) +)?define\s+(\S+?)\s*([:+?]*=)?\s*$/;
const MOST_INCLUDES = 200;

/** All that a Makefile can reach outside its text. Paths are as it writes them. */
export interface World {
  /** Text that stands for a value which cannot be worked out. */
  readonly unknown: string;
  /** A file, and the name for places in it. */
  read(path: string): { readonly name: string; readonly text: string } | null;
  wildcard(pattern: string): string[];
  absolute(path: string): string;
  /** What `$(shell)` would give. */
  shell(command: string, place: Place): string;
  /** Told of each `$(error)`. */
  fail?(place: Place): void;
  /** A value as a condition sees it. */
  settle?(value: string): string;
  /** Told when what follows depends on no earlier condition. */
  leaveConditions?(): void;
}

/** A Makefile as GNU make would read it, but with nothing run. */
export class Evaluator {
  readonly rules: Rules;
  private readonly variables: Variables;
  private readonly expander: Expander;
  private readonly targetVariables = new Map<string, Assignment[]>();
  private place: Place = { file: '', line: 1 };
  private includes = 0;

  /** `ambient` are the environment's variables, and `given` the command line's. */
  constructor(
    ambient: ReadonlyMap<string, string>,
    given: ReadonlyMap<string, string>,
    private readonly world: World,
  ) {
    this.variables = new Variables(ambient, given);
    this.rules = new Rules((path) => world.wildcard(path).length > 0);
    this.expander = new Expander(this.variables, {
      unknown: world.unknown,
      shell: (command) => world.shell(command, this.place),
      wildcard: (pattern) => world.wildcard(pattern).join(' '),
      absolute: (path) => world.absolute(path),
      evaluate: (text) => this.evaluate(text),
      fail: () => world.fail?.(this.place),
      settle: (value) => this.settle(value),
    });
  }

  get defaultGoal(): string | null {
    return this.expander.variable('.DEFAULT_GOAL').trim() || this.rules.first;
  }

  get isExhausted(): boolean {
    return this.expander.isExhausted;
  }

  include(path: string): void {
    const file = this.includes++ < MOST_INCLUDES ? this.world.read(path) : null;
    if (!file) return;
    const outer = this.place;
    this.assign({ name: 'MAKEFILE_LIST', operator: '+=', value: path });
    this.place = { file: file.name, line: 1 };
    this.read(logicalLines(file.text));
    this.place = outer;
  }

  /** Reads text that is in no file, as `$(eval)` does. */
  evaluate(text: string): void {
    this.read(logicalLines(text).map((line) => ({ ...line, number: this.place.line })));
  }

  /** A rule's lines, expanded. A target inherits variables from those that it is built for, the outermost first. */
  recipeOf(target: string, { recipe, prerequisites, stem }: Match, builtFor: readonly string[] = []): RecipeLine[] {
    const all = prerequisites.join(' ');
    const automatic = { '@': target, '<': prerequisites[0] ?? '', '^': all, '+': all, '?': all, '*': stem };
    const folders = { '@D': posix.dirname(target), '@F': posix.basename(target) };
    const assignments = [...builtFor, target].flatMap((name) => this.targetVariables.get(name) ?? []);
    const expandAll = () =>
      recipe.map(({ text, place }) => {
        this.place = place;
        this.world.leaveConditions?.();
        return { text: this.expander.expand(text), place };
      });
    return this.variables.with(Object.entries({ ...automatic, ...folders }), () => this.under(assignments, expandAll));
  }

  /** Does `work` with a target's own variables, each of which sees those before it. */
  private under<T>([first, ...rest]: readonly Assignment[], work: () => T): T {
    if (!first) return work();
    const name = first.name.trim();
    const value = this.expander.expand(first.operator === '+=' ? `$(${name}) ${first.value}` : first.value);
    return this.variables.with([[name, value]], () => this.under(rest, work));
  }

  private read(lines: Line[]): void {
    const conditionals = new Conditionals({
      text: (written) => this.settle(this.expander.expand(written)),
      variable: (written) => this.settle(this.expander.variable(this.expander.expand(written).trim())),
    });
    let recipe: RecipeLine[] | null = null;
    const rest = lines.toReversed();
    for (let line = rest.pop(); line; line = rest.pop()) {
      this.place = { file: this.place.file, line: line.number };
      if (recipe && line.text.startsWith(this.variables.get('.RECIPEPREFIX')?.value[0] ?? '\t')) {
        if (conditionals.isActive) recipe.push({ text: line.text.slice(1), place: this.place });
        continue;
      }
      const code = withoutComment(line.text).trim();
      const [, defined, operator = '='] = DEFINE.exec(code.slice(0, 200)) ?? [];
      if (conditionals.depth === 0) this.world.leaveConditions?.();
      if (Conditionals.isDirective(code)) conditionals.read(code);
      else if (defined) this.define({ name: defined, operator, value: takeDefinition(rest) }, conditionals);
      else if (code !== '' && conditionals.isActive) recipe = this.statement(code);
    }
  }

  private define(assignment: Assignment, { isActive }: Conditionals): void {
    if (isActive) this.assign(assignment);
  }

  /** Returns the recipe that the following lines add to, if this is a rule. */
  private statement(code: string): RecipeLine[] | null {
    const assignment = assignmentIn(code);
    const included = /^[-s]?include\s+(.*)/s.exec(code)?.[1];
    const colon = findOutside(code, ':');
    if (assignment) this.assign(assignment);
    else if (included) this.includeAll(wordsOf(this.expander.expand(included)));
    else if (colon > 0) return this.rule(wordsOf(this.expander.expand(code.slice(0, colon))), code.slice(colon + 1));
    else this.expander.expand(code);
    return null;
  }

  private includeAll(patterns: readonly string[]): void {
    for (const path of patterns.flatMap((pattern) => this.world.wildcard(pattern))) this.include(path);
  }

  private assign({ name: written, operator, value }: Assignment): void {
    const name = this.expander.expand(written).trim();
    const before = this.variables.get(name);
    if (operator === '?=' && before) return;
    if (operator === '!=') this.variables.set(name, this.expander.expand(`$(shell ${value})`));
    else if (operator.startsWith(':')) this.variables.set(name, this.expander.expand(value));
    else if (operator !== '+=' || !before) this.variables.set(name, value, true);
    else
      this.variables.set(
        name,
        `${before.value} ${before.recursive ? value : this.expander.expand(value)}`,
        before.recursive,
      );
  }

  private rule(targets: readonly string[], rest: string): RecipeLine[] | null {
    const semicolon = findOutside(rest, ';');
    const head = (semicolon < 0 ? rest : rest.slice(0, semicolon)).replace(/^:/, '').trim();
    const assignment = assignmentIn(head);
    if (assignment) {
      for (const target of targets)
        this.targetVariables.set(target, [...(this.targetVariables.get(target) ?? []), assignment]);
      return null;
    }
    const [prerequisites = '', pattern] = this.expander.expand(head).replace('|', ' ').split(':').reverse();
    const recipe = semicolon < 0 ? [] : [{ text: rest.slice(semicolon + 1), place: this.place }];
    const rule = { prerequisites: wordsOf(prerequisites), recipe, place: this.place };
    for (const target of targets) this.rules.add(target, rule, pattern?.trim());
    return recipe;
  }

  private settle(value: string): string {
    return this.world.settle?.(value) ?? value;
  }
}

/** Takes the lines up to the matching `endef` off the end of `rest`. */
function takeDefinition(rest: Line[]): string {
  const body: string[] = [];
  let depth = 1;
  for (let line = rest.pop(); line; line = rest.pop()) {
    if (/^\s*define\s/.test(line.text)) depth++;
    if (/^\s*endef\b/.test(line.text)) depth--;
    if (depth === 0) break;
    body.push(line.text);
  }
  return body.join('\n');
}
