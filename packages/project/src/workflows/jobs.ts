import type { Platform } from '@ci-tools/platform';
import { didYouMean, formatPlace, InputError, quote, refuse, type SourceText } from '@ci-tools/text';
import type { Project } from '../project';
import { parseYamlFile } from '../yaml/parse';
import { child, textOf, type Node } from '../yaml/tree';
import { Actions, stepsOf } from './actions';
import { runsOf } from './job';
import { labelOf, lossyNumbers, type Combination } from './matrix';
import { ACTIONS, type Job, type JobFilter } from './model';
import { isRecord, type Value } from './values';

const MOST_WORKFLOWS = 2000;

export function readJobs(
  project: Project,
  root: string,
  platform: Platform,
  filter: JobFilter,
): { jobs: Job[]; warnings: string[] } {
  const warnings: string[] = [];
  const parse = (path: string, required = false): Node | null => {
    let text = '';
    try {
      text = project.read(path).text;
      return parseYamlFile(project.nameOf(path), text);
    } catch (error) {
      // Passing over a file that uses our actions would pass a check that CI will fail.
      if (!(error instanceof InputError) || required || ACTIONS.some((name) => text.includes(`/${name}`))) throw error;
      warnings.push(`${error.message} The file was passed over.`);
      return null;
    }
  };
  const actions = new Actions(project, root, parse);

  const defined = workflowsOf(project, root, filter.workflow, parse).flatMap((workflow) => {
    const jobs = child(workflow, 'jobs');
    return jobs?.kind === 'map'
      ? [...jobs.entries].map(([id, { key, value }]) => ({ id, workflow, job: value, place: key.place }))
      : [];
  });
  const wanted = filter.job?.text.trim();
  const chosen = defined.filter(
    ({ id, job }) => wanted === undefined || id === wanted || textOf(child(job, 'name')) === wanted,
  );
  if (filter.job && chosen.length === 0)
    refuseChoice(
      filter.job,
      'job',
      defined.map(({ id }) => id),
    );

  const expanded = chosen.flatMap((definition) => {
    const { id, job, place } = definition;
    const used = actions.ours(stepsOf(job));
    if (used.size === 0 && !filter.job) return [];
    for (const node of lossyNumbers(child(job, 'strategy'))) {
      const text = textOf(node) ?? '';
      warnings.push(
        `${node.place ? formatPlace(node.place) : id}: GitHub reads ${text} in a matrix as the number ${Number(text)}. Put it in quotes.`,
      );
    }
    return [{ id, place, root, actions: used, runs: runsOf(definition, actions, platform) }];
  });
  return { jobs: narrowByMatrix(expanded, filter.matrix), warnings };
}

function workflowsOf(
  project: Project,
  root: string,
  wanted: SourceText | null,
  parse: (path: string, required?: boolean) => Node | null,
): Node[] {
  const folder = project.resolve(root, '.github/workflows');
  const names = (project.machine.files.list(folder) ?? []).filter((name) => /\.ya?ml$/.test(name));
  if (names.length > MOST_WORKFLOWS) throw new InputError(`.github/workflows has more than ${MOST_WORKFLOWS} files.`);
  const text = wanted?.text.trim() ?? '';
  const candidates = [
    project.resolve(folder, text),
    project.resolve(folder, `${text}.yml`),
    project.resolve(folder, `${text}.yaml`),
    project.resolve(root, text),
    project.resolve(text),
  ];
  const named = wanted && candidates.find((path) => /\.ya?ml$/.test(path) && project.isFile(path));
  const workflows = (named ? [parse(named, true)] : names.map((name) => parse(project.resolve(folder, name)))).filter(
    (node) => node !== null,
  );
  if (!wanted || named) return workflows;
  const titled = workflows.filter((workflow) => textOf(child(workflow, 'name')) === text);
  return titled.length > 0 ? titled : refuseChoice(wanted, 'workflow', names);
}

/** A job whose matrix lacks a key is not narrowed by it. */
function narrowByMatrix(
  jobs: (Omit<Job, 'runs'> & { runs: ReturnType<typeof runsOf> })[],
  filters: readonly SourceText[],
): Job[] {
  return filters.reduce((left, filter) => {
    const [, key, value] = /^([^=]+)=(.*)$/s.exec(filter.text.trim()) ?? [];
    if (key === undefined) refuse(filter, `expected key=value, but got ${quote(filter.text)}.`);
    const lookUp = ({ matrix }: { matrix: Combination }) =>
      key.split('.').reduce<Value | undefined>((inner, part) => (isRecord(inner) ? inner[part] : undefined), matrix);
    const labels = (job: (typeof jobs)[number]) =>
      job.runs.map(lookUp).flatMap((each) => (each === undefined ? [] : [labelOf(each)]));
    const all = [...new Set(left.flatMap(labels))];
    if (all.length === 0)
      refuseChoice(
        { ...filter, text: key },
        'matrix key',
        left.flatMap((job) => job.runs.flatMap((run) => Object.keys(run.matrix))),
      );
    if (!all.includes(value ?? '')) refuseChoice({ ...filter, text: value ?? '' }, `combination whose ${key} is`, all);
    const narrowed = left.map((job) =>
      labels(job).length === 0
        ? job
        : { ...job, runs: job.runs.filter((run) => labelOf(lookUp(run) ?? null) === value) },
    );
    return narrowed.filter((job) => job.runs.length > 0);
  }, jobs);
}

function refuseChoice(source: SourceText, what: string, choices: readonly string[]): never {
  const text = source.text.trim();
  const distinct = [...new Set(choices)];
  const listing = distinct.length > 0 ? ` There are: ${distinct.slice(0, 20).join(', ')}.` : '';
  return refuse(source, `there is no ${what} ${quote(text)}.${didYouMean(text, distinct) || listing}`);
}
