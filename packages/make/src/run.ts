import { detectPlatform } from '@ci-tools/platform';
import { getVariable, supervise, withVariables, type Machine, type Output, type Supervised } from '@ci-tools/process';
import { countOf, quote, reasonOf } from '@ci-tools/text';
import type { Range } from '@ci-tools/tools';
import { buildArguments, readRequest, type MakeOptions } from './arguments';
import type { Explanation } from './explain/explain';
import { failureOf, type Cause } from './failure';
import { Site } from './explain/site';
import { findMake, type Make, type Obstacle } from './find-make';
import { LogFile } from './log-file';
import { LogReader, MOST_KEPT, type Log } from './log/reader';
import { lackingFeatures } from './makefile/features';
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
    const reader = new LogReader();
    const write: Output['write'] = (stream, chunk, burst) => {
      const pending = options.output.write(stream, chunk, burst);
      logFile?.write(chunk);
      reader.push(stream, chunk, burst);
      return pending;
    };
    const timeoutMs = options.timeoutMs === null ? null : Math.max(1, options.timeoutMs - elapsedMs());
    const output = { merged: options.output.merged, write };
    const ended = await supervise(
      machine,
      { program: make.path, args },
      { name: make.name, output, timeoutMs, cancel: options.cancel },
    );
    const durationMs = Math.round(elapsedMs());

    const log = reader.end();
    const site = new Site(machine, platform, options.workspace, request, secrets);
    // Plain make would have failed on this too: its recipes would have been the ones that could not write.
    const lost = ended.stopped ? null : options.output.failure();
    const outcome = lost ? 'failed' : outcomeOf(ended, request.question, make);
    const explanation = await explanationOf(outcome, site, log, notices);
    const failures = lost ? [outputLost(lost)] : failuresOf(outcome, ended, explanation);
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
    const swallowed = outcome === 'success' ? explanation.continued : [];
    const remarks = [
      logFile?.problem,
      swallowed.length > 0 &&
        `${make.name} exited with 0 although ${countOf(swallowed.length, 'recipe')} failed, as older BSD makes do with -k. Leave out keep-going to have it fail.`,
    ];
    return {
      outcome,
      exitCode: exit.ending === 'exited' ? exit.code : null,
      signal:
        outcome === 'cancelled' ? String(options.cancel.reason) : exit.ending === 'signalled' ? exit.signal : null,
      durationMs,
      attempts,
      make,
      command,
      obstacle: null,
      failures,
      ignored: [...explanation.ignored, ...swallowed],
      diagnostics: explanation.diagnostics,
      running: ended.running.map(secrets.hideInName),
      lastLines: explanation.lastLines,
      notices: [
        ...notices,
        ...(log.cut ? [`The list is cut: only the first ${MOST_KEPT} failures, errors and warnings were read.`] : []),
      ],
      warnings: [
        ...featureWarnings(site, make),
        ...remarks.flatMap((message) => (message ? [{ message, place: null }] : [])),
      ],
    };
  }
}

/** Loaded only when there is something to explain. By then the build may have deleted it, with `rm -rf node_modules`. */
async function explanationOf(outcome: Outcome, site: Site, log: Log, notices: string[]): Promise<Explanation> {
  const nothing = { failures: [], ignored: [], continued: [], diagnostics: [], lastLines: [] };
  if (outcome === 'success' && log.reports.length === 0 && log.findings.length === 0) return nothing;
  try {
    return (await import('./explain/explain')).explain(site, log);
  } catch (error) {
    notices.push(`The log could not be explained: ${reasonOf(error).split('\n', 1)[0] ?? ''}`);
    return nothing;
  }
}

/** From how make ended, and from nothing that it printed. */
function outcomeOf({ exit, stopped }: Supervised, question: boolean, make: Make): Outcome {
  if (stopped) return stopped;
  if (exit.ending !== 'exited') return 'failed';
  if (exit.code === 0) return 'success';
  return question && exit.code === (make.flavor === 'nmake' ? 255 : 1) ? 'out-of-date' : 'failed';
}

function failuresOf(
  outcome: Outcome,
  { exit }: Supervised,
  { failures, lastLines }: Explanation,
): MakeResult['failures'] {
  if (outcome === 'timeout' || outcome === 'cancelled') {
    // These recipes ended because we signalled them.
    return failures.map(({ failure, lastLines }) => {
      const message = `${failure.target === null ? 'A recipe' : `The recipe for ${quote(failure.target)}`} was still running.`;
      return { failure: failure.cause === 'killed' ? { ...failure, message, hint: null } : failure, lastLines };
    });
  }
  if (outcome !== 'failed') return [];
  if (failures.length > 0) return failures;
  const failure =
    exit.ending === 'signalled'
      ? failureOf({
          cause: 'killed',
          signal: exit.signal,
          message: `make itself was killed by ${exit.signal}.`,
          hint: exit.signal === 'SIGKILL' ? 'The machine may have run out of memory. Try fewer jobs.' : null,
        })
      : failureOf({
          cause: 'unknown',
          message: 'make failed without naming a target.',
          hint: 'Read its output; if it printed its usage, check "args".',
        });
  return [{ failure, lastLines }];
}

function outputLost(error: Error): MakeResult['failures'][number] {
  const message = `The build's output could not be written: ${reasonOf(error)}.`;
  return { failure: failureOf({ cause: 'unknown', message }), lastLines: [] };
}

function featureWarnings(site: Site, { flavor, version }: Make): MakeResult['warnings'] {
  if (flavor !== 'gnu' || !version) return [];
  return lackingFeatures(version, () => site.makefilesIn(site.folder)).map(({ path, line, message }) => {
    const file = site.relative(path);
    return { message, place: file === null ? null : { file, line } };
  });
}

function notStarted(make: Make | null, command: readonly string[], obstacle: Obstacle): MakeResult {
  const nothing = { failures: [], ignored: [], diagnostics: [], running: [], lastLines: [], notices: [], warnings: [] };
  return {
    outcome: 'not-started',
    exitCode: null,
    signal: null,
    durationMs: 0,
    attempts: 0,
    make,
    command,
    obstacle,
    ...nothing,
  };
}
