import { findProgram, pathsOf, readSmallText, type CommandLine, type Machine } from '@ci-tools/process';
import { outputOf, recognise } from './diagnose';
import { shown, type Fault } from './fault';
import { headerOf } from './foreign';

/** Only the system's own loader is trusted to list a program's libraries without running it. */
const SYSTEM_LOADER = /^(?:\/usr)?\/lib(?:32|64)?\/ld[\w.-]*\.so\.\d$/;

/** What is learnt of a program that must not be run. `target` is the real path of what it stands for, if it is a shim. */
export interface Witnessed {
  readonly fault: Fault | null;
  readonly target?: string;
}

/** Asks the loader, or the version manager, that would start the program. */
export async function withoutRunning(machine: Machine, path: string, timeoutMs: number): Promise<Witnessed> {
  const command = witnessFor(machine, path);
  const captured = command && (await machine.capture(command, { timeoutMs }));
  if (!command || captured?.ending !== 'exited') return { fault: null };
  const name = shown(machine, path);
  const fault = recognise(name, outputOf(captured));
  if (fault || command.args[0] !== 'which') return { fault };
  if (captured.code === 0) return { fault, target: machine.files.realPath(captured.stdout.trim()) ?? undefined };
  const manager = pathsOf(machine).basename(command.program);
  const message = `${name} is a ${manager} shim with nothing behind it.`;
  return { fault: { cause: 'stub', message, hint: `Install it with ${manager}, or select a version that has it.` } };
}

function witnessFor(machine: Machine, path: string): CommandLine | null {
  const paths = pathsOf(machine);
  const real = machine.files.realPath(path) ?? path;
  const which = (program: string | null) => (program ? { program, args: ['which', paths.basename(path)] } : null);
  if (real !== path && ['mise', 'rustup'].includes(paths.basename(real))) return which(real);

  const header = headerOf(machine, path);
  if (header?.format === 'elf' && machine.platform === 'linux' && SYSTEM_LOADER.test(header.loader ?? '')) {
    // The real path, because $ORIGIN is relative to it.
    return { program: header.loader ?? '', args: ['--list', real] };
  }
  if (header?.format !== 'script' || paths.basename(paths.dirname(path)) !== 'shims') return null;
  const manager = /^exec "?((?:[^"\n]*\/)?(?:\w+env|asdf))"? exec /m.exec(
    readSmallText(machine.files, path) ?? '',
  )?.[1];
  return which(manager ? findProgram(machine, manager) : null);
}
