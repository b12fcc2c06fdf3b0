import { clip } from '@ci-tools/text';
import type { Examined } from '../probe';
import type { Probe } from '../requirement';
import { commandOf, firstLineOf, outputOf, probeFailed, succeeded } from '../runnable/diagnose';
import { deniesCommand } from '../runnable/signatures';
import type { Verdict } from './result';

/**
 * The verdict, if a probe that the user wrote did not work. Such a probe is often of something that the program only
 * starts, so that the program's presence proves nothing.
 */
export function failureOfProbe(probe: Probe, examined: Examined, path: string): Verdict | null {
  const { attempt } = examined;
  if (!attempt) return null;
  const output = outputOf(attempt.captured);
  const hasVersion = !examined.fault && examined.version !== null;
  if (!(hasVersion && succeeded(attempt)) && deniesCommand(output, attempt.args)) {
    const message = `${commandOf(attempt)} is not there: ${clip(firstLineOf(attempt.captured), 200)}`;
    return { status: 'missing', message, hint: 'Install what that command needs, or correct "probe" in ci-tools.yml.' };
  }
  if (examined.fault || hasVersion) return null;
  const hint = 'Run that command to see what is wrong, or correct "probe" in ci-tools.yml.';
  if (probe.args && attempt.captured.ending === 'exited' && !succeeded(attempt)) {
    return {
      status: 'broken',
      path,
      ...probeFailed(attempt, `failed with exit status ${attempt.captured.code}`),
      hint,
    };
  }
  const matches = probe.pattern?.test(output) ?? true;
  return matches ? null : { status: 'unknown-version', path, message: examined.doubt, hint };
}
