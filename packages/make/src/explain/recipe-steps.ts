import type { Position } from '@ci-tools/log';
import type { Log } from '../log/reader';
import { recipesIn } from './recipe';
import type { Source } from '../failure';
import { maskOf, type Mask } from '../makefile/masks';
import type { Line, Rule } from '../makefile/parse';
import { stepsOf, type Step } from '../makefile/steps';
import { expand } from './command';
import type { Site } from './site';

/** A command of a recipe. */
export interface RecipeStep {
  readonly folder: string;
  readonly rule: Rule;
  readonly line: Line;
  readonly place: Source | null;
  readonly step: Step;
  /** Why its failure would not fail the recipe, if it would not. */
  readonly mask: Mask | null;
}

/** Every command of the Makefiles in a folder. */
export function recipeStepsIn(site: Site, folder: string): RecipeStep[] {
  return site.remember(readSteps, folder);
}

function readSteps(site: Site, folder: string): RecipeStep[] {
  const flags = shellFlagsIn(site, folder);
  const isOneShell = site.hasTarget(folder, '.ONESHELL');
  const stepsIn = (path: string, rule: Rule) =>
    (isOneShell ? asOneLine(rule.recipe) : rule.recipe).flatMap((line) => {
      const steps = stepsOf(expand(site, { folder, rule, target: rule.targets[0] }, asLoop(line.text)));
      const place = site.sourceAt(path, line.number);
      return steps.map((step, index) => ({ folder, rule, line, place, step, mask: maskOf(steps, index, flags) }));
    });
  return site
    .makefilesIn(folder)
    .flatMap(({ path, makefile }) => makefile.rules.flatMap((rule) => stepsIn(path, rule)));
}

/** The folders whose Makefiles may have the recipe that printed a line. With -s, make does not say where it goes. */
export function foldersAround(site: Site, log: Log, position: Position): string[] {
  const announced = [...log.scopeAt(position).innermost].map((path) =>
    path === null ? site.folder : site.resolve(path),
  );
  const calls = log.announced ? [] : recipesIn(site, site.folder, /MAKE|make/).filter(({ runs }) => runs === 'make');
  return [...new Set([...announced, ...calls.flatMap(({ enters }) => enters)])];
}

/** A linter that is only to report. */
export function isToldToPass({ words }: Step): boolean {
  return words.some((word) => /^--(?:exit-zero|issues-exit-code=0|no-fail)$/.test(word));
}

/** `$(foreach)` writes a loop out, with the same weakness. */
function asLoop(line: string): string {
  return line.replace(/^[\s@+]*\$\(foreach \w+,[^,]+,(.*;)\s*\)$/s, 'for each in list; do $1 done');
}

function shellFlagsIn(site: Site, folder: string): string {
  const variables = site.variablesIn(folder);
  const posix = site.hasTarget(folder, '.POSIX') ? '-e' : '';
  return [variables.get('SHELL'), variables.get('.SHELLFLAGS'), variables.get('SHELLOPTS'), posix].join(' ');
}

function asOneLine(recipe: readonly Line[]): Line[] {
  return recipe.slice(0, 1).map(({ number }) => ({ number, text: recipe.map(({ text }) => text).join('\n') }));
}
