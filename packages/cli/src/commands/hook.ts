import { installHook, uninstallHook } from '@ci-tools/project';
import { enter, oneOf, taking, workingDirectory, type Context, type Given, type StepResult } from '@ci-tools/steps';
import { InputError } from '@ci-tools/text';
import { operand, type Command } from './command';

export const command: Command = {
  name: 'hook',
  summary: 'Add "ci-tools check" to the pre-push hook, or take it out again.',
  usage: 'install|uninstall',
  examples: ['ci-tools hook install', 'ci-tools hook uninstall'],
  argument: (_, { index }) => (index === 0 ? 'action' : null),
  ...taking({ 'working-directory': workingDirectory, action: operand() }, (values, context) =>
    runHook(values.action, values['working-directory'], context),
  ),
};

const SAID = {
  created: 'now runs "ci-tools check" before each push.',
  added: 'now runs "ci-tools check" first, and then what it did before.',
  updated: 'was brought up to date.',
  unchanged: 'already runs "ci-tools check".',
  removed: 'no longer runs "ci-tools check".',
  absent: 'has nothing of ours to remove.',
};

async function runHook(action: Given | null, directory: readonly Given[], context: Context): Promise<StepResult> {
  if (!action) throw new InputError('Say which: "ci-tools hook install" or "ci-tools hook uninstall".');
  const installing = oneOf(action, ['install', 'uninstall']) === 'install';
  const project = enter(context.machine, directory);
  const { path, change } = await (installing ? installHook(project, context.script) : uninstallHook(project));
  const name = project.nameOf(path);
  const text = `${name.startsWith('..') ? path : name} ${SAID[change]}`;
  return {
    exitStatus: 0,
    json: { schema: 1, ok: true, path, change },
    report: { blocks: [{ kind: 'verdict', tone: 'good', text }] },
  };
}
