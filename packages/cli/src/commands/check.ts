import { pathsOf } from '@ci-tools/process';
import {
  checkInputs,
  compareWithBaseline,
  enter,
  requireTools,
  runRequireTools,
  taking,
  text,
  toggle,
  type CheckValues,
  type Context,
  type Given,
  type StepResult,
} from '@ci-tools/steps';
import { textAt } from '@ci-tools/text';
import { narrowing, operands, type Command } from './command';

export const command: Command = {
  name: 'check',
  summary: requireTools.description,
  usage: '[REQUIREMENT...]',
  examples: [
    'ci-tools check',
    "ci-tools check 'git>=2.30' make 'node>=20'",
    'ci-tools check --job test --matrix node=22',
    'ci-tools check --target docs',
    'ci-tools check --install download',
  ],
  argument: () => 'arguments',
  ...taking(
    {
      ...checkInputs,
      ...narrowing,
      job: text('JOB', 'Require all that this job uses, by its ID or its name.'),
      target: text('TARGET', 'Require all that this make target uses.'),
      'allow-empty': toggle('Pass when the repository asks for nothing.'),
      baseline: text('FILE', 'Also say how this machine differs from the build that wrote this baseline.'),
      arguments: operands(),
    },
    runCheckCommand,
  ),
};

interface Extras {
  readonly workflow: Given | null;
  readonly job: Given | null;
  readonly target: Given | null;
  readonly matrix: readonly Given[];
  readonly 'allow-empty': boolean;
  readonly baseline: Given | null;
  readonly arguments: readonly Given[];
}

async function runCheckCommand(values: CheckValues & Extras, context: Context): Promise<StepResult> {
  const project = enter(context.machine, values['working-directory']);
  // The shell has taken the quotes off a path with spaces in it, so they are put back.
  const requoted = values.arguments.map(({ text }) => {
    const [, path = '', range = ''] = /^(.*?)(\s*[<>=^].*|\s+[\d.]+)?$/s.exec(text.slice(0, 8192)) ?? [];
    const looksLikePath = /^\.{1,2}[\\/]/.test(path) || pathsOf(project.machine).isAbsolute(path);
    const isOne = looksLikePath ? !/\s\.{0,2}[\\/]/.test(path) && /\s\S*[\\/]/.test(path) : false;
    const exists = /[\\/]/.test(path) && project.machine.files.lstat(project.resolve(path)) !== null;
    return /[\s,']/.test(path) && !path.includes('"') && (exists || isOne) ? `"${path}" ${range}` : text;
  });
  // Joined into one line, so that `node '>=20'` is one requirement.
  const tools = requoted.length > 0 ? [textAt(requoted.join(' '), 'arguments'), ...values.tools] : values.tools;
  const { baseline } = values;
  const allowEmpty = values['allow-empty'] || baseline !== null;
  const checked = await runRequireTools({ ...values, tools }, context, {
    filter: values,
    target: values.target,
    allowEmpty,
  });
  return baseline ? compareWithBaseline(checked, project, project.resolve(baseline.text)) : checked;
}
