import path from 'node:path';
import { getVariable } from './environment';
import type { CommandLine, Machine } from './machine';

export interface Invocation extends CommandLine {
  /** The arguments are already quoted, and must reach Windows unchanged. */
  readonly verbatim: boolean;
}

/** A program of Windows' own, by a path that neither PATH nor the current directory can redirect. */
export function windowsProgram(machine: Machine, name: string): string {
  return path.win32.join(getVariable(machine, 'SystemRoot') ?? 'C:\\Windows', 'System32', name);
}

/** What to hand to the OS. Windows starts a `.cmd` or `.bat` file only through cmd.exe, which has its own quoting. */
export function invocationOf(machine: Machine, command: CommandLine): Invocation {
  if (machine.platform !== 'win32' || !/\.(?:cmd|bat)$/i.test(command.program)) return { ...command, verbatim: false };
  if (command.args.some((argument) => /[\r\n]/.test(argument))) {
    throw new Error('cmd.exe cannot pass an argument that holds a line break');
  }
  const escape = getVariable(machine, 'WINECONFIGDIR') ? escapePercentForWine : escapePercent;
  const line = [`"${escapePercent(command.program)}"`, ...command.args.map(quoteForBatch).map(escape)].join(' ');
  return {
    program: windowsProgram(machine, 'cmd.exe'),
    args: ['/d', '/e:on', '/v:off', '/s', '/c', `"${line}"`],
    verbatim: true,
  };
}

/**
 * A batch file's arguments are parsed twice: on the command line, and again where it expands `%1` or `%*`. Carets
 * survive only the first pass. Quotes survive both, provided that an inner quote is doubled and so never ends them.
 */
function quoteForBatch(argument: string): string {
  if (/^[\w./:@+\\-]+$/.test(argument)) return argument;
  const doubled = argument.replace(/\\+|"/g, (run, offset: number) =>
    run === '"' || ['"', ''].includes(argument.charAt(offset + run.length)) ? run + run : run,
  );
  return `"${doubled}"`;
}

/** Quotes do not stop `%NAME%`. An empty slice of `%cd%` after each `%` keeps cmd.exe from seeing a name. */
function escapePercent(text: string): string {
  return text.replaceAll('%', '%%cd:~,%');
}

/** Wine's cmd.exe expands what `%*` gave once more, so each `%` is doubled, and a quote is put into each name. */
function escapePercentForWine(text: string): string {
  return text.replaceAll('%', '%%').replace(/(?<=%\w+)%%/g, '"%%"');
}
