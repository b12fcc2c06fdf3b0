import { supervise, type Output, type Supervised } from '@ci-tools/process';
import { conclude } from '../conclusion';
import type { Setting } from '../explain/site';
import type { Make } from '../find-make';
import type { LogFile } from '../log-file';
import { BuildReader } from '../log/reader';
import type { Profiler } from '../profile/profiler';
import type { Conclusion, Outcome } from '../result';

/** What every attempt at a build has in common. */
export interface Build {
  readonly setting: Setting;
  readonly make: Make;
  readonly args: readonly string[];
  readonly output: Output;
  readonly logFile: LogFile | null;
  readonly cancel: AbortSignal;
  readonly profile: boolean;
}

export interface Attempt {
  readonly outcome: Outcome;
  readonly ended: Supervised;
  /** On the clock of `process.uptime`, before the time that explaining took. */
  readonly endedAt: number;
  readonly conclusion: Conclusion;
  readonly profiler: Profiler | null;
}

/** Runs make once. */
export async function attempt(build: Build, timeoutMs: number | null): Promise<Attempt> {
  const { setting, make, args, output, logFile, cancel } = build;
  const profiler = build.profile ? await (await import('../profile/profiler')).Profiler.prepare(setting) : null;
  const reader = new BuildReader();
  const write: Output['write'] = (stream, chunk, burst) => {
    const pending = output.write(stream, chunk, burst);
    logFile?.write(chunk);
    reader.push(stream, chunk, burst);
    return pending;
  };
  // A log file would get the colours and redraws that are meant for a terminal.
  const watched = { merged: output.merged, isTerminal: output.isTerminal && !logFile, write };
  const ended = await supervise(
    setting.machine,
    { program: make.path, args },
    { name: make.name, output: watched, timeoutMs, cancel, observe: profiler?.observe },
  );
  const endedAt = process.uptime();

  // Plain make would have failed on this too: its recipes would have been the ones that could not write.
  const lost = ended.stopped ? null : output.failure();
  const outcome = lost ? 'failed' : outcomeOf(ended, setting.request.question, make);
  const conclusion = await conclude(reader.end(), setting, { make, outcome, exit: ended.exit, lost });
  return { outcome, ended, endedAt, conclusion, profiler };
}

/** From how make ended, and from nothing that it printed. */
function outcomeOf({ exit, stopped }: Supervised, question: boolean, make: Make): Outcome {
  if (stopped) return stopped;
  if (exit.ending !== 'exited') return 'failed';
  if (exit.code === 0) return 'success';
  return question && exit.code === (make.flavor === 'nmake' ? 255 : 1) ? 'out-of-date' : 'failed';
}
