// Builds a folder with --profile, and scores the profile against make's own account of its jobs. For Linux and GNU make.
//   tsx scripts/profile-accuracy.ts [--cli FILE] FOLDER [-- MAKE-ARGUMENT...]
// `--debug=j` has make print each command's target and process as it starts and ends. The profiler reads none of that.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { parseArgs } from 'node:util';
import { CLI_FOLDER, ROOT } from './layout';

interface Interval {
  readonly target: string | null;
  readonly startMs: number;
  endMs: number;
}

interface Profiled {
  readonly target: string | null;
  readonly command: string;
  readonly startMs: number;
  readonly durationMs: number;
}

const EVENT = /(Putting|Live|Reaping|Removing) (?:\w+ )?child (\S+) (?:\((.*)\) )?PID (\d+)/;

/** The commands that make ran, but for those that only waited for another make. */
async function readJobs(log: NodeJS.ReadableStream): Promise<Interval[]> {
  const commands = new Set<Interval>();
  const byRecipe = new Map<string, Interval>();
  const byPid = new Map<string, Interval>();
  let origin: number | undefined;
  for await (const line of createInterface({ input: log })) {
    // make prints its version first of all.
    origin ??= performance.now();
    const now = performance.now() - origin;
    const [, event, recipe = '', named, pid = ''] = EVENT.exec(line) ?? [];
    const current = byRecipe.get(recipe);
    for (const waiting of ancestorsOf(pid).flatMap((each) => byPid.get(each) ?? [])) commands.delete(waiting);
    if (event === 'Live' && current) byPid.set(pid, current);
    if (event === 'Removing' && current) commands.delete(current);
    if (event === 'Reaping' && current) current.endMs = now;
    if (event !== 'Putting' && event !== 'Reaping') continue;

    // A recipe's next line starts as one ends, unless make goes on to say that the recipe is over.
    const next = { target: named?.replace(/^\.\//, '') ?? current?.target ?? null, startMs: now, endMs: now };
    commands.add(next);
    byRecipe.set(recipe, next);
  }
  return [...commands];
}

function ancestorsOf(pid: string): string[] {
  try {
    const parent = /^PPid:\s*([1-9]\d*)/m.exec(fs.readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
    return parent ? [parent, ...ancestorsOf(parent)] : [];
  } catch {
    return [];
  }
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function overlap(a: Interval, b: Interval): number {
  return Math.max(0, Math.min(a.endMs, b.endMs) - Math.max(a.startMs, b.startMs));
}

/** How far the profile's clock is ahead of ours, which starts with the first line that reaches us: the median over starts. */
function leadOf(jobs: readonly Interval[], profiled: readonly Profiled[]): number {
  const leads = profiled.flatMap(({ target, startMs }) => {
    const first = jobs.find((job) => job.target === target);
    return first ? [startMs - first.startMs] : [];
  });
  return leads.sort((a, b) => a - b)[Math.floor(leads.length / 2)] ?? 0;
}

function report(jobs: readonly Interval[], profiled: readonly Profiled[]): void {
  const leadMs = leadOf(jobs, profiled);
  const scored = profiled.map((entry) => {
    const interval = { ...entry, startMs: entry.startMs - leadMs, endMs: entry.startMs - leadMs + entry.durationMs };
    const rightMs = sum(jobs.filter(({ target }) => target === entry.target).map((job) => overlap(job, interval)));
    return { ...entry, rightMs };
  });
  const named = scored.filter(({ target }) => target !== null);
  const totalMs = sum(jobs.map(({ startMs, endMs }) => endMs - startMs));
  const percent = (times: readonly number[]) => `${((100 * sum(times)) / totalMs).toFixed(1)}%`;
  const mistaken = named.filter(({ rightMs }) => rightMs === 0);

  console.log(`${jobs.length} commands, ${(totalMs / 1000).toFixed(1)} s`);
  console.log(`on the right target: ${percent(named.map(({ rightMs }) => rightMs))}`);
  console.log(`on a target that was not running: ${percent(named.map((each) => each.durationMs - each.rightMs))}`);
  console.log(`  of which wholly mistaken: ${percent(mistaken.map(({ durationMs }) => durationMs))}`);
  for (const { target, durationMs, command } of scored.filter(({ rightMs }) => rightMs === 0))
    console.log(`  ${target ?? '(no target)'}, ${durationMs} ms: ${command.slice(0, 100)}`);
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ options: { cli: { type: 'string' } }, allowPositionals: true });
  const [folder, ...args] = positionals;
  if (!folder) throw new Error('Name the folder to build.');
  const cli = path.resolve(values.cli ?? path.join(ROOT, CLI_FOLDER, 'dist/index.js'));
  const build = spawn(process.execPath, [cli, 'make', '--json', '--profile', '--debug=j', ...args], {
    cwd: folder,
    env: { ...process.env, LC_ALL: 'C' },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const [jobs, json] = await Promise.all([readJobs(build.stderr), text(build.stdout)]);
  const { outcome, profile } = JSON.parse(json) as { outcome: string; profile?: { targets: Profiled[] } };
  if (!profile || jobs.length === 0) throw new Error(`Nothing was built (${outcome}). Clean the folder first.`);
  console.log(`outcome: ${outcome}`);
  report(jobs, profile.targets);
}

main().catch((error: unknown) => {
  console.error(String(error));
  process.exitCode = 1;
});
