import type { Place } from '@ci-tools/text';
import type { Effect } from './commands/effect';
import { FROM_DEPENDENCIES, type Ecosystem } from './knowledge/ecosystems';
import { libraryLinked } from './knowledge/libraries';
import { namesIn } from './knowledge/names';
import { modulesIn } from './knowledge/pkg-config';
import { isKnownTool, isNoNeed } from './knowledge/roles';
import { requirementOfPackage } from './knowledge/system-packages';
import { canonicalName, toolNamed } from './knowledge/tool-named';
import { weaker, type Need } from './need';
import type { Survey } from './survey';

/** Where a script runs, and what for. */
export interface Scope {
  /** From the repository's root; null if it is unknown. */
  readonly folder: string | null;
  readonly need: Need;
  readonly env?: ReadonlyMap<string, string>;
  /** It is a workflow's own step, which also does the runner's housekeeping. */
  readonly inWorkflow?: boolean;
  /** The project's dependencies are on PATH. */
  readonly among?: Ecosystem;
}

/** A step calls these to set its runner up, or to see what has changed. */
const HOUSEKEEPING = new Set([...namesIn('git curl wget unzip jq yq ps perl podman'), 'docker buildx']);

/** Records the call of a command that is looked for on PATH. */
export function recordUse(survey: Survey, command: string, place: Place | null, scope: Scope): void {
  if (!/^[a-z][\w.+-]*(?: [a-z]+)?$/i.test(command) || isNoNeed(command, survey.platform.os)) return;
  const name = canonicalName(command);
  const isKnown = isKnownTool(name);
  if (scope.among && (!isKnown || FROM_DEPENDENCIES[scope.among].has(name))) return;
  if (!isKnown && name.includes('.')) return;
  const need = scope.inWorkflow && HOUSEKEEPING.has(name) ? 'other' : scope.need;
  survey.add({ requirement: toolNamed(name, place), need, basis: isKnown ? 'used' : 'guessed' });
}

export function recordLibrary(
  survey: Survey,
  { by, name }: Effect & { kind: 'uses-library' },
  place: Place | null,
  need: Need,
): void {
  for (const requirement of by === 'link' ? [libraryLinked(name, place)] : modulesIn(name, place))
    if (requirement) survey.add({ requirement, need, basis: 'used' });
}

/** Records the packages that apt, dnf, apk or brew is told to install. */
export function recordPackages(
  survey: Survey,
  { names, splitsHeaders }: Effect & { kind: 'packages' },
  place: Place | null,
  need: Need,
): void {
  for (const name of names) {
    const requirement = requirementOfPackage(name, splitsHeaders, survey.platform.os, place);
    if (!requirement) continue;
    const most = HOUSEKEEPING.has(requirement.name) ? 'other' : 'test';
    survey.add({ requirement, need: weaker(need, most), basis: 'installed' });
  }
}
