import { detectPlatform, type Platform } from '@ci-tools/platform';
import { prependPath } from '@ci-tools/process';
import type { JobFilter, Project } from '@ci-tools/project';
import { InputError } from '@ci-tools/text';
import { findConflicts, isUnmet, type Check } from '@ci-tools/tools';
import { enter } from '../enter';
import type { Context, StepResult } from '../step';
import { Checkers } from './checkers';
import { installUnmet } from './install';
import { pathAdvice } from './install/path-advice';
import { namesAnything, planCheck, type CheckValues } from './plan';
import { presentCheck, type Survey } from './present';

/** What only the CLI does: it also reads the workflows. */
export interface LocalOptions {
  readonly filter: JobFilter;
  readonly allowEmpty: boolean;
}

export async function runRequireTools(
  values: CheckValues,
  context: Context,
  local?: LocalOptions,
): Promise<StepResult> {
  const project = enter(context.machine, values['working-directory']);
  const platform = await detectPlatform(project.machine);
  context.progress('Checking…');
  try {
    let survey = await surveyOnce(values, project, platform, local);
    if (survey.checks.length === 0 && !survey.usesActions && !local?.allowEmpty) {
      const where = local
        ? 'no ci-tools.yml, workflow step or version file asks for any. Run "ci-tools init" to start one'
        : 'neither ci-tools.yml nor a version file asks for any. Is the repository checked out';
      throw new InputError(
        [...survey.warnings, `There is nothing to check: no tools were named, and ${where}${local ? '.' : '?'}`].join(
          ' ',
        ),
      );
    }
    const { install, token, config } = values;
    context.progress(null);
    const { installs, folders } =
      install && install !== 'false'
        ? await installUnmet(survey.checks, { how: install, token, config, project, platform }, context)
        : { installs: [], folders: [] };
    // The verdict is what is really there afterwards, whatever the installer claimed.
    if (installs.some(({ method }) => method !== null)) {
      const widened = enter(prependPath(context.machine, folders), values['working-directory']);
      survey = await surveyOnce(values, widened, platform, local);
      const advice = local ? pathAdvice(installs, project.machine) : [];
      survey = { ...survey, cached: [...survey.cached, ...folders], notes: [...survey.notes, ...advice] };
    }

    const unplaced = !local && survey.checks.some(({ requirement, result }) => isUnmet(result) && !requirement.source);
    const places =
      unplaced && project.machine.env.GITHUB_WORKFLOW_REF
        ? await (await import('./locate')).locateInWorkflow(values, project, platform)
        : null;
    return presentCheck({ ...survey, installs, platform, places, failOnError: values['fail-on-error'] });
  } finally {
    context.progress(null);
  }
}

async function surveyOnce(
  values: CheckValues,
  project: Project,
  platform: Platform,
  local?: LocalOptions,
): Promise<Survey & { usesActions: boolean }> {
  const checkers = new Checkers(platform);
  const plan = await planCheck(values, project, platform);
  const { workflow = null, job = null, matrix = [] } = local?.filter ?? {};
  const narrowed = workflow !== null || job !== null || matrix.length > 0;
  const readsWorkflows = local && (narrowed || (!namesAnything(values) && !values.config));
  const [own, jobs] = await Promise.all([
    checkers.check(plan, values.timeout),
    readsWorkflows
      ? import('./workflows').then(({ checkWorkflows }) =>
          checkWorkflows(project, local.filter, { machine: project.machine, checkers, timeoutMs: values.timeout }),
        )
      : null,
  ]);

  // A workflow's step with no inputs reads the same config again, and two jobs may share a composite action.
  const owners = new Map<Check, number>();
  const seen = new Set<string>();
  for (const [owner, checks] of [own, ...(jobs?.checks ?? [])].entries()) {
    for (const check of checks) {
      const key = JSON.stringify(check.result);
      if (owner === 0 || !seen.has(key)) owners.set(check, owner);
      seen.add(key);
    }
  }
  // Two jobs run on two machines, so they cannot conflict with each other.
  const together = (a: Check, b: Check) => [owners.get(b), 0].includes(owners.get(a)) || owners.get(b) === 0;
  return {
    ...findConflicts([...owners.keys()], together),
    machine: plan.machine,
    cached: plan.cached,
    notes: jobs?.notes ?? [],
    warnings: jobs?.warnings ?? [],
    usesActions: (jobs?.checks.length ?? 0) > 0,
  };
}
