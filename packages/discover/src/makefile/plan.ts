import type { RecipeLine } from '@ci-tools/makefile';
import type { Place } from '@ci-tools/text';
import { needOfTarget, weaker, type Need } from '../need';
import type { Makefile } from './makefile';

const MOST_TARGETS = 5000;
/** A rule that makes a thousand objects calls the same programs for each. */
const MOST_USES_OF_A_RULE = 8;

/** A program in a folder of tools, or a library. */
const PROVIDED = /(?<=(?:bin|tools)\/)[^/]+$|(?<=^|\/)lib[\w-]+(?=\.(?:a|pc|so)\b)/;

/** A goal that has its manual as a prerequisite fails without the manual's tools. */
const MANUALS = /^(?:docs?|man|manpages?)$/;

export interface Plan {
  readonly commands: readonly (RecipeLine & { readonly need: Need })[];
  /** What its rules make, which is therefore no need. */
  readonly provided: readonly string[];
}

/** What make would run for a goal in a fresh clone. `all: lint` needs the tools of `lint` only for tests. */
export function planOf(makefile: Makefile, goal: string, need: Need, place: Place): Plan {
  const commands: Plan['commands'][number][] = [];
  const queue = new Map([[goal, { need, place }]]);
  const uses = new Map<Place, number>();
  for (const [target, asked] of queue) {
    for (const rule of makefile.rules.of(target, asked.place)) {
      const isAside = !/[./]/.test(target) && target !== goal && !MANUALS.test(target);
      const own = weaker(asked.need, (isAside && needOfTarget(target)) || 'build');
      for (const name of rule.prerequisites)
        if (!queue.has(name) && queue.size < MOST_TARGETS) queue.set(name, { need: own, place: rule.place });
      const count = uses.get(rule.place) ?? 0;
      if (rule.recipe.length > 0) uses.set(rule.place, count + 1);
      if (count < (target.endsWith('.o') ? 2 : MOST_USES_OF_A_RULE))
        commands.push(...makefile.commandsOf(target, rule).map((line) => ({ ...line, need: own })));
    }
  }
  const made = [...queue.keys()].filter((name) => makefile.rules.named.has(name));
  return { commands, provided: made.flatMap((name) => PROVIDED.exec(name)?.[0] ?? []) };
}
