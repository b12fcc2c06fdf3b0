import { detectPlatform } from '@ci-tools/platform';
import { prependPath } from '@ci-tools/process';
import { isUnmet } from '@ci-tools/tools';
import { enter } from '../enter';
import type { Context, StepResult } from '../step';
import { installUnmet } from './install';
import { pathAdvice } from './install/path-advice';
import { isOnlyAdvice } from './judged';
import type { CheckValues } from './plan';
import { presentCheck } from './present';
import { surveyOnce, type LocalOptions } from './survey';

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
    const { install, token, config } = values;
    context.progress(null);
    // A guess that is folded away, or that nobody asked for, is no reason to change the machine.
    const { onlyWarns } = survey;
    const wanted = survey.checks.filter((check) => !isOnlyAdvice(check) || (!onlyWarns && check.need === 'test'));
    const { installs, folders } =
      install && install !== 'false'
        ? await installUnmet(wanted, { how: install, token, config, project, platform }, context)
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
