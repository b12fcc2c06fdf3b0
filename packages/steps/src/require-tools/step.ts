import { taking, type Step } from '../step';
import { checkInputs } from './inputs';

export const requireTools: Step = {
  action: 'require-tools',
  title: 'Require tools',
  description: 'Check that every tool is there, runs and has the right version, and say why not and what to do.',
  branding: { icon: 'check-circle', color: 'green' },
  outputs: {
    ok: '`true` if everything required is met.',
    missing: 'The names of the required things that are not met, separated by spaces.',
    paths: "A JSON object of each usable tool's path, by name.",
    versions: 'A JSON object of each version that was read, by name.',
    json: 'Every result, as one JSON document.',
  },
  onBadInput: { exitStatus: 2, outputs: { ok: 'false' } },
  ...taking(checkInputs, async (values, context) => (await import('./run')).runRequireTools(values, context)),
};
