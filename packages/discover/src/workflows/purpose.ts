import type { Job, OutlinedStep } from '@ci-tools/project';
import { isKnownTool } from '../knowledge/roles';
import { needNamed, type Need } from '../need';

/** What starts a workflow for an ordinary change. */
const ROUTINE_EVENTS = ['push', 'merge', 'pull_request', 'merge_group'];

/** Work that only CI does: for other machines, for other people's projects, and for what is shipped. */
const ONLY_IN_CI =
  /(?<![a-z])(?:wasm|wasi|qemu|cygwin|msvc|emscripten|pyodide|kernel|third.?party|downstream|ecosystem|canary|images?|binaries|wheels?|sdist|scan.?build|vuln|govuln|security|audit|semver)/i;

/** The words that the workflow which builds and tests a project goes by. */
const MAIN =
  /^(?:ci|cd|cicd|main|pr|pull|request|push|build|linux|ubuntu|unix|c|cpp|cmake|make|makefile|go|rust|node|js|python|package|app|ruby|java|maven|gradle|php|dotnet|elixir|swift|workflow|pipeline|continuous|integration|and|on)$/;

/** In CI these say where or when something runs, or what it installs, and not what it is for. */
const INCIDENTAL =
  /\$\{\{.*?\}\}|(?<![a-z])(?:push|packages?|update|upgrade|windows|macos|darwin|default|all)(?![a-z])/gi;
const CONJUNCTION = /[\s_-]and[\s_-]|[,&+/]/i;
const PREPARES = /^\W*(?:check ?out|install|set ?up|prepare|download|fetch|get|cache|restore)\b/i;

const BUILDS =
  /(?:^|[\s;&|(])(?:g?make(?: +(?:-\S+|\d+|\w+=\S*|all|build))* *(?:$|[;&|)])|cmake |meson (?:setup|compile)|ninja|autoreconf|\S*\/(?:configure|autogen\.sh)|(?:cargo|go|zig|swift|dotnet|stack|cabal|dune|bazel|npm run|(?:pnpm|yarn|bun)(?: run)?) build\b|mix compile)/m;
const TESTS = /(?:test|\bcheck|lint|\bfmt|\bformat|\bvet|\bclippy|\brspec|\btox|\bnox|\bbats|\bphpunit)s?\b/;

/** As `needNamed`, but "test and release" is about tests too. */
function needOfName(name: string | null): Need | null {
  const plain = (name ?? '').replace(INCIDENTAL, ' ');
  return plain.split(CONJUNCTION).some((part) => needNamed(part) === 'test') ? 'test' : needNamed(plain);
}

/** What a job is for; null where nothing says, as for one called `linux`. */
export function purposeOfJob({ id, title, callers, workflow }: Job): Need | null {
  if (!workflow.events.some((event) => ROUTINE_EVENTS.includes(event))) return 'other';
  const file = stemOf(workflow);
  const own = [id, title, ...callers.flatMap((caller) => [caller.id, caller.title])].map(needOfName);
  const outer = [file, workflow.title].map(needOfName);
  if (ONLY_IN_CI.test([id, file].join(' '))) return 'other';
  if (own.includes('other') || (outer.includes('other') && !outer.includes('test'))) return 'other';
  // `ci.yml` holds the build as well as the tests, but `lint.yml` does not.
  const isAboutTests = outer[0] === 'test' && !/(?<![a-z])(?:ci|build)(?![a-z])/i.test(file);
  return isAboutTests ? 'test' : (own.find((need) => need !== null) ?? (outer[0] === 'build' ? 'build' : null));
}

/**
 * The jobs that stand beside a repository's real CI: those that wait for a merge where others check pull requests, and
 * those of a workflow with a subject of its own (`oniguruma.yml`) that is neither a test nor a tool.
 */
export function sidelinesAmong(jobs: readonly Job[]): Set<Job> {
  const live = jobs.filter((job) => purposeOfJob(job) !== 'other');
  const isEarly = ({ workflow }: Job) => workflow.events.some((event) => event === 'push' || event === 'pull_request');
  const isMain = ({ workflow }: Job) =>
    stemOf(workflow)
      .split(/[^a-z]+/)
      .every((word) => word === '' || MAIN.test(word) || needNamed(word) === 'test');
  const isCheck = (job: Job) => purposeOfJob(job) === 'test' || [job.id, stemOf(job.workflow)].some(isKnownTool);
  const hasMain = live.some((job) => isMain(job) && isEarly(job));
  return new Set(hasMain ? live.filter((job) => !isEarly(job) || !(isMain(job) || isCheck(job))) : []);
}

function stemOf({ file }: Job['workflow']): string {
  return file.replace(/.*\/|\.ya?ml$/g, '').toLowerCase();
}

/** What each step of a job is for. In a job that is for building, all that leads up to the build is part of it. */
export function purposesOfSteps(steps: readonly OutlinedStep[], job: Need | null): Need[] {
  const own = steps.map(purposeOfStep);
  if (job === 'other' || worksOnAnother(steps)) return own.map(() => 'other');
  const lastBuild = own.lastIndexOf('build');
  const firstTest = own.includes('test') ? own.indexOf('test') : own.length;
  const leadsUp = (index: number) => job === 'build' && index < (lastBuild < 0 ? firstTest : lastBuild);
  return own.map((need, index) => need ?? (leadsUp(index) ? 'build' : 'test'));
}

/** Whether a job has another repository where ours would be, as one that tests a dependent project does. */
function worksOnAnother(steps: readonly OutlinedStep[]): boolean {
  return steps.some(
    (step) =>
      step.kind === 'action' &&
      step.action === 'actions/checkout' &&
      /^[\w.-]+\/[\w.-]+$/.test(step.inputs.get('repository')?.text ?? '') &&
      !step.inputs.has('path'),
  );
}

function purposeOfStep(step: OutlinedStep): Need | null {
  if (!step.routine || step.continueOnError) return 'other';
  const needs = step.titles.map((title) => {
    const need = needOfName(title);
    // "Install build tools" is not the build.
    return need === 'build' && PREPARES.test(title) ? null : need;
  });
  if (needs.includes('other')) return 'other';
  const named = needs.find((need) => need !== null);
  if (named || step.kind === 'action') return named ?? null;
  if (TESTS.test(step.script.text)) return 'test';
  return BUILDS.test(step.script.text) && !step.titles.some((title) => PREPARES.test(title)) ? 'build' : null;
}
