import type { Finding, Line, Position } from '@ci-tools/log';
import { complaintIn } from '../../log/complaints';
import { mayPrecede } from '../../log/reader';
import { programOf, type Step } from '../../makefile/steps';
import { isToldToPass, recipeStepsIn, type RecipeStep } from '../recipe-steps';
import { probeNaming } from '../probes';
import type { Site } from '../site';
import { baseNameOf, namesFile, namesIn, namesTool } from './affinity';
import type { Span } from './span';
import { closingPass } from './verdicts';

// A span also holds what passing recipes printed, where commands are not echoed or jobs run side by side. These are
// the signs that something in it is not the failed recipe's.

/** Commands that answer with their status alone. */
const MUTE = /^(?:test|\[\[?|exit|false|true|:|sleep|cd|kill|cmp -s|grep (?:-\S+ )*(?:-\w*q\w*|--quiet))(?: |$)/;
/** Tools whose complaints `$(shell)` often causes, and a build survives. */
const PROBED = ['git', 'pkg-config'];
/** Programs that start no other whose messages we read. */
const LEAVES =
  /^(?:cc|gcc|[gc]\+\+|clang(?:\+\+)?|ar|ld|javac|tsc|flake8|ruff|mypy|pylint|black|eslint|prettier|shellcheck|gofmt|cp|mv|rm|ln|mkdir|install|tar|diff|cmp|grep|git|curl|wget)$/;

/** make runs most of its probes before any recipe. */
const FIRST_LINES = 100;

export function isOthers(site: Site, span: Span, finding: Finding): boolean {
  if (namesTool(span.names, finding)) return false;
  if (isFromProbe(site, span, finding)) return true;
  if (span.isExclusive) return false;
  return (
    isMute(span.steps) ||
    wasSurvived(span, finding) ||
    isBeyondLeaves(site, span, finding) ||
    isRunElsewhere(site, span, finding)
  );
}

/** The lines of a span that are left to explain its failure with. `previous` is the failure before it. */
export function withoutOthersLines(
  site: Site,
  span: Span,
  own: readonly Finding[],
  foreign: readonly Finding[],
  previous: Position | undefined,
): Line[] {
  const theirs = linesCoveredBy(foreign);
  const ours = linesCoveredBy(own);
  // Who is to blame for a program that could not be started is settled by its name.
  const isKept = (line: Line) => ours.has(keyOf(line)) || complaintIn(line.text) !== null;
  const isStray = (line: Line) => line.logLine <= FIRST_LINES && isProbesLine(site, span, line);
  const lines = span.lines.filter((line) => isKept(line) || !(theirs.has(keyOf(line)) || isStray(line)));
  if (span.isExclusive) return lines;

  const errors = own.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) {
    // Another tool's headings and totals would pass for this one's.
    const isCrowded = foreign.some(({ severity }) => severity === 'error');
    const first = Math.min(...errors.map(({ firstLine }) => firstLine));
    const last = Math.max(...errors.map(({ lastLine }) => lastLine));
    return lines.filter((line) => !isCrowded || isKept(line) || (first <= line.logLine && line.logLine <= last));
  }

  const speaks = ({ text }: Line) => [speakerOf(text)].some((name) => name !== undefined && span.names.has(name));
  if (isMute(span.steps)) return lines.filter((line) => isKept(line) || speaks(line));
  const pass = closingPass(lines);
  const since = [previous, pass].reduce((left, bound) => {
    const later = left.filter((line) => bound === undefined || mayPrecede(bound, line));
    return later.length > 0 ? later : left;
  }, lines);
  return lines.filter((line) => isKept(line) || speaks(line) || line.logLine >= (since[0]?.logLine ?? 0));
}

export function isMute(steps: readonly Step[]): boolean {
  return steps.length > 0 && steps.every(({ words }) => words.length === 0 || MUTE.test(words.join(' ')));
}

function isFromProbe(site: Site, { fault, names }: Span, finding: Finding): boolean {
  const name = probedBy(finding);
  return name !== undefined && !names.has(name) && probeNaming(site, fault.folder, name) !== null;
}

/** The word that a `$(shell)` would have in it, if a finding came from one. */
function probedBy({ tool, missing, message, logLine }: Finding): string | undefined {
  if (missing?.type === 'program' || missing?.type === 'pkg-config') return missing.name;
  if (logLine > FIRST_LINES) return undefined;
  return PROBED.includes(tool) ? tool : speakerOf(message);
}

function speakerOf(text: string): string | undefined {
  return text.startsWith('fatal: ') ? 'git' : /^[\w.+-]+(?=: )/.exec(text)?.[0];
}

/** Tests went on to pass after it. */
function wasSurvived({ lines }: Span, finding: Finding): boolean {
  const pass = finding.kind === 'test' ? undefined : closingPass(lines);
  return pass !== undefined && mayPrecede(finding, pass);
}

/** Another recipe runs the tool, and this one runs only programs that start no others. */
function isBeyondLeaves(site: Site, { fault, steps }: Span, finding: Finding): boolean {
  const isLeaf = (step: Step) => LEAVES.test(programOf(step)) || isMute([step]);
  if (fault.folder === null || steps.length === 0 || !steps.every(isLeaf)) return false;
  const rules = site.rulesIn(fault.folder);
  const recipes = rules.flatMap(({ recipe }) => recipe.map(({ text }) => text)).join('\n');
  return ['test', 'crash'].includes(finding.kind) || namesTool(namesIn(recipes), finding);
}

/** Another line of this build gives that very file to that very tool, or runs the tool and lets it fail. */
function isRunElsewhere(site: Site, { fault: { folder, rule, failedLines }, names }: Span, finding: Finding): boolean {
  if (folder === null) return false;
  const file = finding.kind === 'test' || namesFile(names, finding) ? undefined : finding.file;
  const runsIt = ({ step, mask, line }: RecipeStep) => {
    const words = namesIn(step.text);
    const mayFail = ['test', 'lint'].includes(finding.kind) && (mask !== null || isToldToPass(step));
    const hasFile = file !== undefined && words.has(baseNameOf(file));
    return !failedLines.includes(line) && (mayFail || hasFile) && namesTool(words, finding);
  };
  return recipeStepsIn(site, folder).some(
    (each) => runsIt(each) && (each.rule === rule || site.mayReach(folder, each.rule)),
  );
}

/** `cat: VERSION: No such file or directory`, from `$(shell cat VERSION)`. */
function isProbesLine(site: Site, { fault, names }: Span, { text }: Line): boolean {
  const speaker = speakerOf(text);
  return speaker !== undefined && !names.has(speaker) && probeNaming(site, fault.folder, speaker) !== null;
}

function keyOf({ stream, logLine }: Position): string {
  return `${stream} ${logLine}`;
}

function linesCoveredBy(findings: readonly Finding[]): Set<string> {
  const keysOf = ({ firstLine, lastLine, ...position }: Finding) =>
    Array.from({ length: lastLine - firstLine + 1 }, (_, index) => keyOf({ ...position, logLine: firstLine + index }));
  return new Set(findings.flatMap(keysOf));
}
