import type { Platform } from '@ci-tools/platform';
import { loadEveryJob, type Job, type JobFilter, type Project } from '@ci-tools/project';
import { renderText, type Block } from '@ci-tools/report';
import type { StepResult } from '@ci-tools/steps';
import { formatPlace, InputError } from '@ci-tools/text';

/** One entry of the JSON document's `jobs`. */
interface Listed {
  readonly id: string;
  readonly name: string | null;
  readonly workflow: string;
  readonly source: string | null;
  /** The job that calls its reusable workflow. */
  readonly caller: string | null;
  readonly runsOn: readonly string[];
  readonly combinations: number;
  /** Those of the three actions that it uses. */
  readonly actions: readonly string[];
}

export async function listJobs(project: Project, platform: Platform, filter: JobFilter): Promise<StepResult> {
  const { jobs: found, warnings } = await loadEveryJob(project, platform, filter);
  if (found.length === 0) throw new InputError([...warnings, 'There is no job in .github/workflows.'].join(' '));
  const jobs = found.map(listed);
  const advice = jobs.some(({ actions }) => actions.length > 0)
    ? '"ci-tools run JOB" replays a job\'s steps of the three actions.'
    : 'No job has a step to replay, so "ci-tools run JOB" only shows its commands.';
  return {
    exitStatus: 0,
    json: { schema: 1, ok: true, jobs, warnings },
    data: [...new Set(jobs.map(({ workflow }) => workflow))].map((file) => sectionOf(file, jobs)).join(''),
    report: {
      blocks: [
        ...warnings.map((text): Block => ({ kind: 'note', tone: 'warning', text })),
        { kind: 'note', text: advice },
        { kind: 'note', text: '"ci-tools check --job JOB" checks what a job uses.' },
      ],
    },
  };
}

function listed({ id, title, workflow, place, callers, runs, actions }: Job): Listed {
  return {
    id,
    name: title,
    workflow: workflow.file,
    source: place && formatPlace(place),
    caller: callers[0]?.id ?? null,
    runsOn: [...new Set(runs.flatMap(({ os, container }) => (container ? 'container' : (os ?? []))))],
    combinations: runs.length,
    actions: [...actions],
  };
}

function sectionOf(file: string, jobs: readonly Listed[]): string {
  const rows = jobs
    .filter(({ workflow }) => workflow === file)
    .map(({ id, caller, runsOn, combinations, actions }) => ({
      cells: [
        `  ${caller ? `${caller} → ${id}` : id}`,
        runsOn.join(', '),
        combinations > 1 ? `×${combinations}` : '',
        actions.join(', '),
      ],
    }));
  const table: Block = { kind: 'table', columns: ['Job', 'Runs on', 'Matrix', 'Replays'], rows };
  return renderText({ blocks: [{ kind: 'note', text: file }] }) + renderText({ blocks: [table] });
}
