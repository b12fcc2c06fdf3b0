import { posix } from 'node:path';
import type { Place } from '@ci-tools/text';
import { absolute, LOOKED_UP, nameFrom } from '../shell/marks';
import { ambientVariables } from '../shell/output';
import type { Surroundings } from '../shell/state';
import { Conditionals } from './conditionals';
import { Expander } from './expander';
import { Rules, type Match, type RecipeLine } from './rules';
import { ShellCalls } from './shell-calls';
import { assignmentIn, findOutside, logicalLines, withoutComment, type Assignment, type Line } from './syntax';
import { wordsOf } from './text-functions';
import { Variables } from './variables';

const DEFINE = /^\s*(?:(?:export|override) +)?define\s+(\S+?)\s*([:+?]*=)?\s*$/;
const MOST_INCLUDES = 200;

/** A Makefile as make would read it in `folder`, but with nothing run. */
export class Makefile {
  readonly rules: Rules;
  /** The programs for whose absence it stops with `$(error)`. */
  readonly demands: { readonly program: string; readonly place: Place }[] = [];
  private readonly variables: Variables;
  private readonly expander: Expander;
  private readonly shellCalls: ShellCalls;
  private readonly targetVariables = new Map<string, Assignment[]>();
  private place: Place = { file: '', line: 1 };
  /** The program that the nearest condition found absent. */
  private absent: string | null = null;
  private includes = 0;

  constructor(
    private readonly around: Surroundings,
    readonly folder: string,
    given: ReadonlyMap<string, string>,
  ) {
    const here = absolute(folder);
    this.variables = new Variables(ambientVariables(around.platform).set('CURDIR', here).set('PWD', here), given);
    this.rules = new Rules((path) => this.wildcard(path).length > 0);
    this.shellCalls = new ShellCalls(around, folder);
    this.expander = new Expander(this.variables, {
      shell: (command) => this.shellCalls.resultOf(command, this.place),
      wildcard: (pattern) => this.wildcard(pattern).join(' '),
      absolute: (path) => posix.resolve(here, path),
      evaluate: (text) => this.read(logicalLines(text).map((line) => ({ ...line, number: this.place.line }))),
      fail: () => this.demands.push(...(this.absent ? [{ program: this.absent, place: this.place }] : [])),
      settle: (value) => this.settle(value),
    });
  }

  get defaultGoal(): string | null {
    return this.expander.variable('.DEFAULT_GOAL').trim() || this.rules.first;
  }

  get isExhausted(): boolean {
    return this.expander.isExhausted;
  }

  include(name: string): void {
    const file = this.includes++ < MOST_INCLUDES ? this.around.repository.read(name) : null;
    if (!file) return;
    const outer = this.place;
    this.assign({ name: 'MAKEFILE_LIST', operator: '+=', value: posix.relative(this.folder, name) });
    this.place = { file: name, line: 1 };
    this.read(logicalLines(file.text));
    this.place = outer;
  }

  /** The commands that a rule would give to the shell. */
  commandsOf(target: string, { recipe, prerequisites, stem }: Match): RecipeLine[] {
    const all = prerequisites.slice(0, 20).join(' ');
    const automatic = { '@': target, '<': prerequisites[0] ?? '', '^': all, '?': all, '*': stem };
    const folders = { '@D': posix.dirname(target), '@F': posix.basename(target) };
    const own = (this.targetVariables.get(target) ?? []).map(({ name, operator, value }): [string, string] => [
      name.trim(),
      this.expander.expand(operator === '+=' ? `$(${name.trim()}) ${value}` : value),
    ]);
    return this.variables.with([...Object.entries({ ...automatic, ...folders }), ...own], () => {
      const lines = recipe.map(({ text, place }) => {
        this.place = place;
        this.absent = null;
        return { text: this.expander.expand(text).replace(/^[\s@+]*(-?)[\s@+]*(.*)/gm, asShell), place };
      });
      const [first] = lines;
      const isOneShell = first && this.rules.named.has('.ONESHELL');
      const scripts = isOneShell ? [{ ...first, text: lines.map(({ text }) => text).join('\n') }] : lines;
      return scripts.flatMap((line) => this.shellCalls.untag(line));
    });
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
      if (conditionals.depth === 0) this.absent = null;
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
    for (const path of patterns.flatMap((pattern) => this.wildcard(pattern)))
      this.include(nameFrom(this.folder, path) ?? '');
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

  private wildcard(pattern: string): string[] {
    const name = nameFrom(this.folder, pattern);
    const { repository } = this.around;
    if (name === null) return [];
    if (!name.includes('*')) return repository.has(name) || repository.hasFolder(name) ? [pattern] : [];
    return repository.matching('.', name).map((match) => posix.relative(this.folder, match));
  }

  private settle(value: string): string {
    const [before = '', program] = value.split(LOOKED_UP);
    this.absent = program?.match(/^[\w.+-]+/)?.[0] ?? this.absent;
    return before + (program?.replace(/^[\w.+-]+/, '') ?? '');
  }
}

/** A line that starts with `-` may fail. */
function asShell(_: string, dash: string, command: string): string {
  return dash && !/[;\\&|]\s*$/.test(command) ? `${command} || true` : command;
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
