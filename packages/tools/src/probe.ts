import type { Platform } from '@ci-tools/platform';
import { withVariables, type Machine } from '@ci-tools/process';
import { clip } from '@ci-tools/text';
import type { CatalogEntry } from './catalog/entry';
import { commandName } from './catalog/command-name';
import { NO_DOWNLOADS } from './probe-environment';
import type { Probe } from './requirement';
import { commandOf, diagnose, outputOf, probeFailed, recognise, type Attempt } from './runnable/diagnose';
import { shown, type Fault } from './runnable/fault';
import { inspect, mayHaveEmulators } from './runnable/inspect';
import { COMPLAINT } from './runnable/signatures';
import { faultWithoutRunning } from './runnable/unrun';
import { isGrievance, readBanner } from './version/banner';
import { helpArgument, versionArguments } from './version/usage';
import { versionAt, type Version } from './version/version';

export type Examined =
  | { readonly fault: Fault }
  | {
      readonly fault: null;
      readonly version: Version | null;
      /** What it printed when it was last asked. */
      readonly output: string;
      /** Why there is no version. */
      readonly doubt: string;
    };

export interface ExamineOptions {
  readonly platform: Platform;
  readonly timeoutMs: number;
  /** False: only look at it. */
  readonly mayRun: boolean;
  readonly entry?: CatalogEntry;
  readonly probe?: Probe;
}

const MOST_ATTEMPTS = 4;

/** Finds out whether the program at `path` runs, and which version it is. */
export async function examineTool(base: Machine, path: string, options: ExamineOptions): Promise<Examined> {
  const { platform, entry, probe, timeoutMs } = options;
  // The program that is running this code is known to run.
  if (base.node && entry && !probe && base.files.realPath(path) === base.node.path) {
    return { fault: null, version: versionAt(base.node.version), output: base.node.version, doubt: '' };
  }
  const command = commandName(path);
  const machine = withVariables(base, { ...NO_DOWNLOADS, ...entry?.env });
  const name = shown(machine, path);
  const queue = probe?.args
    ? [probe.args]
    : entry?.args === null
      ? []
      : [entry?.args ?? ['--version'], ...(entry?.fallbacks ?? [])];
  const runs = options.mayRun && queue.length > 0;

  const seen = inspect(machine, platform, path);
  const foreign = seen?.cause === 'wrong-architecture' && runs && mayHaveEmulators(platform);
  if (seen && !foreign) return { fault: seen };
  if (!runs) {
    const fault = await faultWithoutRunning(machine, path, timeoutMs);
    return fault
      ? { fault }
      : { fault: null, version: null, output: '', doubt: `${name} has no way to be asked for its version.` };
  }

  const attempts: Attempt[] = [];
  // The loop also visits what is pushed on the way.
  for (const args of queue) {
    // Node would hand a binary that the kernel refuses to sh as a script. The shell's own exec does not.
    const invocation = foreign
      ? { program: '/bin/sh', args: ['-c', 'exec "$0" "$@"', path, ...args] }
      : { program: path, args };
    const captured = await machine.capture(invocation, { timeoutMs });
    const attempt = { name, args, captured, timeoutMs };
    const fault = diagnose(attempt);
    if (fault && attempts.length === 0) return { fault: foreign ? seen : fault };
    if (fault) break;
    attempts.push(attempt);

    const output = outputOf(captured);
    const exitCode = captured.ending === 'exited' ? captured.code : 1;
    const version = readVersion(output, { name: command, exitCode }, entry, probe);
    if (version) return { fault: null, version, output, doubt: '' };
    if (attempts.length === MOST_ATTEMPTS) break;
    if (entry || probe?.args) continue;
    const named = versionArguments(output);
    const next = named.length > 0 ? named : [helpArgument(output)].filter((flag) => flag !== null);
    queue.push(...next.filter((flag) => !queue.some(([asked]) => asked === flag)).map((flag) => [flag]));
  }
  return withoutVersion(attempts, probe);
}

function readVersion(
  output: string,
  tool: { name: string; exitCode: number },
  entry?: CatalogEntry,
  probe?: Probe,
): Version | null {
  const match = (probe?.pattern ?? entry?.pattern)?.exec(output.slice(0, 65_536));
  const line = match ? output.slice(output.lastIndexOf('\n', match.index) + 1).split('\n', 1)[0] : '';
  const credible = match && (tool.exitCode === 0 || probe?.pattern || !isGrievance(line ?? ''));
  const matched = credible ? versionAt((match[1] ?? match[0]).trim()) : null;
  return matched ?? (probe?.pattern || (entry?.patternOnly && !probe) ? null : readBanner(output, tool));
}

/** Tells a program that runs and keeps its version to itself from one that fails whatever it is asked. */
function withoutVersion(attempts: readonly Attempt[], probe?: Probe): Examined {
  const [first] = attempts;
  if (!first) throw new Error('No probe was attempted.');
  const output = outputOf(first.captured);
  const stub = recognise(first.name, output);
  if (stub?.cause === 'stub') return { fault: stub };
  const runs = attempts.some(
    ({ captured }) => captured.ending !== 'exited' || captured.code === 0 || COMPLAINT.test(outputOf(captured)),
  );
  if (!runs && first.captured.ending === 'exited') {
    return { fault: probeFailed(first, `failed with exit status ${first.captured.code}`) };
  }
  const line = clip(output.trim().split('\n', 1)[0] ?? '', 120);
  const wanted = probe?.pattern ? `nothing that matches ${String(probe.pattern)}` : 'no version';
  const doubt = line ? `${commandOf(first)} printed ${wanted}: ${line}` : `${commandOf(first)} printed nothing.`;
  return { fault: null, version: null, output, doubt };
}
