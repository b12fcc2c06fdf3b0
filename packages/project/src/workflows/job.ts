import type { Platform } from '@ci-tools/platform';
import { child, type Node } from '../yaml/tree';
import { stepsOf, type Actions } from './actions';
import { conditionOf, valueOf, type Scope } from './expressions';
import { expandMatrix, labelOf, type Combination } from './matrix';
import type { JobRun } from './model';
import { isList, isRecord, OpenObject, Unknown, type Value } from './values';
import { stringsOf, Walk } from './walk';

const RUNNER_OS: Partial<Record<string, string>> = { linux: 'Linux', macos: 'macOS', windows: 'Windows' };
const LABELS = [
  ['linux', /ubuntu|linux|debian/i],
  ['macos', /macos|\bosx\b/i],
  ['windows', /windows/i],
] as const;

export interface JobDefinition {
  readonly id: string;
  readonly workflow: Node;
  readonly job: Node;
}

/** A job once for each combination of its matrix, with `runner` as this machine. */
export function runsOf(
  { id, workflow, job }: JobDefinition,
  actions: Actions,
  platform: Platform,
): (JobRun & { matrix: Combination })[] {
  const open = (name: string, why: string, known: Record<string, Value> = {}) =>
    new OpenObject(known, (key) => new Unknown(`${name}.${key} ${why}`));
  const onGitHub = 'is known only on GitHub';
  const base = {
    runner: open('runner', onGitHub, {
      os: RUNNER_OS[platform.os ?? ''] ?? platform.os,
      arch: platform.arch?.toUpperCase() ?? null,
    }),
    github: open('github', onGitHub, { workspace: actions.root, job: id }),
    secrets: open('secrets', 'is a secret'),
    needs: open('needs', "is another job's result"),
    inputs: open('inputs', 'is given when the workflow is started'),
    ...Object.fromEntries(['vars', 'job', 'jobs', 'strategy'].map((name) => [name, open(name, onGitHub)])),
  };
  const scopeOf = (contexts: Record<string, Value>): Scope => ({ contexts, failed: false });

  return expandMatrix(child(child(job, 'strategy'), 'matrix'), scopeOf(base)).map((matrix) => {
    const contexts = { ...base, matrix };
    const scope = scopeOf(contexts);
    const field = (key: string) => {
      const node = child(job, key);
      return node ? valueOf(node, scope) : null;
    };
    const labels = labelsOf(field('runs-on'));
    const known = matrix instanceof Unknown ? {} : matrix;
    return {
      matrix: known,
      combination: Object.entries(known)
        .map(([key, value]) => `${key}=${labelOf(value)}`)
        .join(', '),
      os: LABELS.find(([, pattern]) => pattern.test(labels))?.[0] ?? (child(job, 'container') ? 'linux' : null),
      arch: /\b(?:arm|arm64|aarch64)\b/i.test(labels) ? 'arm64' : null,
      condition: conditionOf(child(job, 'if'), scope),
      continueOnError: field('continue-on-error') === true,
      async walk(visit) {
        const outer = stringsOf(child(workflow, 'env'), scope);
        const env = { ...outer, ...stringsOf(child(job, 'env'), scopeOf({ ...contexts, env: outer })) };
        await new Walk(actions, env, visit).steps(stepsOf(job), {
          contexts,
          env: {},
          condition: true,
          continueOnError: false,
        });
      },
    };
  });
}

function labelsOf(runsOn: Value): string {
  const labels = isRecord(runsOn) ? (runsOn.labels ?? null) : runsOn;
  return (isList(labels) ? labels : [labels]).map(labelOf).join(' ');
}
