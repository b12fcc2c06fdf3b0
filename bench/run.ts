// Measures the committed bundles against their targets. Names given as arguments choose the measurements.
import os from 'node:os';
import { BUDGETS, type Budget } from './budgets';
import { COMPARISONS, type Comparison } from './comparisons';
import { medians } from './measure';
import { prepare, WORK } from './workloads';

const verdictOf = (met: boolean) => (met ? 'met' : 'MISSED');

function compare({ name, rounds, target, baseline, ours, others = [] }: Comparison): void {
  const sides = [baseline, ...ours, ...others];
  const times = medians(sides, rounds, WORK);
  console.log(`\n${name}: medians of ${rounds} interleaved runs`);
  for (const [index, side] of sides.entries()) {
    const time = times[index] ?? NaN;
    const ratio = time / (times[0] ?? NaN);
    const verdict = ours.includes(side) ? `  target ${target}: ${verdictOf(ratio <= target)}` : '';
    console.log(`  ${side.name.padEnd(50)}${time.toFixed(0).padStart(6)} ms  ${ratio.toFixed(3)} ×${verdict}`);
  }
}

async function spend({ name, what, unit, most, measure }: Budget): Promise<void> {
  const value = await measure();
  console.log(`\n${name}: ${what}: ${value.toFixed(0)} ${unit}  target ${most}: ${verdictOf(value <= most)}`);
}

async function main(chosen: readonly string[]): Promise<void> {
  const isChosen = ({ name }: { name: string }) => chosen.length === 0 || chosen.includes(name);
  await prepare();
  console.log(`Node ${process.version}, ${os.availableParallelism()} × ${os.cpus()[0]?.model ?? 'CPU'}`);
  COMPARISONS.filter(isChosen).forEach(compare);
  for (const budget of BUDGETS.filter(isChosen)) await spend(budget);
}

void main(process.argv.slice(2));
