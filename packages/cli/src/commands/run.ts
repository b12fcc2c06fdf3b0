import { detectPlatform, type Platform } from '@ci-tools/platform';
import { withVariables, type Machine } from '@ci-tools/process';
import { loadJobs, type Job, type JobFilter, type OurStep, type PlannedStep } from '@ci-tools/project';
import type { Block } from '@ci-tools/report';
import {
  bestRun,
  Checkers,
  enter,
  forThisSystem,
  givenBy,
  makeRun,
  obstacleTo,
  planWorkflowStep,
  presentCheck,
  setupPlatform,
  taking,
  workingDirectory,
  type Context,
  type Given,
  type StepResult,
} from '@ci-tools/steps';
import { formatPlace, InputError, listOf, quote } from '@ci-tools/text';
import { findConflicts } from '@ci-tools/tools';
import { narrowing, operand, type Command } from './command';

export const command: Command = {
  name: 'run',
  summary: "Replay a workflow job's setup-platform, require-tools and make-run steps here.",
  usage: 'JOB',
  examples: ['ci-tools run test', 'ci-tools run test --workflow ci.yml --matrix node=22'],
  argument: (_, { index }) => (index === 0 ? 'job' : null),
  yieldsStdout: true,
  ...taking({ ...narrowing, 'working-directory': workingDirectory, job: operand() }, (values, context) =>
    replayJob(values, values['working-directory'], context),
  ),
};

/** One entry of the JSON document's `steps`. */
interface Replayed {
  readonly name: string;
  readonly action: string | null;
  readonly source: string | null;
  readonly status: 'passed' | 'failed' | 'not-run';
  readonly reason: string | null;
  readonly result: StepResult['json'] | null;
}

async function replayJob(filter: JobFilter, directory: readonly Given[], context: Context): Promise<StepResult> {
  if (!filter.job) throw new InputError('A job is needed: ci-tools run JOB');
  const project = enter(context.machine, directory);
  const platform = await detectPlatform(project.machine);
  const { jobs, warnings } = await loadJobs(project, platform, filter);
  const { chosen, note } = forThisSystem(jobs, platform);
  // Asking for a job by name overrides its own `if`.
  const job = soleJob(
    chosen.map((each) => ({ ...each, runs: each.runs.map((run) => ({ ...run, condition: true })) })),
    filter.job.text,
  );
  const run =
    job.runs.length > 1 ? (await bestRun(job, project.machine, new Checkers(platform), null)).run : job.runs[0];
  const notes = [
    ...warnings,
    note,
    job.runs.length > 1 &&
      `Of ${job.runs.length} matrix combinations, this is ${run?.combination ?? ''}. Choose another with --matrix.`,
  ].filter((text) => typeof text === 'string');
  context.show({ blocks: notes.map((text) => ({ kind: 'note', text })) });

  const steps: Replayed[] = [];
  let exitStatus = 0;
  await run?.walk(async (step) => {
    const entry = {
      name: step.name,
      action: step.kind === 'ours' ? step.action : null,
      source: step.place && formatPlace(step.place),
    };
    const reason = exitStatus > 128 ? 'The run was cancelled.' : whyNotRun(step, exitStatus !== 0);
    if (step.kind === 'other' || reason) {
      steps.push({ ...entry, status: 'not-run', reason, result: null });
      return null;
    }
    context.say(`▶ ${step.name}`);
    const result = await replayStep(
      step,
      withVariables({ ...project.machine, cwd: job.root }, step.env),
      platform,
      context,
    );
    if (result.report) context.show(result.report);
    const failed = result.exitStatus !== 0;
    if (result.json.outcome === 'cancelled') exitStatus = result.exitStatus;
    else if (failed && !step.continueOnError) exitStatus = 1;
    steps.push({ ...entry, status: failed ? 'failed' : 'passed', reason: null, result: result.json });
    return { outputs: { ...result.outputs, json: JSON.stringify(result.json) }, env: result.env ?? {}, failed };
  });

  const ok = exitStatus === 0;
  return {
    exitStatus,
    json: { schema: 1, ok, job: job.id, combination: run?.combination || null, steps, notes },
    report: { blocks: blocksOf(job, steps, ok) },
  };
}

function soleJob(jobs: readonly Job[], name: string): Job {
  const ours = jobs.filter(({ actions }) => actions.size > 0);
  const [job, rival] = ours;
  if (!job)
    throw new InputError(`The job ${quote(name)} has no setup-platform, require-tools or make-run step to replay.`);
  if (rival)
    throw new InputError(
      `There is a job ${quote(name)} in ${listOf(ours.map(({ place }) => place?.file ?? ''))}. Choose one with --workflow.`,
    );
  return job;
}

function whyNotRun(step: PlannedStep, afterFailure: boolean): string | null {
  if (step.kind === 'other') return 'It is not one of the three actions.';
  if (step.condition === false) return afterFailure ? 'An earlier step failed.' : 'Its "if" is false here.';
  // require-tools skips only the entries that are unknown.
  return obstacleTo(step, step.action === 'require-tools' ? [] : [...step.inputs.keys()]);
}

async function replayStep(step: OurStep, machine: Machine, platform: Platform, context: Context): Promise<StepResult> {
  if (step.action !== 'require-tools') {
    const definition = step.action === 'make-run' ? makeRun : setupPlatform;
    return definition.run(givenBy(step, definition.inputs), { ...context, machine });
  }
  const { plan, values } = await planWorkflowStep(step, machine, platform);
  const checks = await new Checkers(platform).check(plan, values.timeout);
  return presentCheck({
    ...plan,
    ...findConflicts(checks),
    platform,
    installs: [],
    notes: [],
    warnings: [],
    places: null,
    failOnError: values['fail-on-error'],
  });
}

function blocksOf(job: Job, steps: readonly Replayed[], ok: boolean): Block[] {
  const rows = steps.map(({ name, action, source, status, reason }) => ({
    tone: ({ passed: 'good', failed: 'bad', 'not-run': 'neutral' } as const)[status],
    cells: [name, status.replace('-', ' '), source ?? ''],
    details: action && reason ? [reason] : [],
  }));
  const ran = steps.filter(({ status }) => status !== 'not-run').length;
  return [
    { kind: 'note', text: `▶ The job ${job.id}` },
    { kind: 'table', columns: ['Step', 'Status', 'Where'], rows },
    {
      kind: 'verdict',
      tone: ok ? 'good' : 'bad',
      text: `${job.id} ${ok ? 'passed' : 'failed'}, with ${ran} of its ${steps.length} steps run here.`,
    },
  ];
}
