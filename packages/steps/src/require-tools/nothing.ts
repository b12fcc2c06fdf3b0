import { formatPlace, listOf, type SourceText } from '@ci-tools/text';
import type { Searched } from './discovered';
import type { CheckedJobs } from './workflows';

const MOST_FILES_NAMED = 10;

/** Says what was looked at. */
export function nothingToCheck(searched: Searched['searched'] | undefined, isLocal: boolean): string {
  const start = 'There is nothing to check: no tools were named, and';
  if (!searched) {
    return isLocal
      ? `${start} no ci-tools.yml, workflow step or version file asks for any. Try --discover.`
      : `${start} neither ci-tools.yml nor a version file asks for any. Is the repository checked out?`;
  }
  const { read, lookedFor } = searched;
  const more = read.length > MOST_FILES_NAMED ? [`${read.length - MOST_FILES_NAMED} more`] : [];
  return [
    `${start} nothing here shows a need for any.`,
    `Looked for ${listOf(['ci-tools.yml', ...lookedFor])}.`,
    ...(read.length > 0 ? [`Read ${listOf([...read.slice(0, MOST_FILES_NAMED), ...more])}.`] : []),
    isLocal
      ? 'Name the tools, or list them in the file that "ci-tools init" starts.'
      : 'Is the repository checked out?',
  ].join(' ');
}

/** Why the job that was asked for has no verdict; undefined if something of it was checked. */
export function nothingInJob(name: SourceText, { jobs }: CheckedJobs): string | undefined {
  const checks = jobs.flatMap((job) => job.checks);
  if (checks.some(({ result }) => result.status !== 'skipped')) return undefined;
  const start = `Nothing of the job ${name.text.trim()} was checked:`;
  if (checks.length > 0) return `${start} all that it asks for was skipped.`;
  if (jobs.every(({ job }) => job.runs.every(({ condition }) => condition === false)))
    return `${start} it does not run, by its "if" or its matrix.`;
  const places = listOf(jobs.flatMap(({ job }) => (job.place ? formatPlace(job.place) : [])));
  return `${start} its commands and actions (${places}) show no need for a tool.`;
}
