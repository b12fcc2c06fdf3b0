import { FACTS } from '@ci-tools/platform';
import { didYouMean, quote, refuse, SHELLS } from '@ci-tools/text';
import { config, list, oneOf, single, text, toggle, workingDirectory, type Given } from '../inputs';
import { makeRun } from '../make-run/step';
import { checkInputs, requireTools } from '../require-tools/step';
import { platformInputs, setupPlatform } from '../setup-platform/step';
import { taking, type Runnable } from '../step';
import { runPlatformCommand } from './platform';

/** A command of the CLI: a step with a few flags more, or something that only makes sense on a laptop. */
export interface Command extends Runnable {
  readonly name: string;
  readonly summary: string;
  /** Its arguments, as `--help` shows them. */
  readonly usage: string;
  readonly examples: readonly string[];
  /** The input that takes an argument; null if there is no room for it. Such an input need not be a flag. */
  readonly argument?: (
    word: string,
    position: { readonly index: number; readonly afterDashes: boolean },
  ) => string | null;
  /** Its first argument starts another program's command line. */
  readonly wraps?: true;
  /** stdout is its child's, so its own report goes to stderr. */
  readonly yieldsStdout?: true;
}

/** An input that is given only as an argument. Having no description keeps it out of the flags. */
const operand = () => text('', '');
const usual = { exitStatus: 2 };

const narrowing = {
  workflow: text('FILE', 'Only this workflow, by its file or its name.'),
  matrix: list('KEY=VALUE', 'Only the matrix combinations with this value.', (value) => [value]),
};

function readFact(value: Given): string {
  const name = value.text.trim();
  const found = Object.entries(FACTS).find(([output, { key }]) => output === name || key === name);
  return (
    found?.[0] ??
    refuse(
      value,
      `there is no fact ${quote(name)}.${didYouMean(name, Object.keys(FACTS)) || ' "ci-tools platform" lists them.'}`,
    )
  );
}

export const platformCommandInputs = {
  ...platformInputs,
  get: single('NAME', 'Print one fact and nothing else.', readFact),
  shell: single('SHELL', 'Print the variables for `sh`, `fish` or `pwsh` to evaluate.', (value) =>
    oneOf(value, SHELLS),
  ),
};

export const COMMANDS: readonly Command[] = [
  {
    name: 'check',
    summary: requireTools.description,
    usage: '[REQUIREMENT...]',
    examples: [
      'ci-tools check',
      "ci-tools check 'git>=2.30' make 'node>=20'",
      'ci-tools check --job test --matrix node=22',
      'ci-tools check --install download',
    ],
    argument: () => 'arguments',
    onBadInput: usual,
    ...taking(
      {
        ...checkInputs,
        ...narrowing,
        job: text('JOB', 'Only this job, by its ID or its name.'),
        'allow-empty': toggle('Pass when the repository asks for nothing.'),
        arguments: list('', '', (value) => [value]),
      },
      async (values, context) => (await import('./check')).runCheckCommand(values, context),
    ),
  },
  {
    name: 'make',
    summary: makeRun.description,
    usage: '[TARGET...] [NAME=VALUE...] [-- MAKE-ARGUMENT...]',
    examples: [
      'ci-tools make test',
      'ci-tools make -C lib -j auto all CC=clang',
      'ci-tools make --timeout 10m --attempts 2 test',
      'ci-tools make all -- --always-make',
    ],
    argument: (word, { afterDashes }) => (afterDashes ? 'args' : word.includes('=') ? 'variables' : 'targets'),
    yieldsStdout: true,
    onBadInput: makeRun.onBadInput,
    inputs: makeRun.inputs,
    run: (given, context) => makeRun.run(given, context),
  },
  {
    name: 'platform',
    summary: setupPlatform.description,
    usage: '',
    examples: [
      'ci-tools platform',
      'ci-tools platform --get triple',
      "ci-tools platform --supported 'linux macos'",
      'eval "$(ci-tools platform --shell sh --export)"',
    ],
    onBadInput: usual,
    ...taking(platformCommandInputs, runPlatformCommand),
  },
  {
    name: 'exec',
    summary:
      "Check that this machine is supported, and run a command with its platform's variables and the downloaded tools.",
    usage: '-- COMMAND [ARGUMENT...]',
    examples: [
      'ci-tools exec -- cargo build --release',
      'ci-tools exec --supported linux --export -- printenv PLATFORM_ID',
    ],
    argument: () => 'command',
    wraps: true,
    yieldsStdout: true,
    onBadInput: { exitStatus: 125 },
    inputs: platformInputs,
    run: async (given, context) => (await import('./exec')).runExec(given, context),
  },
  {
    name: 'run',
    summary: "Replay a workflow job's setup-platform, require-tools and make-run steps here.",
    usage: 'JOB',
    examples: ['ci-tools run test', 'ci-tools run test --workflow ci.yml --matrix node=22'],
    argument: (_, { index }) => (index === 0 ? 'job' : null),
    yieldsStdout: true,
    onBadInput: usual,
    ...taking({ ...narrowing, 'working-directory': workingDirectory, job: operand() }, async (values, context) =>
      (await import('./replay')).replayJob(values, values['working-directory'], context),
    ),
  },
  {
    name: 'init',
    summary: 'Write a ci-tools.yml from the version files and the Makefile, and print the workflow steps to paste.',
    usage: '',
    examples: ['ci-tools init'],
    onBadInput: usual,
    ...taking({ 'working-directory': workingDirectory }, async (values, context) =>
      (await import('./init')).runInit(values['working-directory'], context),
    ),
  },
  {
    name: 'hook',
    summary: 'Add "ci-tools check" to the pre-push hook, or take it out again.',
    usage: 'install|uninstall',
    examples: ['ci-tools hook install', 'ci-tools hook uninstall'],
    argument: (_, { index }) => (index === 0 ? 'action' : null),
    onBadInput: usual,
    ...taking({ 'working-directory': workingDirectory, action: operand() }, async (values, context) =>
      (await import('./hook')).runHook(values.action, values['working-directory'], context),
    ),
  },
  {
    name: 'pin',
    summary: "Download each platform's file and write its checksum into ci-tools.yml.",
    usage: '[TOOL...]',
    examples: ['ci-tools pin', 'ci-tools pin gen'],
    argument: () => 'tools',
    onBadInput: usual,
    ...taking(
      { config, 'working-directory': workingDirectory, tools: list('', '', (value) => [value]) },
      async (values, context) => (await import('./pin')).runPin(values, context),
    ),
  },
];
