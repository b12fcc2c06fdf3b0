import type { Job, OutlinedStep } from '@ci-tools/project';
import { needNamed, type Need } from '../need';

/** What starts a workflow for an ordinary change. */
const ROUTINE_EVENTS = ['push', 'pull_request', 'merge_group'];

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
  const file = workflow.file.replace(/.*\/|\.ya?ml$/g, '');
  const own = [id, title, ...callers.flatMap((caller) => [caller.id, caller.title])].map(needOfName);
  const outer = [file, workflow.title].map(needOfName);
  if (own.includes('other') || (outer.includes('other') && !outer.includes('test'))) return 'other';
  // `ci.yml` holds the build as well as the tests, but `lint.yml` does not.
  const isAboutTests = outer[0] === 'test' && !/(?<![a-z])(?:ci|build)(?![a-z])/i.test(file);
  return isAboutTests ? 'test' : (own.find((need) => need !== null) ?? (outer[0] === 'build' ? 'build' : null));
}

/** What each step of a job is for. In a job that is for building, all that leads up to the build is part of it. */
export function purposesOfSteps(steps: readonly OutlinedStep[], job: Need | null): Need[] {
  const own = steps.map(purposeOfStep);
  if (job === 'other') return own.map(() => job);
  const lastBuild = own.lastIndexOf('build');
  const firstTest = own.includes('test') ? own.indexOf('test') : own.length;
  const leadsUp = (index: number) => job === 'build' && index < (lastBuild < 0 ? firstTest : lastBuild);
  return own.map((need, index) => need ?? (leadsUp(index) ? 'build' : 'test'));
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
