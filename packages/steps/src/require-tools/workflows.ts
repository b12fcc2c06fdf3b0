import { forThisSystem, loadJobs, type Job, type JobFilter, type JobRun, type Project } from '@ci-tools/project';
import { isUnmet, type Check } from '@ci-tools/tools';
import { checkRun, type Checking } from './job-run';

interface CheckedRun {
  readonly run: JobRun;
  readonly checks: readonly Check[];
}

export interface CheckedJobs {
  /** One list for each job. */
  readonly checks: readonly (readonly Check[])[];
  readonly hasRequireTools: boolean;
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

/** Checks what the repository's require-tools and setup-platform steps ask for. */
export async function checkWorkflows(project: Project, filter: JobFilter, checking: Checking): Promise<CheckedJobs> {
  const { platform } = checking.checkers;
  const { jobs: all, warnings } = await loadJobs(project, platform, filter);
  const jobs = all.filter(({ actions }) => actions.has('require-tools') || actions.has('setup-platform'));
  const { chosen, notes } = forThisSystem(jobs, platform, filter);
  const results = await Promise.all(
    chosen.map(async (job) => ({ job, best: await bestRun(job, { ...checking, skipsContainers: !filter.job }) })),
  );
  return {
    checks: results.map(({ best }) => best.checks),
    hasRequireTools: jobs.some(({ actions }) => actions.has('require-tools')),
    notes: [...notes, ...results.flatMap(({ job, best }) => matrixNote(job, best) ?? [])],
    warnings,
  };
}

function matrixNote({ id, runs }: Job, { run, checks }: CheckedRun): string | null {
  if (runs.length === 1 || run.condition === false) return null;
  if (checks.length === 0)
    return `The job ${id} asks for nothing with ${run.combination}. Check another combination with --matrix.`;
  return countUnmet(checks) > 0
    ? `No matrix combination of the job ${id} is met here. The nearest, ${run.combination}, is shown.`
    : null;
}

/** The combination that this machine comes nearest to meeting: nobody has every version of a matrix at once. */
export async function bestRun(job: Job, checking: Checking): Promise<CheckedRun> {
  const met = ({ checks }: CheckedRun) => checks.filter(({ result }) => result.status === 'ok').length;
  const live = job.runs.filter((run) => run.condition !== false);
  const tried: CheckedRun[] = [];
  for (const run of live) {
    const checks = await checkRun(run, { ...checking, machine: { ...checking.machine, cwd: job.root } });
    tried.push({ run, checks });
    if (checks.length > 0 && checks.every(({ result }) => result.status === 'ok')) break;
  }
  // An experimental combination cannot fail, so it stands for the job only if it is really met.
  const excused = ({ run, checks }: CheckedRun) =>
    Number(run.continueOnError && checks.some(({ result }) => isUnmet(result)));
  tried.sort((a, b) => excused(a) - excused(b) || countUnmet(a.checks) - countUnmet(b.checks) || met(b) - met(a));
  return tried[0] ?? { run: job.runs[0] as JobRun, checks: [] };
}

function countUnmet(checks: readonly Check[]): number {
  return checks.filter(({ result }) => isUnmet(result) && !result.optional).length;
}
