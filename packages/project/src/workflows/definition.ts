import { child, textOf, type Node } from '../yaml/tree';
import { localPath } from './actions';
import type { WorkflowFiles } from './files';
import type { JobName } from './model';

/** A job as it is written. */
export interface JobDefinition extends JobName {
  readonly workflow: Node;
  readonly job: Node;
  /** The job whose `uses` led to this one's workflow. */
  readonly caller: JobDefinition | null;
}

/** GitHub's own limit. */
const DEEPEST_CALL = 10;
const MOST_CALLED = 300;

export function jobsIn(workflow: Node, caller: JobDefinition | null = null): JobDefinition[] {
  const jobs = child(workflow, 'jobs');
  return [...(jobs?.kind === 'map' ? jobs.entries : [])].map(([id, { key, value }]) => ({
    id,
    title: textOf(child(value, 'name')) ?? null,
    place: key.place,
    workflow,
    job: value,
    caller,
  }));
}

/** The jobs that lead to this one, the outermost first, and then itself. */
export function chainOf(definition: JobDefinition): JobDefinition[] {
  return [...(definition.caller ? chainOf(definition.caller) : []), definition];
}

/** Puts the jobs of each local reusable workflow in the place of the job that calls it. */
export function followCalls(definitions: readonly JobDefinition[], files: WorkflowFiles): JobDefinition[] {
  let calledSoFar = 0;
  const follow = (definition: JobDefinition): JobDefinition[] => {
    const path = localPath(textOf(child(definition.job, 'uses'))?.trim() ?? '');
    const workflow = path === null ? null : files.parse(files.project.resolve(files.root, path));
    const chain = chainOf(definition);
    const circular = chain.some((each) => each.workflow === workflow);
    if (!workflow || circular || chain.length >= DEEPEST_CALL || calledSoFar > MOST_CALLED) return [definition];
    const called = jobsIn(workflow, definition);
    calledSoFar += called.length;
    return called.flatMap(follow);
  };
  return definitions.flatMap(follow);
}
