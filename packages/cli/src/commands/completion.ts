import { oneOf, taking, text, type Context, type Given, type StepResult } from '@ci-tools/steps';
import { InputError } from '@ci-tools/text';
import { operand, type Command } from './command';
import { answerFor, SCRIPTS, SHELLS } from './completion/shells';
import { suggest, type Catalog } from './completion/suggest';

/** `catalog` is handed in, since this command is one of those that it lists. */
export const completionOf = (catalog: Catalog): Command => ({
  name: 'completion',
  summary: 'Print the script that completes commands, flags, tools, jobs and make targets in a shell.',
  usage: SHELLS.join('|'),
  examples: [
    'ci-tools completion bash',
    'ci-tools completion zsh',
    'ci-tools completion fish',
    'ci-tools completion pwsh',
  ],
  argument: (_, { index }) => (index === 0 ? 'shell' : null),
  ...taking(
    { line: text('TEXT', 'Print what can come next on this command line. The script calls this.'), shell: operand() },
    (values, context) => runCompletion(values.shell, values.line, context, catalog),
  ),
});

async function runCompletion(
  name: Given | null,
  line: Given | null,
  context: Context,
  catalog: Catalog,
): Promise<StepResult> {
  if (!name) throw new InputError(`A shell is needed: ci-tools completion ${SHELLS.join('|')}`);
  const shell = oneOf(name, SHELLS);
  const data = line ? answerFor(shell, await suggest(line.text, context.machine, catalog)) : SCRIPTS[shell].trimStart();
  return { exitStatus: 0, json: { schema: 1, ok: true, shell, text: data }, report: null, data };
}
