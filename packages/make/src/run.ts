import { detectPlatform } from '@ci-tools/platform';
import { getVariable, withVariables, type Machine, type Output } from '@ci-tools/process';
import { reasonOf } from '@ci-tools/text';
import type { Range } from '@ci-tools/tools';
import { buildArguments, readRequest, type MakeOptions } from './arguments';
import { NO_CONCLUSION } from './conclusion';
import type { Cause } from './failure';
import { findMake, type Make, type Obstacle } from './find-make';
import { LogFile } from './log-file';
import type { MakeResult } from './result';
import { attempt, type Attempt, type Build } from './run/attempt';
import { secretsOf } from './secrets';

export interface RunOptions extends MakeOptions {
  readonly program: string | null;
  readonly version: Range | null;
  /** For all attempts together. */
  readonly timeoutMs: number | null;
  readonly attempts: number;
  readonly logFile: string | null;
  readonly profile: boolean;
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
  const { workspace, withheld, output, cancel, profile } = options;
  const setting = { machine, platform, workspace, request, secrets, withheld };
  const last = await attemptUntilDone({ setting, make, args, output, logFile, cancel, profile }, options);
  logFile?.close();

  const { outcome, ended, conclusion } = last;
  const { exit } = ended;
  if (exit.ending === 'not-started') {
    const message = `${make.path} could not be started: ${reasonOf({ code: exit.error, message: exit.error })}.`;
    return notStarted(make, command, { reason: 'cannot-run', message, hint: 'Check the program and its arguments.' });
  }
  const ownSignal = exit.ending === 'signalled' ? exit.signal : null;
  const logProblems = logFile?.problem ? [{ message: logFile.problem, place: null }] : [];
  return {
    ...conclusion,
    outcome,
    exitCode: exit.ending === 'exited' ? exit.code : null,
    signal: outcome === 'cancelled' ? String(cancel.reason) : ownSignal,
    durationMs: last.durationMs,
    attempts: last.attempts,
    make,
    command,
    obstacle: null,
    running: ended.running.map(secrets.hideInName),
    notices: [...notices, ...conclusion.notices],
    warnings: [...conclusion.warnings, ...logProblems],
    profile: last.profiler?.result(),
  };
}

/** The last attempt, with the count and the time of them all. */
async function attemptUntilDone(build: Build, options: RunOptions) {
  // Loading `performance` would take 2 ms.
  const began = process.uptime();
  for (let attempts = 1; ; attempts++) {
    const elapsedMs = (process.uptime() - began) * 1000;
    const last = await attempt(build, options.timeoutMs === null ? null : Math.max(1, options.timeoutMs - elapsedMs));
    const isDone = attempts >= options.attempts || options.cancel.aborted || !mayPassNextTime(last);
    if (isDone) return { ...last, attempts, durationMs: Math.round((last.endedAt - began) * 1000) };
    const why = last.conclusion.failures[0]?.failure.message ?? '';
    options.onRetry(`Attempt ${attempts} of ${options.attempts} failed. ${why} Trying again.`);
  }
}

function mayPassNextTime({ outcome, ended, conclusion }: Attempt): boolean {
  const isRecipesFault = conclusion.failures.every(({ failure }) => RETRIED.includes(failure.cause));
  return outcome === 'failed' && ended.exit.ending === 'exited' && isRecipesFault;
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
