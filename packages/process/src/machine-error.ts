/** This machine keeps us from working, so nothing can be said about its tools. Hosts show the message and no trace. */
export class MachineError extends Error {
  override readonly name = 'MachineError';
}

const SHORTAGES: ReadonlyMap<string, string> = new Map([
  ['EMFILE', 'ci-tools ran out of file descriptors. Raise the limit with "ulimit -n".'],
  ['ENFILE', 'The system has run out of file descriptors.'],
  ['EAGAIN', 'No more processes can be started. Raise the limit with "ulimit -u", or the container\'s.'],
  ['ENOMEM', 'There is not enough memory to start a program.'],
]);

/** The error for a system call's `code`, if that means that a resource has run out. */
export function shortageOf(code: string | undefined): MachineError | null {
  const message = SHORTAGES.get(code ?? '');
  return message ? new MachineError(message) : null;
}

/** `error` as the machine's fault, if it is. Node itself runs short when it loads one of our files. */
export function asMachineError(error: unknown): MachineError | null {
  return error instanceof MachineError ? error : shortageOf((error as NodeJS.ErrnoException | null)?.code);
}
