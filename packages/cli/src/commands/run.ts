import { detectPlatform, type Platform } from '@ci-tools/platform';
import { forThisSystem, loadJobs, type Job, type JobFilter, type Project } from '@ci-tools/project';
import { bestRun, Checkers, enter, taking, workingDirectory, type Context, type StepResult } from '@ci-tools/steps';
import { InputError, listOf, quote } from '@ci-tools/text';
import { narrowing, operand, type Command } from './command';
import { listJobs } from './run/list';
import { presentReplay } from './run/present';
import { replay } from './run/replay';

export const command: Command = {
  name: 'run',
  summary: "Replay a workflow job's setup-platform, require-tools and make-run steps here. Alone, list the jobs.",
  usage: '[JOB]',
  examples: ['ci-tools run', 'ci-tools run test', 'ci-tools run test --workflow ci.yml --matrix node=22'],
  argument: (_, { index }) => (index === 0 ? 'job' : null),
  yieldsStdout: true,
  ...taking({ ...narrowing, 'working-directory': workingDirectory, job: operand() }, async (values, context) => {
    const project = enter(context.machine, values['working-directory']);
    const platform = await detectPlatform(project.machine);
    return values.job ? replayJob(project, platform, values, context) : listJobs(project, platform, values);
  }),
};

async function replayJob(
  project: Project,
  platform: Platform,
  filter: JobFilter,
  context: Context,
): Promise<StepResult> {
  const { jobs, warnings } = await loadJobs(project, platform, filter);
  const here = forThisSystem(jobs, platform, filter);
  const job = soleJob(here.chosen, filter.job?.text ?? '');
  // Asking for a job by name overrides its own `if`.
  const runs = job.runs.map((run) => ({ ...run, condition: true }));
  const checking = { machine: project.machine, checkers: new Checkers(platform), timeoutMs: null };
  const run = await bestRun({ ...job, runs }, checking);
  if (!run) throw new InputError(`The matrix of the job ${quote(job.id)} has no combination.`);

  const choice = `Of ${runs.length} matrix combinations, this is ${run.combination}. Choose another with --matrix.`;
  const notes = [...warnings, ...here.notes, ...(runs.length > 1 ? [choice] : [])];
  context.show({ blocks: notes.map((text) => ({ kind: 'note', text })) });
  const replayed = await replay(run, platform, { ...context, machine: { ...project.machine, cwd: job.root } });
  return presentReplay({ ...replayed, job, combination: run.combination, notes });
}

function soleJob(jobs: readonly Job[], name: string): Job {
  const ours = jobs.filter(({ actions }) => actions.size > 0);
  const candidates = ours.length > 0 ? ours : jobs;
  const [job, rival] = candidates;
  if (!job) throw new InputError(`The matrix of the job ${quote(name)} has no combination.`);
  if (!rival) return job;
  const files = [...new Set(candidates.map(({ workflow }) => workflow.file))];
  throw new InputError(
    files.length > 1
      ? `There is a job ${quote(name)} in ${listOf(files)}. Choose one with --workflow.`
      : `${quote(name)} stands for the jobs ${listOf(candidates.map(({ id }) => id))}. Name one of them.`,
  );
}
