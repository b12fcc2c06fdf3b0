import { parseSelectors, type Platform } from '@ci-tools/platform';
import type { Machine } from '@ci-tools/process';
import {
  loadJobs,
  type Effects,
  type Job,
  type JobFilter,
  type JobRun,
  type OurStep,
  type Project,
} from '@ci-tools/project';
import { isUnmet, type Check } from '@ci-tools/tools';
import { parseInputs } from '../inputs';
import { runSetupPlatform } from '../setup-platform/run';
import { platformInputs } from '../setup-platform/inputs';
import type { Checkers } from './checkers';
import { platformRequirement } from './plan';
import { outputsOf } from './present';
import { absentPath, givenBy, obstacleTo, planWorkflowStep } from './workflow-step';

interface CheckedRun {
  readonly run: JobRun;
  readonly checks: readonly Check[];
}

/** Checks what the repository's jobs ask for. There is one list of checks for each job. */
export async function checkWorkflows(
  project: Project,
  filter: JobFilter,
  checkers: Checkers,
  timeoutMs: number | null,
) {
  const { jobs: all, warnings } = await loadJobs(project, checkers.platform, filter);
  const jobs = all.filter(({ actions }) => actions.has('require-tools') || actions.has('setup-platform'));
  const { chosen, note } = forThisSystem(jobs, checkers.platform);
  const results = await Promise.all(
    chosen.map(async (job) => ({ job, best: await bestRun(job, project.machine, checkers, timeoutMs) })),
  );
  const notes = results.flatMap(({ job: { id, runs }, best: { run, checks } }) => {
    if (runs.length === 1 || run.condition === false) return [];
    if (checks.length === 0)
      return [`The job ${id} asks for nothing with ${run.combination}. Check another combination with --matrix.`];
    return countUnmet(checks) > 0
      ? [`No matrix combination of the job ${id} is met here. The nearest, ${run.combination}, is shown.`]
      : [];
  });
  return { checks: results.map(({ best }) => best.checks), notes: [...(note ? [note] : []), ...notes], warnings };
}

/** The jobs, with only their combinations for this machine. If it has none: those for its OS, or else all, with a note. */
export function forThisSystem(jobs: readonly Job[], { os, arch }: Platform): { chosen: Job[]; note: string | null } {
  const keep = (test: (run: JobRun) => boolean) =>
    jobs.map((job) => ({ ...job, runs: job.runs.filter(test) })).filter(({ runs }) => runs.length > 0);
  const own = keep((run) => (run.os === null || run.os === os) && (run.arch === null || run.arch === arch));
  const sameOs = keep((run) => run.os === null || run.os === os);
  const others = sameOs.length > 0 ? sameOs : keep(() => true);
  if (own.length > 0 || others.length === 0) return { chosen: own, note: null };
  return {
    chosen: others,
    note: `No job runs on ${os ?? 'this OS'} for ${arch ?? 'this architecture'}, so the jobs for other ${sameOs.length > 0 ? 'architectures' : 'systems'} were used.`,
  };
}

/** The combination that this machine comes nearest to meeting: nobody has every version of a matrix at once. */
export async function bestRun(
  job: Job,
  machine: Machine,
  checkers: Checkers,
  timeoutMs: number | null,
): Promise<CheckedRun> {
  const met = ({ checks }: CheckedRun) => checks.filter(({ result }) => result.status === 'ok').length;
  const live = job.runs.filter((run) => run.condition !== false);
  const tried: CheckedRun[] = [];
  for (const run of live) {
    const checks = await checkRun(run, { ...machine, cwd: job.root }, checkers, timeoutMs);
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

async function checkRun(run: JobRun, machine: Machine, checkers: Checkers, timeoutMs: number | null): Promise<Check[]> {
  const lists: Check[][] = [];
  await run.walk(async (planned) => {
    if (planned.kind === 'other' || planned.condition === false || planned.action === 'make-run') return null;
    const condition = run.condition === true ? planned.condition : run.condition;
    const step = { ...planned, condition, continueOnError: planned.continueOnError || run.continueOnError };
    const { checks, effects } = await (step.action === 'setup-platform' ? checkPlatformStep : checkToolsStep)(
      step,
      machine,
      checkers,
      timeoutMs,
    );
    lists.push(checks);
    // The walk goes on as if each step had passed, so that all that is unmet is reported at once.
    return effects && { ...effects, failed: false };
  });
  return lists.flat();
}

type Outcome = Promise<{ checks: Check[]; effects: Omit<Effects, 'failed'> | null }>;

async function checkToolsStep(step: OurStep, machine: Machine, checkers: Checkers, timeoutMs: number | null): Outcome {
  const { plan, values } = await planWorkflowStep(step, machine, checkers.platform);
  const checks = await checkers.check(plan, step.inputs.has('timeout') ? values.timeout : timeoutMs);
  const effects = plan.requirements.some(({ skip }) => skip) ? null : { outputs: outputsOf(checks), env: {} };
  // What cannot fail the job is only a warning.
  const soften = ({ requirement, result }: Check) => ({
    requirement: { ...requirement, optional: true },
    result: { ...result, optional: true },
  });
  return { checks: step.continueOnError || !values['fail-on-error'] ? checks.map(soften) : checks, effects };
}

async function checkPlatformStep(step: OurStep, machine: Machine, checkers: Checkers): Outcome {
  const { platform } = checkers;
  const check = (selectors: Parameters<typeof platformRequirement>[1], skip?: string) =>
    checkers.check(
      {
        machine,
        requirements: [{ ...platformRequirement(platform, selectors), optional: step.continueOnError, skip }],
      },
      null,
    );
  const written = step.inputs.get('supported');
  const obstacle = step.inputs.get('root')?.text.trim()
    ? 'Its step is about an image, not this machine.'
    : (obstacleTo(step, ['supported', 'config', 'working-directory']) ?? absentPath(step, machine));
  if (obstacle) {
    const selectors = written?.unknowns.length === 0 ? parseSelectors(written, platform) : [];
    return { checks: written ? await check({ selectors, place: written.placeAt(0) }, obstacle) : [], effects: null };
  }
  const vague = ['set-env', 'export'].filter((name) => obstacleTo(step, [name]));
  const { result, supported } = await runSetupPlatform(
    parseInputs(platformInputs, givenBy(step, platformInputs, vague)),
    { machine },
  );
  const effects = { outputs: { ...result.outputs, json: JSON.stringify(result.json) }, env: result.env ?? {} };
  return { checks: supported ? await check(supported) : [], effects: vague.length > 0 ? null : effects };
}
