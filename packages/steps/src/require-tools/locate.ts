import type { Platform } from '@ci-tools/platform';
import { loadJobs, type OurStep, type Project } from '@ci-tools/project';
import { InputError, textAt, type Place } from '@ci-tools/text';
import { LISTS, type CheckValues } from './plan';
import { planWorkflowStep } from './workflow-step';

/**
 * The line of the running workflow that asks for each name. The runner passes inputs without their places, so the
 * workflow is read from the checkout, if there is one.
 */
export async function locateInWorkflow(
  values: CheckValues,
  project: Project,
  platform: Platform,
): Promise<Map<string, Place>> {
  const { GITHUB_WORKFLOW_REF: reference = '', GITHUB_JOB: job } = project.machine.env;
  const file = /\.github\/workflows\/[^@]+/.exec(reference)?.[0] ?? '';
  const steps: OurStep[] = [];
  const places = new Map<string, Place>();
  try {
    const { jobs } = await loadJobs(project, platform, {
      workflow: textAt(file, ''),
      job: job ? textAt(job, '') : null,
      matrix: [],
    });
    for (const run of jobs.flatMap(({ runs }) => runs)) {
      await run.walk((step) => {
        if (step.kind === 'ours' && step.action === 'require-tools') steps.push(step);
        return Promise.resolve(null);
      });
    }
    const squeeze = (text = '') => text.replace(/\s+/g, ' ').trim();
    const couldBeOurs = (step: OurStep) =>
      LISTS.every(
        (name) =>
          step.inputs.get(name)?.unknowns.length ||
          squeeze(step.inputs.get(name)?.text) === squeeze(values[name][0]?.text),
      );
    const step = steps.find(couldBeOurs);
    const planned = step && (await planWorkflowStep(step, { ...project.machine, cwd: project.workspace }, platform));
    for (const { name, source } of planned?.plan.requirements ?? [])
      if (source && !places.has(name)) places.set(name, source);
  } catch (error) {
    // An annotation without a line is still an annotation.
    if (!(error instanceof InputError)) throw error;
  }
  return places;
}
