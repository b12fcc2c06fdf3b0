import { ANY_JOB, type Job, type JobFilter, type JobRun } from '@ci-tools/project';
import type { Source } from '../source';

const FOLDER = '.github/workflows';

export const workflows: Source = {
  name: 'workflows',
  files: [`${FOLDER}/*.yml`],
  gives: 'The commands of `run:` steps and of what they call, installed packages, and the tools that actions set up',
  async read(survey) {
    if (survey.repository.list(FOLDER).length > 0) await (await import('./read')).readWorkflows(survey, ANY_JOB);
  },
};

/** Only the workflow, or the combinations, that `filter` names. */
export function workflowSource(filter: JobFilter): Source {
  return { ...workflows, read: async (survey) => (await import('./read')).readWorkflows(survey, filter) };
}

/** All that one combination of a job uses. */
export function jobSource(job: Job, run: JobRun): Source {
  return {
    ...workflows,
    name: `the job ${job.id}`,
    isExhaustive: true,
    read: (survey) => survey.attempt(job.workflow.file, async () => (await import('./job')).readJob(survey, job, run)),
  };
}
