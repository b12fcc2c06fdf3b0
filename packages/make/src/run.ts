import { detectPlatform } from '@ci-tools/platform';
import { getVariable, supervise, withVariables, type Machine, type Output, type Supervised } from '@ci-tools/process';
import { reasonOf } from '@ci-tools/text';
import type { Range } from '@ci-tools/tools';
import { buildArguments, readRequest, type MakeOptions } from './arguments';
import { conclude, NO_CONCLUSION } from './conclusion';
import type { Cause } from './failure';
import { findMake, type Make, type Obstacle } from './find-make';
import { LogFile } from './log-file';
import { BuildReader } from './log/reader';
import type { MakeResult, Outcome } from './result';
import { secretsOf } from './secrets';

export interface RunOptions extends MakeOptions {
  readonly program: string | null;
  readonly version: Range | null;
  /** For all attempts together. */
  readonly timeoutMs: number | null;
  readonly attempts: number;
  readonly logFile: string | null;
  readonly workspace: string;
  /** The runner's variables that the build does not get. */
  readonly withheld: readonly string[];
  readonly output: Output;
  readonly cancel: AbortSignal;
  /** Told between two attempts. */
  onRetry(message: string): void;
}

const RETRIED: readonly Cause[] = ['recipe-failed', 'command-not-found', 'killed'];

/** Runs make in the machine's `cwd`, and explains how it ended. */
export async function runMake(base: Machine, options: RunOptions): Promise<MakeResult> {
  // Makefiles read $(PWD), which a shell sets when it changes folder.
  const stale = base.platform !== 'win32' && base.files.realPath(base.env.PWD ?? '') !== base.files.realPath(base.cwd);
  const machine = stale ? withVariables(base, { PWD: base.cwd }) : base;
  const platform = await detectPlatform(machine);
  const { make, obstacle } = await findMake(machine, platform, options.program, options.version);
  if (obstacle) return notStarted(make, [make?.name ?? options.program ?? 'make'], obstacle);

  const { args, notices } = buildArguments(make, options, platform.cpus ?? 1);
  const request = readRequest(args, getVariable(machine, 'MAKEFLAGS'));
  const secrets = secretsOf(args, machine.env);
  const command = [make.name, ...secrets.args];
  const logFile = options.logFile === null ? null : new LogFile(options.logFile);
  // Loading `performance` would take 2 ms.
  const began = process.uptime();
  const elapsedMs = () => (process.uptime() - began) * 1000;

  for (let attempts = 1; ; attempts++) {
    const reader = new BuildReader();
    const write: Output['write'] = (stream, chunk, burst) => {
      const pending = options.output.write(stream, chunk, burst);
      logFile?.write(chunk);
      reader.push(stream, chunk, burst);
      return pending;
    };
    const timeoutMs = options.timeoutMs === null ? null : Math.max(1, options.timeoutMs - elapsedMs());
    // A log file would get the colours and redraws that are meant for a terminal.
    const output = { merged: options.output.merged, isTerminal: options.output.isTerminal && !logFile, write };
    const ended = await supervise(
      machine,
      { program: make.path, args },
      { name: make.name, output, timeoutMs, cancel: options.cancel },
    );
    const durationMs = Math.round(elapsedMs());

    // Plain make would have failed on this too: its recipes would have been the ones that could not write.
    const lost = ended.stopped ? null : options.output.failure();
    const outcome = lost ? 'failed' : outcomeOf(ended, request.question, make);
    const setting = { machine, platform, workspace: options.workspace, request, secrets, withheld: options.withheld };
    const conclusion = await conclude(reader.end(), setting, { make, outcome, exit: ended.exit, lost });
    const { failures } = conclusion;
    const retry =
      outcome === 'failed' &&
      ended.exit.ending === 'exited' &&
      failures.every(({ failure }) => RETRIED.includes(failure.cause));
    if (retry && attempts < options.attempts && !options.cancel.aborted) {
      options.onRetry(
        `Attempt ${attempts} of ${options.attempts} failed. ${failures[0]?.failure.message ?? ''} Trying again.`,
      );
      continue;
    }

    logFile?.close();
    const { exit } = ended;
    if (exit.ending === 'not-started') {
      const message = `${make.path} could not be started: ${reasonOf({ code: exit.error, message: exit.error })}.`;
      return notStarted(make, command, { reason: 'cannot-run', message, hint: 'Check the program and its arguments.' });
    }
    const logProblems = logFile?.problem ? [{ message: logFile.problem, place: null }] : [];
    return {
      ...conclusion,
      outcome,
      exitCode: exit.ending === 'exited' ? exit.code : null,
      signal:
        outcome === 'cancelled' ? String(options.cancel.reason) : exit.ending === 'signalled' ? exit.signal : null,
      durationMs,
      attempts,
      make,
      command,
      obstacle: null,
      running: ended.running.map(secrets.hideInName),
      notices: [...notices, ...conclusion.notices],
      warnings: [...conclusion.warnings, ...logProblems],
    };
  }
}

/** From how make ended, and from nothing that it printed. */
function outcomeOf({ exit, stopped }: Supervised, question: boolean, make: Make): Outcome {
  if (stopped) return stopped;
  if (exit.ending !== 'exited') return 'failed';
  if (exit.code === 0) return 'success';
  return question && exit.code === (make.flavor === 'nmake' ? 255 : 1) ? 'out-of-date' : 'failed';
}

function notStarted(make: Make | null, command: readonly string[], obstacle: Obstacle): MakeResult {
  return {
    outcome: 'not-started',
    exitCode: null,
    signal: null,
    durationMs: 0,
    attempts: 0,
    make,
    command,
    obstacle,
    running: [],
    ...NO_CONCLUSION,
  };
}
