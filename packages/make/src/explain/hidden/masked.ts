import type { Finding, Line } from '@ci-tools/log';
import type { Source } from '../../failure';
import type { Log } from '../../log/reader';
import { maskOf, type Mask } from '../../makefile/masks';
import type { Line as MakefileLine, Rule } from '../../makefile/parse';
import { programOf, stepsOf, type Step } from '../../makefile/steps';
import { expand } from '../command';
import { namesFile, namesIn, namesTool } from '../output/affinity';
import { findEcho, isSilenced } from '../output/echo';
import { closingPass } from '../output/verdicts';
import type { Site } from '../site';

/** A command whose failure its recipe would not pass on. */
export interface MaskedStep {
  readonly folder: string;
  readonly rule: Rule;
  readonly line: MakefileLine;
  readonly place: Source | null;
  readonly step: Step;
  readonly mask: Mask;
}

export interface Masked extends MaskedStep {
  readonly finding: Finding;
}

/** These run nothing that a finding could be from. */
const INERT =
  /^(?:echo|printf|set|cd|export|for|case|test|\[\[?|true|:|tee|sort|head|tail|grep|sed|awk|tr|wc|seq|ls|find|sleep|trap|)$/;
const MOST_FINDINGS = 50;
const LINES_AROUND = 2000;

/** The errors among `findings` that come from a command whose failure is lost. The first for each such command. */
export function maskedFailures(site: Site, log: Log, findings: readonly Finding[]): Masked[] {
  const errors = findings.filter(({ severity }) => severity === 'error').slice(0, MOST_FINDINGS);
  const byFolder = new Map<string, MaskedStep[]>();
  const found = new Map<MakefileLine, Masked>();
  // A runner's summary counts only where it names no single failure.
  for (const finding of errors.toSorted(
    (a, b) => Number(a.standing === 'summary') - Number(b.standing === 'summary'),
  )) {
    const folders = [...log.scopeAt(finding).innermost].map((path) =>
      path === null ? site.folder : site.resolve(path),
    );
    for (const folder of folders) byFolder.set(folder, byFolder.get(folder) ?? maskedStepsIn(site, folder));
    const steps = folders.flatMap((folder) => byFolder.get(folder) ?? []);
    const culprit = steps.length > 0 ? culpritOf(site, log, steps, finding) : undefined;
    if (culprit && !found.has(culprit.line)) found.set(culprit.line, { ...culprit, finding });
  }
  return [...found.values()];
}

export function maskedStepsIn(site: Site, folder: string): MaskedStep[] {
  const variables = site.variablesIn(folder);
  const flags = ['SHELL', '.SHELLFLAGS'].map((name) => variables.get(name) ?? '').join(' ');
  const allFlags = site.hasTarget(folder, '.POSIX') ? `${flags} -e` : flags;
  const isOneShell = site.hasTarget(folder, '.ONESHELL');
  const stepsIn = (path: string, rule: Rule, line: MakefileLine) => {
    const text = isOneShell ? rule.recipe.map((each) => each.text).join('\n') : line.text;
    const steps = stepsOf(expand(site, { folder, rule, target: rule.targets[0] }, text));
    return steps.flatMap((step, index) => {
      const mask = INERT.test(programOf(step)) ? null : maskOf(steps, index, allFlags);
      return mask ? [{ folder, rule, line, step, mask, place: site.sourceAt(path, line.number) }] : [];
    });
  };
  return site
    .makefilesIn(folder)
    .flatMap(({ path, makefile }) =>
      makefile.rules.flatMap((rule) =>
        rule.recipe.slice(0, isOneShell ? 1 : Infinity).flatMap((line) => stepsIn(path, rule, line)),
      ),
    );
}

function culpritOf(site: Site, log: Log, steps: readonly MaskedStep[], finding: Finding): MaskedStep | undefined {
  const lines = log.lines(finding.logLine - LINES_AROUND, finding.logLine + LINES_AROUND, Infinity);
  const named = steps.filter(({ step }) => isBehind(step, finding));
  // A test runner says that it failed, whatever started it. Any other error may be one that a test expects.
  const suspects = finding.kind === 'test' && named.length === 0 ? steps : named;
  const ran = suspects.filter((each) => mayHaveRun(site, each, lines, finding));
  return ran.find((each) =>
    counts(
      each,
      finding,
      lines.filter(({ logLine }) => logLine > finding.logLine),
    ),
  );
}

function isBehind(step: Step, finding: Finding): boolean {
  const names = namesIn(step.text);
  const speaks = finding.message.startsWith(`${programOf(step)}: `);
  return speaks || namesTool(names, finding) || (finding.tool === 'sh' && namesFile(names, finding));
}

function mayHaveRun(site: Site, { folder, rule, line }: MaskedStep, lines: readonly Line[], finding: Finding): boolean {
  const before = lines.filter(({ logLine, burst }) => logLine < finding.logLine || burst === finding.burst);
  if (!isSilenced(line.text) && findEcho(site, { folder, rule }, line.text, before)) return true;
  return site.mayReach(folder, rule);
}

/** Whether it is a failure, as opposed to an error that was expected. */
function counts({ mask }: MaskedStep, { kind, standing, missing }: Finding, after: readonly Line[]): boolean {
  // The next turn of a loop may pass, and says so.
  if (kind === 'test') return mask === 'loop' || mask === 'sequence' || !closingPass(after);
  if (mask === 'forgiven') return false;
  if (missing?.type === 'program') return true;
  // Clean-up is often left to fail, with a `;` after it.
  return !closingPass(after) && (standing === 'cause' || mask !== 'sequence');
}
