import type { Platform } from '@ci-tools/platform';
import { formatPlace, InputError, type SourceText } from '@ci-tools/text';
import type { Project } from '../project';
import { child, textOf } from '../yaml/tree';
import { Actions } from './actions';
import { narrowByMatrix, refuseChoice, type MatrixJob } from './choose';
import { chainOf, followCalls, jobsIn, type JobDefinition } from './definition';
import { eventsOf } from './events';
import { WorkflowFiles } from './files';
import { runsOf, type Surroundings } from './job';
import { lossyNumbers } from './matrix';
import { ACTIONS, type JobFilter, type Jobs } from './model';
import { stepsOf } from './steps';

/** The jobs that use our actions, or the job that is asked for. A fault in one of them is bad input. */
export function readOurJobs(project: Project, root: string, platform: Platform, filter: JobFilter): Jobs {
  // Passing over a file that uses our actions would pass a check that CI will fail.
  const files = new WorkflowFiles(project, root, (text) => ACTIONS.some((name) => text.includes(`/${name}`)));
  const actions = new Actions(files);
  const defined = files.workflows(filter.workflow).flatMap((workflow) => jobsIn(workflow));
  const chosen = filter.job
    ? followCalls(named(defined, filter.job), files)
    : defined.filter(({ job }) => actions.ours(stepsOf(job)).size > 0);
  const jobs = chosen.map((definition) => jobOf(definition, { actions, platform }));
  return {
    jobs: filter.matrix.reduce(narrowByMatrix, jobs),
    warnings: [...files.warnings, ...chosen.flatMap(lossyNumberWarnings)],
  };
}

/** Every job that GitHub would start, a reusable workflow's once for each call. One with a fault is passed over. */
export function readEveryJob(project: Project, root: string, platform: Platform, filter: JobFilter): Jobs {
  const files = new WorkflowFiles(project, root, () => false);
  const actions = new Actions(files);
  const followed = followCalls(
    files.workflows(filter.workflow).flatMap((workflow) => jobsIn(workflow)),
    files,
  );
  const called = new Set(followed.flatMap((each) => chainOf(each).slice(1)).map(({ workflow }) => workflow));
  const started = followed.filter((definition) => {
    const [{ workflow } = definition] = chainOf(definition);
    return !called.has(workflow) || eventsOf(workflow).some((event) => !event.startsWith('workflow_'));
  });
  const jobs = (filter.job ? named(started, filter.job) : started).flatMap((definition) => {
    try {
      return [jobOf(definition, { actions, platform })];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      files.warnings.add(`${error.message} The job was passed over.`);
      return [];
    }
  });
  return { jobs: filter.matrix.reduce(narrowByMatrix, jobs), warnings: [...files.warnings] };
}

function named(definitions: readonly JobDefinition[], wanted: SourceText): JobDefinition[] {
  const name = wanted.text.trim();
  const chosen = definitions.filter((each) => chainOf(each).some(({ id, title }) => id === name || title === name));
  const ids = definitions.flatMap(chainOf).map(({ id }) => id);
  return chosen.length > 0 ? chosen : refuseChoice(wanted, 'job', ids);
}

function jobOf(definition: JobDefinition, surroundings: Surroundings): MatrixJob {
  const { id, title, place, job } = definition;
  const { actions } = surroundings;
  const callers = chainOf(definition).slice(0, -1);
  const outermost = callers[0] ?? definition;
  return {
    id,
    title,
    place,
    callers,
    workflow: {
      file: outermost.place?.file ?? '',
      title: textOf(child(outermost.workflow, 'name')) ?? null,
      events: eventsOf(outermost.workflow),
    },
    root: actions.root,
    actions: actions.ours(stepsOf(job)),
    runs: runsOf(definition, surroundings),
  };
}

function lossyNumberWarnings({ id, job }: JobDefinition): string[] {
  return lossyNumbers(child(job, 'strategy')).map((node) => {
    const text = textOf(node) ?? '';
    const where = node.place ? formatPlace(node.place) : id;
    return `${where}: GitHub reads ${text} in a matrix as the number ${Number(text)}. Put it in quotes.`;
  });
}
