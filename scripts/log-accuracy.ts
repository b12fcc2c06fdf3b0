// Scores `ci-tools explain` on logs whose cause people have labelled, beside `tail -20`.
//
//   npx tsx scripts/log-accuracy.ts CORPUS [--held-out] [--misses]
//
// CORPUS has logs.json, a list of { log, cause: [lines] }, and the logs in logs/. A third of the projects is held out:
// they are scored only with --held-out, and their misses are never listed, so that no rule gets fitted to them.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { explainLog, LogReader } from '../packages/log/src';
import { MakeListener } from '../packages/make/src';
import { stripAnsi } from '../packages/text/src';
import { markdownTable } from './markdown-table';

interface Labelled {
  readonly log: string;
  readonly cause: readonly string[];
}

/** A line with fewer letters and digits than this could be anywhere. */
const LEAST_TELLING = 8;

const projectOf = ({ log }: Labelled) => log.replace(/-\d+\.log$/, '');
const isHeldOut = (each: Labelled) => createHash('sha256').update(projectOf(each)).digest().readUInt32BE(0) % 3 === 0;
const lettersOf = (line: string) => stripAnsi(line).replace(/[^\p{L}\p{N}]/gu, '');

function explain(text: string) {
  const make = new MakeListener();
  const reader = new LogReader(make);
  reader.push('stdout', Buffer.from(text));
  return explainLog(reader.end(), make.findings);
}

function score(corpus: string, { log, cause }: Labelled) {
  const text = fs.readFileSync(path.join(corpus, 'logs', log), 'utf8');
  const lines = text.trimEnd().split('\n');
  const { excerpt, logLine, reason } = explain(text);
  const telling = [...new Set(cause.map(lettersOf))].filter((line) => line.length >= LEAST_TELLING);
  const countIn = (shown: readonly string[]) => {
    const letters = shown.map(lettersOf);
    return telling.filter((wanted) => letters.some((line) => line.includes(wanted))).length;
  };
  const pointedAt = lines[(logLine ?? 0) - 1] ?? '';
  const isInside = countIn([pointedAt]) > 0;
  const enough = Math.min(3, telling.length);
  return {
    log,
    pointedAt,
    reason,
    measures: {
      'The excerpt has a line of the cause': countIn(excerpt) > 0,
      '`tail -20` has one': countIn(lines.slice(-20)) > 0,
      'The excerpt has three, or all': countIn(excerpt) >= enough,
      '`tail -20` has three, or all': countIn(lines.slice(-20)) >= enough,
      '`logLine` is in the cause': isInside,
      'A `reason` is given': reason !== null,
      'A `reason` is given from outside the cause': reason !== null && !isInside,
    },
  };
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { 'held-out': { type: 'boolean' }, misses: { type: 'boolean' } },
});
const [corpus] = positionals;
if (corpus === undefined) throw new Error('Name the folder that has logs.json and logs/.');

const labelled = JSON.parse(fs.readFileSync(path.join(corpus, 'logs.json'), 'utf8')) as Labelled[];
const tuned = labelled.filter((each) => !isHeldOut(each)).map((each) => score(corpus, each));
const sets = new Map([['Tuned on', tuned]]);
if (values['held-out'])
  sets.set(
    'Held out',
    labelled.filter(isHeldOut).map((each) => score(corpus, each)),
  );

type Measure = keyof ReturnType<typeof score>['measures'];
const rows = (Object.keys(tuned[0]?.measures ?? {}) as Measure[]).map((measure) => [
  measure,
  ...Array.from(sets.values(), (scores) => {
    const count = scores.filter(({ measures }) => measures[measure]).length;
    return `${Math.round((100 * count) / scores.length)}% (${count} of ${scores.length})`;
  }),
]);
console.log(markdownTable(['', ...sets.keys()], rows));

for (const { log, measures, pointedAt, reason } of values.misses ? tuned : []) {
  const where = measures['The excerpt has a line of the cause'] ? 'logLine' : 'EXCERPT';
  if (!measures['`logLine` is in the cause'])
    console.log(where, log, reason ? 'stated:' : 'unsure:', stripAnsi(pointedAt).slice(0, 150));
}
