import { cachedFolders } from '@ci-tools/install';
import { pathsOf } from '@ci-tools/process';
import { assertNever, quoteForShell, refuse, textAt, type Shell } from '@ci-tools/text';
import type { Values } from '../inputs';
import { runSetupPlatform } from '../setup-platform/run';
import type { Context, StepResult } from '../step';
import type { platformCommandInputs } from './commands';

export async function runPlatformCommand(
  values: Values<typeof platformCommandInputs>,
  context: Context,
): Promise<StepResult> {
  if (values.get && values.shell) refuse(textAt('', '--get'), 'it cannot be combined with --shell.');
  const { result, remarks, platform, config } = await runSetupPlatform(values, context);
  if (!values.get && !values.shell) return result;

  const forScript = (lines: string[]): StepResult => ({
    ...result,
    report: { blocks: remarks },
    data: result.json.ok ? lines.map((line) => `${line}\n`).join('') : '',
  });
  if (!values.shell) return forScript([result.outputs?.[values.get ?? ''] ?? '']);
  const { shell } = values;
  const folders = cachedFolders(context.machine, platform, config?.tools ?? []);
  return forScript([
    ...Object.entries(result.env ?? {}).map(([name, value]) => assignment(shell, name, value)),
    ...folders.reverse().map((folder) => pathAddition(shell, folder, pathsOf(context.machine).delimiter)),
  ]);
}

function assignment(shell: Shell, name: string, value: string): string {
  const word = quoteForShell(value, shell);
  return { sh: `export ${name}=${word}`, fish: `set -gx ${name} ${word};`, pwsh: `$env:${name} = ${word};` }[shell];
}

function pathAddition(shell: Shell, folder: string, delimiter: string): string {
  // Git Bash's PATH is separated by colons, so it spells C:\tools as /c/tools.
  const posix = folder.replace(
    /^([a-z]):\\(.*)/i,
    (_, drive: string, rest: string) => `/${drive.toLowerCase()}/${rest.replaceAll('\\', '/')}`,
  );
  switch (shell) {
    case 'sh':
      return `export PATH=${quoteForShell(posix)}:"$PATH"`;
    case 'fish':
      return `set -gx PATH ${quoteForShell(posix, shell)} $PATH;`;
    case 'pwsh':
      return `$env:PATH = ${quoteForShell(folder + delimiter, shell)} + $env:PATH;`;
    default:
      return assertNever(shell);
  }
}
