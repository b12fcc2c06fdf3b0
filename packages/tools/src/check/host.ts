import { findCandidate } from '@ci-tools/process';
import { listOf } from '@ci-tools/text';
import { installLine } from '../install-command';
import { toolRequirement } from '../requirement';
import { faultBeforeStart } from '../runnable/inspect';
import type { Verdict } from './result';
import type { Surroundings } from './surroundings';

/** The path of the first of `names`, which has to be asked about `subject`; or the verdict, if none can be. */
export function findHost(
  { machine, platform }: Surroundings,
  names: readonly string[],
  subject: string,
): string | Verdict {
  const candidate = names.map((name) => findCandidate(machine, name)).find((each) => each !== null);
  if (candidate) {
    const fault = faultBeforeStart(machine, platform, candidate);
    return fault ? { status: 'broken', path: candidate.path, ...fault } : candidate.path;
  }
  const [first = ''] = names;
  const command = installLine(machine, platform.packageManager, [toolRequirement(first)]);
  return {
    status: 'missing',
    message: `${subject} needs ${listOf(names, 'or')}, which is not on PATH.`,
    hint: `Install ${first} first${command ? `: ${command}` : '.'}`,
  };
}
