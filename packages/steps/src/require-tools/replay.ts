import type { Platform } from '@ci-tools/platform';
import type { Machine } from '@ci-tools/process';
import type { OurStep } from '@ci-tools/project';
import { findConflicts } from '@ci-tools/tools';
import type { StepResult } from '../step';
import { Checkers } from './checkers';
import { presentCheck } from './present';
import { planWorkflowStep } from './workflow-step';

/** Does here what a workflow's require-tools step does in CI, but for installing. */
export async function replayToolsStep(step: OurStep, machine: Machine, platform: Platform): Promise<StepResult> {
  const { plan, values } = await planWorkflowStep(step, machine, platform);
  const checking = { machine, checkers: new Checkers(platform), timeoutMs: values.timeout };
  const { checks, conflicts } = findConflicts(await checking.checkers.check(plan, values.timeout));
  const found = plan.discovers
    ? await (await import('./discovered')).checkRepository(checks, plan, checking, { failing: 'build' })
    : { checks, notes: [], warnings: [] };
  return presentCheck({
    ...plan,
    ...found,
    conflicts,
    isGrouped: plan.discovers,
    platform,
    installs: [],
    places: null,
    failOnError: values['fail-on-error'],
  });
}
