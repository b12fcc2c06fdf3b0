import { isPath } from '@ci-tools/process';
import { assertNever, clip, didYouMean, quote } from '@ci-tools/text';
import { failureOf, type Details, type Failure } from '../failure';
import { installHint } from '../install-hint';
import { MISSING_SEPARATOR, RECIPE_FIRST } from '../log/phrases';
import type { Clues } from './clues';
import type { Located } from './tree/nodes';
import type { Site } from './site';

/** Says in our own words what a report means, and what to do. */
export function describeFailure(site: Site, report: Located, clues: Clues): Failure {
  const place = { file: report.path && site.relative(report.path), line: report.line };
  const failure = failureOf({ target: report.target, ...place, ...detailsOf(site, report, clues) });
  const hide = (text: string | null) => text && site.secrets.hideInName(text);
  return {
    ...failure,
    target: hide(failure.target),
    missingTool: hide(failure.missingTool),
    message: hide(failure.message) ?? '',
    hint: hide(failure.hint),
  };
}

function detailsOf(site: Site, report: Located, clues: Clues): Details {
  switch (report.kind) {
    case 'recipe':
      return recipeDetails(site, report, clues);
    case 'no-rule':
      return noRuleDetails(site, report);
    case 'no-makefile':
      return noMakefileDetails(site, report, report.target);
    case 'makefile-error':
      return makefileErrorDetails(site, report);
    default:
      return assertNever(report.kind);
  }
}

function recipeDetails(
  site: Site,
  report: Located,
  { missingTool, deniedTool, missingLibrary, signal }: Clues,
): Details {
  const { exitCode } = report;
  const target = report.target ?? (report.rule?.targets.length === 1 ? report.rule.targets[0] : undefined);
  const subject = target === undefined ? 'A recipe' : `The recipe for ${quote(target)}`;
  const base = { target, exitCode };
  if (deniedTool) {
    return {
      ...base,
      cause: 'recipe-failed',
      message: `${subject} may not run ${deniedTool}.`,
      hint: `Run: chmod +x ${deniedTool}`,
    };
  }
  if (missingLibrary && exitCode === 127) {
    const message = `${subject} ran a program that needs the shared library ${missingLibrary}, which was not found.`;
    return { ...base, cause: 'recipe-failed', message, hint: 'Install it, or add its folder to LD_LIBRARY_PATH.' };
  }
  if (missingTool) {
    const advice = isPath(site.machine, missingTool)
      ? 'Check the path and its #! line, or make it a prerequisite if it is built.'
      : 'Install it, or add its folder to PATH.';
    return {
      ...base,
      cause: 'command-not-found',
      missingTool,
      message: `${subject} needs ${missingTool}, which was not found.`,
      hint: installHint(site.machine, site.platform, missingTool) ?? advice,
    };
  }
  if (exitCode === 127) {
    return {
      ...base,
      cause: 'command-not-found',
      message: `${subject} exited with status 127, which means that a command was not found.`,
      hint: 'Check that each of its commands is on PATH.',
    };
  }
  if (signal !== null || exitCode === undefined) {
    const hint =
      signal === 'SIGKILL'
        ? 'The machine may have run out of memory. Try fewer jobs, or a machine with more memory.'
        : 'Run its command alone to see why it ended so.';
    return {
      ...base,
      cause: 'killed',
      signal,
      message: `${subject} was killed by ${signal ?? `a signal (${report.text ?? ''})`}.`,
      hint,
    };
  }
  return { ...base, cause: 'recipe-failed', message: `${subject} failed with exit status ${exitCode}.` };
}

function noRuleDetails(site: Site, report: Located): Details {
  const { target = '', neededBy, folder } = report;
  const makefiles = folder === null ? [] : site.makefilesIn(folder);
  const asked = neededBy === undefined && report.path === null && folder === site.folder;
  if (asked && site.request.makefiles.includes(target)) return noMakefileDetails(site, report, target);
  if (asked && makefiles.length === 0 && site.request.makefiles.length === 0 && site.request.goals.includes(target))
    return noMakefileDetails(site, report);
  if (report.path !== null) {
    return {
      cause: 'no-rule',
      message: `The included file ${quote(target)} does not exist, and there is no rule to make it.`,
      hint: 'Create it, or write "-include" if it is optional.',
    };
  }

  const rules = makefiles.flatMap(({ path, makefile }) => makefile.rules.map((rule) => ({ path, rule })));
  const targets = rules.flatMap(({ rule }) => rule.targets).filter((name) => !/^\.|[%$]/.test(name));
  const needing = rules.find(
    ({ rule }) => rule.prerequisites.includes(target) && rule.targets.some((name) => name === neededBy),
  );
  const known =
    targets.length > 0 ? `Targets include: ${[...new Set(targets)].slice(0, 10).join(', ')}.` : 'Check its spelling.';
  return {
    cause: 'no-rule',
    ...(needing && { file: site.relative(needing.path), line: needing.rule.line }),
    message: `There is no rule to make ${quote(target)}${neededBy === undefined ? '' : `, which ${quote(neededBy)} needs`}.`,
    hint:
      didYouMean(target, targets).trim() ||
      (neededBy === undefined ? known : 'Add a rule for it; or, if it is a source file, check that it is committed.'),
  };
}

function noMakefileDetails(site: Site, { folder }: Located, name?: string): Details {
  const where = (folder && site.relative(folder)) || 'the working directory';
  const has = (file: string) => folder !== null && site.isFile(site.resolve(folder, file));
  const generator = has('configure') ? './configure' : has('CMakeLists.txt') ? 'cmake' : null;
  return {
    cause: 'no-makefile',
    target: null,
    message: name === undefined ? `There is no Makefile in ${where}.` : `The makefile ${quote(name)} does not exist.`,
    hint: generator
      ? `Run ${generator} first.`
      : 'Check "working-directory" and "makefile", and that the repository is checked out.',
  };
}

function makefileErrorDetails(site: Site, { path, line = 0, text = '' }: Located): Details {
  const source = path === null ? undefined : site.makefiles.linesOf(path)?.[line - 1];
  const said = clip(site.secrets.hideInText(text), 1000).replace(/\.$/, '');
  const details = {
    cause: 'makefile-error',
    message: `${line > 0 ? 'The Makefile' : 'make'} stopped with an error: ${said}.`,
  } as const;
  if (text === RECIPE_FIRST)
    return { ...details, hint: 'This line starts with a tab and is outside any rule. Remove the tab.' };
  if (text !== MISSING_SEPARATOR) return details;
  if (source !== undefined && /^[ \u00a0]/.test(source)) {
    return {
      ...details,
      message: `${details.message} The line starts with spaces, where a recipe needs a tab.`,
      hint: 'Replace the spaces with a tab.',
    };
  }
  const hint = /^(?:<{7}|={7}|>{7})/.test(source ?? '')
    ? 'Resolve the merge conflict.'
    : /^ifn?eq\(/.test(source ?? '')
      ? 'Put a space before the bracket.'
      : /^(?:ifn?(?:eq|def)|define|\.if|\.for|!if)/i.test(source ?? '')
        ? 'This line is written for another kind of make.'
        : 'The line is no rule, assignment or directive. A rule needs a colon, and a recipe a tab.';
  return { ...details, hint };
}
