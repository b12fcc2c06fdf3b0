import type { Finding } from '../finding';
import type { Line } from '../line';
import { unwrap, withoutTag } from '../read/prefixes';
import { roleOf, type Role } from './roles';
import { HEADING, MARKED, signsOf, USAGE, type Sign } from './signs';

/** A line that is not empty, and what it looks like. */
export interface Entry {
  readonly line: Line;
  /** Without prefix and indentation. */
  readonly text: string;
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
  return withUsageAsFooter(
    entries.filter(({ role, line, finding }) => role !== 'empty' || finding?.logLine === line.logLine),
  );
}

function entryOf(line: Line, finding: Finding | undefined): Entry {
  const tagged = unwrap(line.text).text.trim();
  const text = withoutTag(tagged).trim();
  const judged = text.slice(0, LONGEST_JUDGED);
  const role = roleOf(judged) ?? (tagged === text ? null : roleOfTagged(tagged.slice(0, LONGEST_JUDGED)));
  if (line.isExpected && role !== 'empty')
    return { line, text, role: 'progress', signs: [], isHeading: false, finding };
  const isMarked = MARKED.pattern.test(tagged) || line.text.includes('##[error]');
  const signs = role === null ? [...signsOf(judged), ...(isMarked ? [MARKED] : [])] : [];
  return {
    line,
    text,
    role,
    signs: signs.sort((a, b) => b.weight - a.weight),
    isHeading: HEADING.test(judged),
    finding,
  };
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
