import type { Finding } from '@ci-tools/log';
import type { Explained, Source } from '../../failure';
import type { Log } from '../../log/reader';
import type { Warning } from '../../result';
import { isMakeCommand } from '../recipe';
import type { Site } from '../site';
import type { Sources } from '../sources';
import { callersOf } from '../tree/roles';
import type { Fault } from '../tree/nodes';
import { reasonOf } from '../words';
import { maskedFailures, maskedStepsIn, type MaskedStep } from './masked';
import { whyHidden } from './wording';

const MOST_WARNINGS = 10;

/** For a build that passed: the tools that failed in it all the same. */
export function hiddenToolFailures(site: Site, log: Log, sources: Sources, findings: readonly Finding[]): Warning[] {
  return maskedFailures(site, log, findings)
    .slice(0, MOST_WARNINGS)
    .map((masked) => {
      const source = sources.of(masked.finding);
      return warningOf(reasonOf(site, masked.finding, source, findings), source, masked);
    });
}

/** For a build that passed: a sub-make that failed in a loop or a pipe. */
export function hiddenMakeFailure(site: Site, fault: Fault, { failure, source }: Explained): Warning | null {
  const top = callersOf(fault).at(-1) ?? fault;
  const outer = [site.folder, ...[...top.scope.open.keys()].map((path) => site.resolve(path))];
  const steps = [...new Set(outer)].flatMap((folder) => maskedStepsIn(site, folder));
  const callers = steps.filter(
    ({ step, folder, rule }) => isMakeCommand(step.words[0] ?? '') && site.mayReach(folder, rule),
  );
  const caller = callers.find(({ mask }) => mask !== 'forgiven');
  if (!caller || callers.some(({ mask }) => mask === 'forgiven')) return null;
  const place = source ?? (failure.file === null ? null : { file: failure.file, line: failure.line, column: null });
  return warningOf(failure.reason ?? failure.message, place, caller);
}

function warningOf(reason: string, source: Source | null, masked: MaskedStep): Warning {
  const message = `The build passed, but it hides a failure: ${reason.replace(/\.$/, '')}. ${whyHidden(masked)}`;
  return { message, place: source ?? masked.place };
}
