import type { Platform } from '@ci-tools/platform';
import type { Job, JobFilter, JobRun } from './model';

/** The jobs, with only their combinations for this machine. If it has none: those for its OS, or else all, with a note. */
export function forThisSystem(
  jobs: readonly Job[],
  { os, arch }: Platform,
  filter: JobFilter,
): { chosen: Job[]; notes: string[] } {
  const keep = (test: (run: JobRun) => boolean) =>
    jobs.map((job) => ({ ...job, runs: onHostIfAny(job.runs.filter(test)) })).filter(({ runs }) => runs.length > 0);
  const sameOs = (run: JobRun) => run.os === null || run.os === os;
  const instead = (others: string) => [
    `No job runs on ${os ?? 'this OS'} for ${arch ?? 'this architecture'}, so the jobs for other ${others} were used.`,
  ];
  const { chosen, notes } = [
    { chosen: keep((run) => sameOs(run) && (run.arch === null || run.arch === arch)), notes: [] },
    { chosen: keep(sameOs), notes: instead('architectures') },
    { chosen: keep(() => true), notes: instead('systems') },
  ].find((choice) => choice.chosen.length > 0) ?? { chosen: [], notes: [] };
  return { chosen, notes: [...notes, ...(filter.job ? chosen.flatMap(containerNote) : [])] };
}

function onHostIfAny(runs: readonly JobRun[]): readonly JobRun[] {
  const onHost = runs.filter(({ container }) => container === null);
  return onHost.length > 0 ? onHost : runs;
}

function containerNote({ id, runs: [run] }: Job): string[] {
  return run?.container ? [`The job ${id} runs in the container ${run.container}. This machine stands in for it.`] : [];
}
