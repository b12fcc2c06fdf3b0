import { FACTS } from '@ci-tools/platform';
import { taking, type Step } from '../step';
import { platformInputs } from './inputs';
import { runSetupPlatform } from './run';

export const setupPlatform: Step = {
  action: 'setup-platform',
  title: 'Set up platform',
  description: 'Say what machine this is, stop on an unsupported one, and set variables for each platform.',
  branding: { icon: 'cpu', color: 'blue' },
  outputs: {
    ...Object.fromEntries(Object.entries(FACTS).map(([name, { description }]) => [name, description])),
    json: 'All of it as one JSON document.',
  },
  onBadInput: { exitStatus: 2 },
  ...taking(platformInputs, async (values, context) => (await runSetupPlatform(values, context)).result),
};
