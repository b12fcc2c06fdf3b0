import { parseSelectors } from '@ci-tools/platform';
import type { Machine } from '@ci-tools/process';
import type { Effects, JobRun, OurStep } from '@ci-tools/project';
import type { Check, Requirement } from '@ci-tools/tools';
import { parseInputs } from '../inputs';
import { platformInputs } from '../setup-platform/inputs';
import { runSetupPlatform } from '../setup-platform/run';
import { asOptional, type Checkers } from './checkers';
import { outputsOf } from './outputs';
import { platformRequirement } from './plan';
import { absentPath, givenBy, obstacleTo, planWorkflowStep } from './workflow-step';

export interface Checking {
  readonly machine: Machine;
  readonly checkers: Checkers;
  readonly timeoutMs: number | null;
  /** Whether what a job asks of its container is passed over. */
  readonly skipsContainers?: boolean;
}

/** With why nothing of the job is asked of this machine, if that is so. */
type CheckingStep = Checking & { readonly skip: string | undefined };
type Outcome = Promise<{ checks: Check[]; effects: Omit<Effects, 'failed'> | null; discovers?: boolean }>;

/** Checks what our steps ask for in one combination of a job. `discovers` says that one of them asks for discovery. */
export async function checkRun(run: JobRun, checking: Checking): Promise<{ checks: Check[]; discovers: boolean }> {
  const skip =
    run.container && checking.skipsContainers
      ? `Its job runs in the container ${run.container}, not on this machine.`
      : undefined;
  const outcomes: Awaited<Outcome>[] = [];
  await run.walk(async (planned) => {
    if (planned.kind === 'other' || planned.condition === false || planned.action === 'make-run') return null;
    const condition = run.condition === true ? planned.condition : run.condition;
    const step = { ...planned, condition, continueOnError: planned.continueOnError || run.continueOnError };
    const checkStep = step.action === 'setup-platform' ? checkPlatformStep : checkToolsStep;
    const outcome = await checkStep(step, { ...checking, skip });
    outcomes.push(outcome);
    // The walk goes on as if each step had passed, so that all that is unmet is reported at once.
    return outcome.effects && { ...outcome.effects, failed: false };
  });
  return { checks: outcomes.flatMap(({ checks }) => checks), discovers: outcomes.some(({ discovers }) => discovers) };
}

async function checkToolsStep(step: OurStep, { machine, checkers, timeoutMs, skip }: CheckingStep): Outcome {
  const { plan, values } = await planWorkflowStep(step, machine, checkers.platform);
  const requirements = plan.requirements.map((each): Requirement => ({ ...each, skip: skip ?? each.skip }));
  const timeout = step.inputs.has('timeout') ? values.timeout : timeoutMs;
  const checks = await checkers.check({ ...plan, requirements }, timeout);
  const effects = requirements.some((each) => each.skip) ? null : { outputs: outputsOf(checks), env: {} };
  const canFail = !step.continueOnError && values['fail-on-error'];
  return {
    checks: canFail ? checks : checks.map(asOptional),
    effects,
    discovers: plan.discovers && !skip && step.condition === true && canFail,
  };
}

async function checkPlatformStep(step: OurStep, { machine, checkers, skip: elsewhere }: CheckingStep): Outcome {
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
    : (elsewhere ?? obstacleTo(step, ['supported', 'config', 'working-directory']) ?? absentPath(step, machine));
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
