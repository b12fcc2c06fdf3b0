import type { Finding } from '../finding';
import type { Line } from '../line';
import { unwrap, withoutTag } from '../read/prefixes';
import { roleOf, type Role } from './roles';
import { HEADING, signsOf, type Sign } from './signs';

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

export function entriesOf(lines: readonly Line[], findings: readonly Finding[]): Entry[] {
  const owners = ownersOf(findings);
  return lines.flatMap((line) => {
    const tagged = unwrap(line.text).text.trim().slice(0, LONGEST_JUDGED);
    const text = withoutTag(tagged).trim();
    const finding = owners.get(line.logLine);
    const role = line.isExpected ? 'progress' : (roleOf(text) ?? (tagged === text ? null : roleOfTagged(tagged)));
    if (role === 'empty' && finding?.logLine !== line.logLine) return [];
    const labelled = line.text.includes('##[error]') ? `error: ${text}` : text;
    const signs = role === null ? signsOf(labelled) : [];
    const tagSigns = role === null && signs.length === 0 && tagged !== text ? signsOf(tagged) : [];
    return { line, text, role, signs: [...signs, ...tagSigns], isHeading: HEADING.test(text), finding };
  });
}

/** Maven and sbt put all output under a tag, so only its being a warning or npm's footer tells anything. */
function roleOfTagged(tagged: string): Role | null {
  const role = roleOf(tagged);
  return role === 'warning' || role === 'footer' ? role : null;
}

function ownersOf(findings: readonly Finding[]): Map<number, Finding> {
  const owners = new Map<number, Finding>();
  for (const finding of findings) {
    for (let logLine = finding.firstLine; logLine <= finding.lastLine; logLine++) owners.set(logLine, finding);
  }
  for (const finding of findings) owners.set(finding.logLine, finding);
  return owners;
}
