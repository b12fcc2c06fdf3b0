import type { Finding } from '../finding';
import type { Line } from '../line';
import { unwrap, withoutTag } from '../read/prefixes';
import { roleOf, type Role } from './roles';
import { ANNOTATED, HEADING, MARKED, signsOf, USAGE, type Sign } from './signs';

/** A line that is not empty, and what it looks like. */
export interface Entry {
  readonly line: Line;
  /** Without prefix and indentation. */
  readonly text: string;
  readonly indent: number;
  readonly role: Role | null;
  /** The heaviest first. */
  readonly signs: readonly Sign[];
  readonly isHeading: boolean;
  /** The known message that it is a part of. */
  readonly finding: Finding | undefined;
}

/** A line's look is decided by its start, and some patterns take time in proportion to its length squared. */
const LONGEST_JUDGED = 400;
const LONGEST_USAGE = 200;

export function entriesOf(lines: readonly Line[], findings: readonly Finding[]): Entry[] {
  const owners = ownersOf(findings);
  const entries = lines.map((line) => entryOf(line, owners.get(line.logLine)));
  return withUsageAsFooter(entries.filter(isWorthShowing));
}

/** A compiler's caret has no words either, but points at the fault. */
function isWorthShowing({ role, line, text, finding }: Entry): boolean {
  return role !== 'empty' || finding?.logLine === line.logLine || (finding !== undefined && text.includes('^'));
}

function entryOf(line: Line, finding: Finding | undefined): Entry {
  const tagged = unwrap(line.text).text;
  const indented = withoutTag(tagged);
  const text = indented.trim();
  const known = { line, text, finding, indent: indented.length - text.length };
  if (line.isExpected && text !== '') return { ...known, role: 'progress', signs: [], isHeading: false };

  const judged = text.slice(0, LONGEST_JUDGED);
  const role = roleOf(judged) ?? (tagged === indented ? null : roleOfTagged(tagged.slice(0, LONGEST_JUDGED)));
  const isHeading = HEADING.test(judged);
  if (role !== null || isHeading) return { ...known, role, signs: [], isHeading };
  const marks = [MARKED.pattern.test(tagged) ? [MARKED] : [], ANNOTATED.pattern.test(line.text) ? [ANNOTATED] : []];
  const signs = [signsOf(judged), ...marks].flat().sort((a, b) => b.weight - a.weight);
  return { ...known, role, signs, isHeading };
}

/** Maven and sbt put all output under a tag, so only its being a warning or npm's footer tells anything. */
function roleOfTagged(tagged: string): Role | null {
  const role = roleOf(tagged);
  return role === 'warning' || role === 'footer' ? role : null;
}

/** The help that ends a log speaks of errors without telling of one. A complaint may still follow it. */
function withUsageAsFooter(entries: Entry[]): Entry[] {
  const start = entries.findLastIndex(({ text }) => USAGE.test(text));
  if (start < 0 || entries.length - start > LONGEST_USAGE) return entries;
  const isHelp = ({ finding, role, signs }: Entry) => !finding && role === null && !signs.some(({ tells }) => tells);
  const end = entries.findIndex((entry, index) => index > start && !isHelp(entry) && entry.role !== 'footer');
  return entries.map((entry, index) =>
    index >= start && (end < 0 || index < end) ? { ...entry, role: 'footer' } : entry,
  );
}

function ownersOf(findings: readonly Finding[]): Map<number, Finding> {
  const owners = new Map<number, Finding>();
  for (const finding of findings) {
    for (let logLine = finding.firstLine; logLine <= finding.lastLine; logLine++) owners.set(logLine, finding);
  }
  for (const finding of findings) owners.set(finding.logLine, finding);
  return owners;
}

export function isAboutTest({ finding, signs }: Entry): boolean {
  return finding ? finding.kind === 'test' : signs[0]?.tells === 'test';
}

/** A known message counts once, at its first line, and a summary not at all. */
export function hasSubstance({ line, role, finding }: Entry): boolean {
  if (finding) return finding.standing !== 'summary' && finding.firstLine === line.logLine;
  return role !== 'footer' && role !== 'total' && role !== 'frame';
}

/** The same for lines that differ only in their numbers. */
export function shapeOf({ text }: Entry): string {
  return text.slice(0, 100).replace(/\d+/g, '0');
}
