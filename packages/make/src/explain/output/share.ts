import { explain, type Finding, type Line } from '@ci-tools/log';
import { mayPrecede, type Log } from '../../log/reader';
import { preferring } from '../narrow';
import type { Site } from '../site';
import { isBuiltFrom, namesFile, namesTool } from './affinity';
import { isOthers } from './others';
import { ownLinesOf } from './own-lines';
import { holds, type Span } from './span';

/** What a failed recipe printed. */
export interface Output extends Span {
  readonly findings: readonly Finding[];
}

/** Findings that are further from the end than a span reaches are shown with this many lines on each side. */
const CONTEXT = 10;
const MOST_DISTANT = 5;
/** A finding's own failure is among the next few, since only so many jobs run at once. */
const MOST_RIVALS = 32;

/** Gives each finding to the one failure that it belongs to, if any, and takes the others' lines out of each span. */
export function shareOut(site: Site, log: Log, spans: readonly Span[]): { outputs: Output[]; findings: Finding[] } {
  // Some formats count only in the output of something that failed.
  const findings = [...explain(inOrder(spans.flatMap(({ lines }) => lines)), log.findings).findings];
  const owners = new Map(findings.map((finding) => [finding, ownerOf(site, log, spans, finding)]));
  const outputs = spans.map((span, index) => {
    const own = findings.filter((finding) => owners.get(finding) === span);
    const foreign = findings.filter((finding) => owners.get(finding) !== span && holds(span, finding));
    const lines = ownLinesOf(site, span, { own, foreign }, spans[index - 1]?.fault);
    return { ...span, findings: own, lines: inOrder([...distantLines(log, span, own), ...lines]) };
  });
  return { outputs, findings };
}

function ownerOf(site: Site, log: Log, spans: readonly Span[], finding: Finding): Span | undefined {
  const holding = spans.filter((span) => holds(span, finding)).slice(0, MOST_RIVALS);
  const possible = holding.filter((span) => !isOthers(site, span, finding));
  const scope = [...log.scopeAt(finding).open.keys()].map((path) => site.resolve(path));
  const [owner] = preferring(
    possible,
    ({ fault }) => !fault.ignored,
    ({ lines }) => lines.some(({ logLine }) => logLine === finding.logLine),
    ({ fault: { folder } }) => folder === null || folder === site.folder || scope.includes(folder),
    (span) => mayHaveFile(site, span, finding),
    ({ names, fault }) => namesFile(names, finding) || isBuiltFrom(fault.target ?? '', finding),
    ({ names }) => namesTool(names, finding),
    ({ echo: [echo] }) => echo?.stream === finding.stream && mayPrecede(echo, finding),
  );
  return owner;
}

/** Whether the finding's file is where the recipe worked, with the line that the tool quoted. */
function mayHaveFile(
  site: Site,
  { fault: { folder, recipe } }: Span,
  { file, line = 1, source = '' }: Finding,
): boolean {
  if (file === undefined || folder === null) return false;
  return [folder, ...(recipe?.enters ?? [])].some((each) =>
    site.makefiles.linesOf(site.resolve(each, file))?.[line - 1]?.includes(source.trim()),
  );
}

function distantLines(log: Log, span: Span, own: readonly Finding[]): Line[] {
  const reach = span.lines[0]?.logLine ?? Infinity;
  return own
    .filter(({ severity, firstLine }) => severity === 'error' && firstLine < reach)
    .slice(0, MOST_DISTANT)
    .flatMap(({ firstLine, lastLine }) => log.lines(firstLine - CONTEXT, lastLine + CONTEXT, Infinity))
    .filter((line) => holds(span, line) && line.logLine !== span.start?.logLine);
}

function inOrder(lines: readonly Line[]): Line[] {
  return [...new Map(lines.map((line) => [line.logLine, line])).values()].sort((a, b) => a.logLine - b.logLine);
}
