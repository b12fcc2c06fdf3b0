import type { Platform } from '@ci-tools/platform';
import { getVariable, pathsOf, withVariables, type Machine } from '@ci-tools/process';
import type { OurStep } from '@ci-tools/project';
import { didYouMean, quote, refuse } from '@ci-tools/text';
import { toolRequirement, type Requirement } from '@ci-tools/tools';
import { enter } from '../enter';
import { parseInputs, type Given, type Inputs } from '../inputs';
import { planCheck, type CheckValues, type Plan } from './plan';
import { checkInputs } from './inputs';
import { whyUnknown } from './unknowns';

const PATH_INPUTS = ['config', 'working-directory', 'version-files'];
const ENTRY_INPUTS = ['tools', 'optional-tools', 'libraries', 'required-env'];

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

/** What a workflow's require-tools step asks of this machine. Its `install` is never acted on. */
export async function planWorkflowStep(
  step: OurStep,
  machine: Machine,
  platform: Platform,
): Promise<{ plan: Plan; values: CheckValues }> {
  const absent = absentPath(step, machine);
  const obstacle = obstacleTo(step, PATH_INPUTS) ?? absent;
  // A list keeps the entries that are known. Any other input is taken whole or not at all.
  const vague = [...step.inputs]
    .filter(([name, { unknowns }]) => unknowns.length > 0 && !ENTRY_INPUTS.includes(name))
    .map(([name]) => name);
  const values = parseInputs(
    checkInputs,
    givenBy(step, checkInputs, [...vague, 'install', ...(obstacle ? PATH_INPUTS : [])]),
  );
  const plan = await planCheck(values, enter(machine, values['working-directory']), platform);

  const here = withVariables(plan.machine, step.env);
  const requirements = plan.requirements.map((requirement): Requirement => {
    const skip = requirement.skip ?? obstacle ?? undefined;
    return requirement.kind === 'env'
      ? { ...requirement, env: here.env, skip: skip ?? whyNotChecked(step, here, requirement.name) }
      : { ...requirement, skip };
  });
  const standIn =
    obstacle && requirements.length === 0 ? [toolRequirement(step.name, { source: step.place, skip: obstacle })] : [];
  return { plan: { ...plan, requirements: [...requirements, ...standIn] }, values };
}

/** In a job, a checkout into a folder or an earlier step may have put there what is not here. */
export function absentPath(step: OurStep, machine: Machine): string | null {
  const [folder = '.', config = '.'] = ['working-directory', 'config'].map(
    (name) => step.inputs.get(name)?.text.trim() || undefined,
  );
  const exists = (...parts: string[]) => machine.files.stat(pathsOf(machine).resolve(machine.cwd, ...parts)) !== null;
  const absent = exists(folder) ? (exists(folder, config) ? null : config) : folder;
  return absent && `Its step needs ${absent}, which is not here. An earlier step may create it.`;
}

function whyNotChecked(step: OurStep, machine: Machine, name: string): string | undefined {
  const reason = step.unknownEnv.get(name);
  if (reason) return whyUnknown(reason);
  return /^(?:CI$|GITHUB_|RUNNER_)/.test(name) && !getVariable(machine, name)
    ? whyUnknown(`${name} is set on the runner`)
    : undefined;
}
