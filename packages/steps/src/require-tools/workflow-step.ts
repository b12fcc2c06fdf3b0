import type { Platform } from '@ci-tools/platform';
import { getVariable, withVariables, type Machine } from '@ci-tools/process';
import type { OurStep } from '@ci-tools/project';
import { didYouMean, quote, refuse } from '@ci-tools/text';
import { toolRequirement, type Requirement } from '@ci-tools/tools';
import { enter } from '../enter';
import { parseInputs, type Given, type Inputs } from '../inputs';
import { LISTS, planCheck, type CheckValues, type Plan } from './plan';
import { checkInputs } from './step';
import { unknownsOf, whyUnknown } from './unknowns';

/** A workflow step's `with`, as a host would hand it over; but for `ignored`, and for what is not known here. */
export function givenBy(step: OurStep, inputs: Inputs, ignored: readonly string[] = []): Map<string, Given[]> {
  for (const [name, value] of step.inputs) {
    if (!Object.hasOwn(inputs, name))
      refuse(
        { ...value, label: '' },
        `${step.action} has no input ${quote(name)}.${didYouMean(name, Object.keys(inputs))}`,
      );
  }
  return new Map([...step.inputs].filter(([name]) => !ignored.includes(name)).map(([name, value]) => [name, [value]]));
}

/** Why the step cannot be replayed here, if its condition or one of these inputs is unknown. */
export function obstacleTo(step: OurStep, needed: readonly string[]): string | null {
  if (typeof step.condition === 'string') return `Whether its step runs cannot be known here: ${step.condition}.`;
  const [unknown] = needed.flatMap((name) => step.inputs.get(name)?.unknowns ?? []);
  return unknown ? whyUnknown(unknown.reason) : null;
}

/**
 * What a workflow's require-tools step asks of this machine. Its `install` is never acted on. With `soften`, what
 * cannot fail the job is made optional.
 */
export async function planWorkflowStep(
  step: OurStep,
  machine: Machine,
  platform: Platform,
  soften = true,
): Promise<{ plan: Plan; values: CheckValues }> {
  const folder = step.inputs.get('working-directory');
  const absent =
    folder && unknownsOf(folder).length === 0 && !machine.files.stat(enter(machine, []).resolve(folder.text.trim()));
  const obstacle =
    obstacleTo(step, ['config', 'working-directory', 'version-files']) ??
    (absent ? `Its step works in ${folder.text.trim()}, which an earlier step must create.` : null);
  const vague = [...step.inputs]
    .filter(([name, value]) => !LISTS.slice(0, -1).some((each) => each === name) && value.unknowns.length > 0)
    .map(([name]) => name);
  const values = parseInputs(
    checkInputs,
    givenBy(step, checkInputs, [
      ...vague,
      'install',
      ...(absent ? ['working-directory', 'config', 'version-files'] : []),
    ]),
  );
  const project = enter(machine, values['working-directory']);
  const plan = await planCheck(values, project, platform);

  const tolerated = soften && (step.continueOnError || !values['fail-on-error']);
  const here = withVariables(plan.machine, step.env);
  const requirements = plan.requirements.map((requirement): Requirement => {
    const skip =
      requirement.skip ??
      obstacle ??
      (requirement.kind === 'env' ? whyNotChecked(step, here, requirement.name) : undefined);
    return {
      ...requirement,
      skip,
      optional: requirement.optional || tolerated,
      ...(requirement.kind === 'env' && { env: here.env }),
    };
  });
  const standIn =
    obstacle && requirements.length === 0 ? [toolRequirement(step.name, { source: step.place, skip: obstacle })] : [];
  return { plan: { ...plan, requirements: [...requirements, ...standIn] }, values };
}

function whyNotChecked(step: OurStep, machine: Machine, name: string): string | undefined {
  const reason = step.unknownEnv.get(name);
  if (reason) return whyUnknown(reason);
  return /^(?:CI$|GITHUB_|RUNNER_)/.test(name) && !getVariable(machine, name)
    ? whyUnknown(`${name} is set on the runner`)
    : undefined;
}
