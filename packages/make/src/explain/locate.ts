import { pathsOf } from '@ci-tools/process';
import { mayPrecede, type Log, type SeenReport } from '../log/reader';
import type { Rule } from '../makefile/parse';
import { folderOfChild, type Fit } from './child-folder';
import type { Located } from './located';
import { readRecipe } from './recipe';
import { narrow, type Site } from './site';

/** Finds the folder, the Makefile and the recipe of each report. */
export function locateReports(site: Site, { reports, overlapped }: Log): Located[] {
  const top = Math.min(Number(site.machine.env.MAKELEVEL) || 0, ...reports.map(({ level }) => level ?? Infinity));
  const located: Located[] = [];
  // Parents come first, because their recipes say where their children ran.
  const depth = (report: SeenReport) => report.level ?? Infinity;
  const childFolder = (report: SeenReport, above: Located[]) => {
    const { file, level } = report;
    const siblings = reports.filter((other) => other.level === level && !other.ignored);
    const uncles = located.filter((other) => other.level === depth(report) - 1 && other.exitCode === 2);
    const fit = (folder: string) => (file === undefined ? 'maybe' : fitOf(site, report, site.resolve(folder, file)));
    return folderOfChild(site, report, { above, siblings, uncles, overlapped }, fit);
  };
  for (const report of [...reports].sort((a, b) => (depth(a) === depth(b) ? b.order - a.order : depth(a) - depth(b)))) {
    const later = located.filter(
      (other) => other.kind === 'recipe' && mayPrecede(report, other) && depth(other) < depth(report),
    );
    const isTop =
      report.level === undefined
        ? !later.some((other) => !other.ignored && other.exitCode === 2)
        : report.level === top;
    const given = report.directory ?? (isTop ? site.folder : undefined);
    const folder = given === undefined ? childFolder(report, later) : site.resolve(site.folder, given);
    const absolute = report.file !== undefined && pathsOf(site.machine).isAbsolute(report.file);
    const path = report.file !== undefined && (folder || absolute) ? site.resolve(folder ?? '', report.file) : null;
    const rule = report.kind === 'recipe' ? ruleFor(site, report, folder, path) : null;
    const exact =
      rule?.recipe.length === 1 || rule?.recipe.every((line, index) => line.number === rule.line + 1 + index);
    const lines = rule?.recipe.filter(({ number }) => !exact || report.line === undefined || number === report.line);
    const text = lines?.map((line) => line.text).join('\n');
    located.push({
      ...report,
      folder,
      path,
      rule,
      recipe: text ? readRecipe(site, text, folder, report.target) : null,
    });
  }
  return located.sort((a, b) => a.order - b.order);
}

/** Whether the report can be about the Makefile at `path`. */
export function fitOf(site: Site, { kind, line, target, text }: SeenReport, path: string): Fit {
  const source = site.makefiles.linesOf(path)?.[(line ?? 1) - 1];
  if (source === undefined) return 'no';
  if (kind === 'makefile-error')
    return (text === 'missing separator' ? /^ +\S/ : /\$[({]error/).test(source) ? 'yes' : 'maybe';
  if (kind !== 'recipe' || line === undefined) return 'maybe';
  const rule = ruleAt(site, path, line);
  if (rule?.targets.some((name) => name.replace(/^\.\//, '') === target)) return 'yes';
  // A rule can also come from a pattern, a suffix, a variable or $(eval).
  return (rule?.targets ?? [source]).some((name) => /[%$]|^\.\w/.test(name)) ? 'maybe' : 'no';
}

function ruleAt(site: Site, path: string, line: number): Rule | null {
  return site.makefiles.at(path)?.rules.find((rule) => rule.line <= line && line <= rule.lastLine) ?? null;
}

function ruleFor(site: Site, { line, target }: SeenReport, folder: string | null, path: string | null): Rule | null {
  if (path !== null && line !== undefined) return ruleAt(site, path, line);
  const rules = folder === null ? [] : site.makefilesIn(folder).flatMap(({ makefile }) => makefile.rules);
  if (target !== undefined)
    return rules.find((rule) => rule.recipe.length > 0 && rule.targets.includes(target)) ?? null;

  // Without -j a BSD make does not name the target. It is known all the same if the goal can reach only one recipe.
  const goals = folder === site.folder ? site.request.goals : [];
  const first = rules
    .flatMap((rule) => rule.targets)
    .filter((name) => !name.startsWith('.'))
    .slice(0, 1);
  const reached = new Set(
    goals.length > 0
      ? goals
      : folder === site.folder
        ? first
        : rules.flatMap((rule) => rule.targets.filter((name) => !name.startsWith('.'))),
  );
  const byTarget = (name: string) => rules.filter((rule) => rule.targets.includes(name));
  for (const name of reached) {
    if (name.includes('$') || byTarget(name).length === 0 || reached.size > 200) return null;
    for (const rule of byTarget(name)) for (const prerequisite of rule.prerequisites) reached.add(prerequisite);
  }
  return narrow([...reached].flatMap(byTarget).filter((rule) => rule.recipe.length > 0));
}
