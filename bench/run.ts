// Measures the committed bundles against their targets. Names given as arguments choose the comparisons.
import os from 'node:os';
import path from 'node:path';
import { ROOT } from '../scripts/layout';
import { medians, peakMemory, piped, type Side } from './measure';
import { prepare, TOOLS, WORK } from './workloads';

interface Comparison {
  readonly name: string;
  readonly rounds: number;
  /** The most that ours may take, as a multiple of the baseline. */
  readonly target: number;
  readonly baseline: Side;
  readonly ours: readonly Side[];
  readonly others?: readonly Side[];
}

const node = (...args: string[]) => [process.execPath, ...args];
const CLI = path.join(ROOT, 'packages/cli/dist/index.js');
const probes = TOOLS.map(([name, , flag]) => `${name} ${flag}`);
const coreOnly = { name: 'a bundle that only imports @actions/core', command: node('core-only.js') };
const action = (name: string, env: Record<string, string>): Side => ({
  name,
  command: node(path.join(ROOT, 'actions', name, 'dist/index.js')),
  env: { GITHUB_OUTPUT: 'outputs', GITHUB_STEP_SUMMARY: 'outputs', ...env },
});
const ENVINFO = `Promise.all(${JSON.stringify(TOOLS.map((tool) => tool[3]))}.map((name) => require('envinfo').helpers['get' + name + 'Info']())).then(console.log)`;

const COMPARISONS: readonly Comparison[] = [
  {
    name: 'check',
    rounds: 61,
    target: 1.2,
    baseline: {
      name: 'an empty Node start, then the probes in parallel',
      command: ['sh', '-c', `"$0" empty.js; ${probes.join(' & ')} & wait`, process.execPath],
    },
    ours: [{ name: 'ci-tools check', command: node(CLI, 'check', ...TOOLS.map(([name, range]) => name + range)) }],
    others: [
      {
        name: 'a serial shell loop',
        command: ['sh', '-c', probes.map((probe) => `command -v ${probe.split(' ')[0] ?? ''} && ${probe}`).join('; ')],
      },
      { name: 'envinfo', command: node('-e', ENVINFO) },
      { name: 'solidarity', command: ['sh', '-c', 'node_modules/.bin/solidarity || true'] },
    ],
  },
  {
    name: 'platform',
    rounds: 61,
    target: 1.6,
    baseline: { name: 'an empty Node start', command: node('empty.js') },
    ours: [{ name: 'ci-tools platform', command: node(CLI, 'platform') }],
    others: [coreOnly],
  },
  {
    name: 'actions',
    rounds: 41,
    target: 1.25,
    baseline: coreOnly,
    ours: [
      action('setup-platform', {}),
      action('require-tools', { INPUT_TOOLS: 'git' }),
      action('make-run', { INPUT_TARGETS: 'Makefile' }),
    ],
  },
  // gcc varies by more than we add. Plain make against itself shows how much, and a recipe that waits shows our cost.
  ...Object.entries({ build: 21, wait: 5 }).map(([name, rounds]) => ({
    name,
    rounds,
    target: 1.03,
    baseline: { name: 'make', command: ['make', '-B', name] },
    ours: [{ name: 'ci-tools make', command: node(CLI, 'make', name, '--', '-B') }],
    others: [{ name: 'make again', command: ['make', '-B', name] }],
  })),
  // Logs that a program writes, and the same logs when `cat` copies them from memory.
  ...['log', 'dense-log', 'cached-log', 'cached-dense-log'].map((name) => ({
    name,
    rounds: 9,
    target: 1,
    baseline: { name: '@actions/exec with a line listener', command: piped(node('exec-lines.js', name)) },
    ours: [{ name: 'ci-tools make', command: piped(node(CLI, 'make', name)) }],
    others: [{ name: 'make', command: piped(['make', name]) }],
  })),
];

async function main(chosen: readonly string[]): Promise<void> {
  await prepare();
  console.log(`Node ${process.version}, ${os.availableParallelism()} × ${os.cpus()[0]?.model ?? 'CPU'}`);
  for (const { name, rounds, target, baseline, ours, others = [] } of COMPARISONS) {
    if (chosen.length > 0 && !chosen.includes(name)) continue;
    const sides = [baseline, ...ours, ...others];
    const times = medians(sides, rounds, WORK);
    console.log(`\n${name}: medians of ${rounds} interleaved runs`);
    for (const [index, side] of sides.entries()) {
      const ratio = (times[index] ?? NaN) / (times[0] ?? NaN);
      const verdict = ours.includes(side) ? `  target ${target}: ${ratio <= target ? 'met' : 'MISSED'}` : '';
      console.log(
        `  ${side.name.padEnd(50)}${(times[index] ?? NaN).toFixed(0).padStart(6)} ms  ${ratio.toFixed(3)} ×${verdict}`,
      );
    }
    if (name !== 'cached-log') continue;
    const [short, long] = ['cached-log', 'long-log'].map((goal) => peakMemory([CLI, 'make', goal], WORK).toFixed(0));
    console.log(`  peak memory: ${short ?? ''} MB on 200 MB, ${long ?? ''} MB on 2 GB (target 120)`);
  }
}

void main(process.argv.slice(2));
