import { formatPlace } from '@ci-tools/text';
import { probeEntry } from '../catalog/lookup';
import { intersects } from '../version/range';
import { isUnmet, type Finding } from './result';

/** Two requirements that no version of a tool could meet together. */
export interface Conflict {
  readonly name: string;
  readonly sources: readonly (string | null)[];
  readonly message: string;
}

const MOST_COMPARED = 100;

/**
 * Adds the conflict to each unmet finding that has one, since installing another version would only move the failure.
 * `together` says whether two requirements must hold on the same machine.
 */
export function findConflicts(
  findings: readonly Finding[],
  together: (a: Finding, b: Finding) => boolean = () => true,
): { findings: Finding[]; conflicts: Conflict[] } {
  const byName = new Map<string, Finding[]>();
  for (const finding of findings) {
    const { range, optional, status } = finding.result;
    const key = keyOf(finding);
    if (!range || optional || status === 'skipped') continue;
    const group = byName.get(key) ?? [];
    if (group.length < MOST_COMPARED) byName.set(key, [...group, finding]);
  }

  const conflicts = new Map<string, Conflict>();
  const explained = findings.map((finding) => {
    const { requirement, result } = finding;
    const { name, range } = requirement;
    if (!range || result.optional || !isUnmet(result)) return finding;
    const rivals = byName.get(keyOf(finding)) ?? [];
    const scheme = probeEntry(name)?.scheme;
    const rival = rivals.find(
      (other) =>
        other !== finding &&
        other.requirement.range &&
        together(finding, other) &&
        !intersects(range, other.requirement.range, scheme),
    );
    if (!rival) return finding;
    const pair = [finding, rival].sort((a, b) => rivals.indexOf(a) - rivals.indexOf(b));
    const [first, second] = pair.map(
      ({ requirement: { range, source } }) => `${range?.text ?? ''}${source ? ` (${formatPlace(source)})` : ''}`,
    );
    const message = `Requirements conflict: no version of ${name} meets both ${first ?? ''} and ${second ?? ''}.`;
    conflicts.set(message, { name, sources: pair.map((each) => each.result.source), message });
    return {
      requirement,
      result: { ...result, message: `${result.message} ${message}`, hint: 'Change one of the two.' },
    };
  });
  return { findings: explained, conflicts: [...conflicts.values()] };
}

/** A version file's `python` is first looked for as `python3`, and so is the same tool. */
function keyOf({ requirement }: Finding): string {
  return `${requirement.kind} ${(requirement.kind === 'tool' && requirement.names[0]) || requirement.name}`;
}
