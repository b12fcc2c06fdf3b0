import { didYouMean, quote, refuse, type SourceText } from '@ci-tools/text';
import { labelOf, type Combination } from './matrix';
import type { Job, JobRun } from './model';
import { isRecord, type Value } from './values';

export type MatrixRun = JobRun & { readonly matrix: Combination };
export type MatrixJob = Omit<Job, 'runs'> & { readonly runs: readonly MatrixRun[] };

/** A job whose matrix lacks a key is not narrowed by it. */
export function narrowByMatrix(jobs: readonly MatrixJob[], filter: SourceText): MatrixJob[] {
  const [, key, value = ''] = /^([^=]+)=(.*)$/s.exec(filter.text.trim()) ?? [];
  if (key === undefined) refuse(filter, `expected key=value, but got ${quote(filter.text)}.`);
  const lookUp = ({ matrix }: MatrixRun) =>
    key.split('.').reduce<Value | undefined>((inner, part) => (isRecord(inner) ? inner[part] : undefined), matrix);
  const labels = (job: MatrixJob) =>
    job.runs.map(lookUp).flatMap((each) => (each === undefined ? [] : [labelOf(each)]));

  const all = jobs.flatMap(labels);
  if (all.length === 0) {
    const keys = jobs.flatMap((job) => job.runs.flatMap((run) => Object.keys(run.matrix)));
    refuseChoice({ ...filter, text: key }, 'matrix key', keys);
  }
  if (!all.includes(value)) refuseChoice({ ...filter, text: value }, `combination whose ${key} is`, all);
  const narrowed = jobs.map((job) =>
    labels(job).length === 0 ? job : { ...job, runs: job.runs.filter((run) => labelOf(lookUp(run) ?? null) === value) },
  );
  return narrowed.filter((job) => job.runs.length > 0);
}

export function refuseChoice(source: SourceText, what: string, choices: readonly string[]): never {
  const text = source.text.trim();
  const distinct = [...new Set(choices)];
  const listing = distinct.length > 0 ? ` There are: ${distinct.slice(0, 20).join(', ')}.` : '';
  return refuse(source, `there is no ${what} ${quote(text)}.${didYouMean(text, distinct) || listing}`);
}
