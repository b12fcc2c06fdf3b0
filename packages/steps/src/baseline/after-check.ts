import { detectPlatform } from '@ci-tools/platform';
import { prependPath } from '@ci-tools/process';
import { Project } from '@ci-tools/project';
import { countOf } from '@ci-tools/text';
import type { StepResult } from '../step';
import { changesBetween, changeText } from './changes';
import { readBaseline } from './file';
import { isFingerprint, observe } from './observe';
import { withRemarks } from './remarks';

/** Adds how this machine differs from the one that wrote the baseline. A difference fails nothing. */
export async function compareWithBaseline(checked: StepResult, project: Project, file: string): Promise<StepResult> {
  const stored = readBaseline(project, file);
  if (stored.state !== 'read')
    return withRemarks(checked, { changes: [], warning: `Nothing was compared. ${stored.problem}` });
  const { baseline } = stored;
  const withCached = new Project(prependPath(project.machine, checked.paths ?? []), project.workspace);
  const now = await observe(withCached, await detectPlatform(project.machine), Object.keys(baseline.tools));
  // Two machines seldom have the same build of a program, and that says nothing of its version.
  const changes = changesBetween(baseline, now).filter(
    ({ before, after }) => !(isFingerprint(before) && isFingerprint(after)),
  );
  const run = `the build of ${baseline.written.slice(0, 10)} in ${project.nameOf(file)}`;
  const note =
    changes.length > 0
      ? `${countOf(changes.length, 'difference')} from ${run} (there → here):`
      : `This machine has the platform and the ${countOf(Object.keys(now.tools).length, 'tool')} of ${run}.`;
  return withRemarks(checked, { changes, note, details: changes.map(changeText) });
}
