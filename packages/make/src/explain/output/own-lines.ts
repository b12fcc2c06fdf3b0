import type { Finding, Line, Position } from '@ci-tools/log';
import { complaintIn } from '../../log/complaints';
import { mayPrecede } from '../../log/reader';
import { probeNaming } from '../probes';
import type { Site } from '../site';
import { FIRST_LINES, isMute, speakerOf } from './others';
import type { Span } from './span';
import { closingPass } from './verdicts';

/** The findings in a span, by whether they are its recipe's. */
export interface Shares {
  readonly own: readonly Finding[];
  readonly foreign: readonly Finding[];
}

type Filter = (line: Line) => boolean;

/** The lines of a span that are left to explain its failure with. `previous` is the failure before it. */
export function ownLinesOf(site: Site, span: Span, shares: Shares, previous: Position | undefined): Line[] {
  const isInOwn = coveredBy(shares.own);
  const isInForeign = coveredBy(shares.foreign);
  const mayBeOwn = span.isExclusive ? () => true : filterFor(span, shares, previous);
  // Who is to blame for a program that could not be started is settled by its name.
  const isSure = (line: Line) => isInOwn(line) || complaintIn(line.text) !== null;
  return span.lines.filter(
    (line) => isSure(line) || (!isInForeign(line) && !isProbes(site, span, line) && mayBeOwn(line)),
  );
}

/** For the lines that no format reads, in a span that others may have printed in. */
function filterFor(span: Span, { own, foreign }: Shares, previous: Position | undefined): Filter {
  const errors = own.filter(isError);
  // Another tool's headings and totals would pass for this one's.
  if (errors.length > 0) return foreign.some(isError) ? among(errors) : () => true;

  const isByOwnProgram: Filter = ({ text }) => {
    const speaker = speakerOf(text);
    return speaker !== undefined && span.names.has(speaker);
  };
  if (isMute(span.steps)) return isByOwnProgram;
  const recent = since(closingPass(span.lines), since(previous, span.lines));
  return (line) => isByOwnProgram(line) || line.logLine >= (recent[0]?.logLine ?? 0);
}

function isError({ severity }: Finding): boolean {
  return severity === 'error';
}

function among(findings: readonly Finding[]): Filter {
  const first = Math.min(...findings.map(({ firstLine }) => firstLine));
  const last = Math.max(...findings.map(({ lastLine }) => lastLine));
  return ({ logLine }) => first <= logLine && logLine <= last;
}

/** The lines after a bound, if there are any. */
function since(bound: Position | undefined, lines: readonly Line[]): readonly Line[] {
  const later = lines.filter((line) => bound === undefined || mayPrecede(bound, line));
  return later.length > 0 ? later : lines;
}

/** `cat: VERSION: No such file or directory`, from `$(shell cat VERSION)`. */
function isProbes(site: Site, { fault, names }: Span, { text, logLine }: Line): boolean {
  const speaker = logLine <= FIRST_LINES ? speakerOf(text) : undefined;
  return speaker !== undefined && !names.has(speaker) && probeNaming(site, fault.folder, speaker) !== null;
}

function coveredBy(findings: readonly Finding[]): Filter {
  return ({ stream, logLine }) =>
    findings.some((each) => each.stream === stream && each.firstLine <= logLine && logLine <= each.lastLine);
}
