import { optionalFoldersOf } from '../recipe';
import type { Site } from '../site';
import { isAbove, runsOf } from './callers';
import type { Fault, MakeTree } from './nodes';
import type { Sample } from './sample';

/** `relay`: it only passes on the failure of a make below it. */
export type Role = 'root' | 'relay' | 'ignored';

interface RoleRule {
  readonly name: string;
  readonly role: Role;
  applies(fault: Fault, tree: MakeTree, site: Site): boolean;
  readonly sample: Sample;
}

const SUB_MAKE = { 'lib/Makefile': 'unit:\n\t./run\n' };
const ENTERED = "make[1]: Entering directory '/project/lib'";
const FAILED = 'make[1]: *** [Makefile:2: unit] Error 3';
const LEFT = "make[1]: Leaving directory '/project/lib'";

const OWN_FAILURE: RoleRule = {
  name: 'it failed on its own',
  role: 'root',
  applies: () => true,
  sample: {
    files: { ...SUB_MAKE, Makefile: 'all:\n\t$(MAKE) -C lib\n' },
    log: [ENTERED, `> ${FAILED}`, LEFT, 'make: *** [Makefile:2: all] Error 2'],
  },
};

/** The first rule that applies gives a fault its role. */
export const ROLE_RULES: readonly RoleRule[] = [
  {
    name: 'a make that it ran failed',
    role: 'relay',
    applies: ({ subMakes }) => subMakes.length > 0,
    sample: {
      files: { ...SUB_MAKE, Makefile: 'all:\n\t$(MAKE) -C lib\n' },
      log: [ENTERED, FAILED, LEFT, '> make: *** [Makefile:2: all] Error 2'],
    },
  },
  {
    name: 'make ignored it',
    role: 'ignored',
    applies: ({ ignored }) => ignored === true,
    sample: { files: { Makefile: 'all:\n\t-./run\n' }, log: ['> make: [Makefile:2: all] Error 3 (ignored)'] },
  },
  {
    name: 'make ignored a recipe above it',
    role: 'ignored',
    applies: (fault) => callersOf(fault).some(({ ignored }) => ignored),
    sample: {
      files: { ...SUB_MAKE, Makefile: 'all:\n\t-$(MAKE) -C lib\n' },
      log: [ENTERED, `> ${FAILED}`, LEFT, 'make: [Makefile:2: all] Error 2 (ignored)'],
    },
  },
  {
    name: 'the recipes that failed after it did so on their own',
    role: 'ignored',
    applies: (fault, tree, site) => wasOutlived(callersOf(fault).at(-1) ?? fault, tree, site),
    sample: {
      files: { ...SUB_MAKE, Makefile: 'all:\n\t$(MAKE) -C lib || true\n\texit 4\n' },
      log: [ENTERED, `> ${FAILED}`, LEFT, 'make: *** [Makefile:3: all] Error 4'],
    },
  },
  OWN_FAILURE,
];

export function roleRuleFor(site: Site, tree: MakeTree, fault: Fault): RoleRule {
  return ROLE_RULES.find((rule) => rule.applies(fault, tree, site)) ?? OWN_FAILURE;
}

export function faultsByRole(site: Site, tree: MakeTree): Record<Role, Fault[]> {
  const byRole: Record<Role, Fault[]> = { root: [], relay: [], ignored: [] };
  for (const fault of tree.faults) byRole[roleRuleFor(site, tree, fault).role].push(fault);
  return byRole;
}

/** The recipes that passed a fault on, from the nearest up. */
export function callersOf({ make: { caller } }: Fault): Fault[] {
  return caller ? [caller, ...callersOf(caller)] : [];
}

/** Whether makes above a fault that has no caller went on to fail, and none of them can have done so on its account. */
function wasOutlived(fault: Fault, { faults }: MakeTree, site: Site): boolean {
  const above = faults.filter((other) => !other.ignored && isAbove(other, fault));
  if (fault.level === undefined || above.length === 0) return false;
  const optional = optionalFoldersOf(site, [site.folder, ...above.flatMap(({ folder }) => folder ?? [])]);
  return optional.has(fault.folder ?? '') || above.every((other) => ['plain', 'make'].includes(runsOf(other)));
}
