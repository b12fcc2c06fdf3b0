import { compareVersions, versionAt } from '@ci-tools/tools';
import { InstallError } from '../console';
import { fits, homeOf, rangesOf, type Wanted } from '../wanted';
import type { Versioned } from './release';

/** A build's number or metadata. Any other suffix marks something that is not the plain release. */
const PLAIN_SUFFIX = /^(?:-\d+|\+[\w.-]+)?$/;

/** Null for text that is not a version from start to end. */
export function versionOf(text: string): Versioned | null {
  const parsed = /^\d/.test(text) ? versionAt(text) : null;
  return parsed && PLAIN_SUFFIX.test(text.slice(parsed.text.length)) ? { version: text, parsed } : null;
}

/** The one version that the ranges name, if they do: `1.62.2`, `=2.0.0-rc.1`. */
export function exactVersion({ ranges }: Wanted): string | null {
  const named = ranges.map(({ text }) => /^=*\s*v?(\d+\.\d+\.\d+(?:-[a-z][\w.]*)?)$/i.exec(text)?.[1]);
  return named.find((version) => version !== undefined) ?? null;
}

/** A pre-release is taken only where the range names it. */
export function isAcceptable(wanted: Wanted, { version, parsed }: Versioned, flaggedUnstable = false): boolean {
  const stable = !flaggedUnstable && parsed.pre === null;
  return fits(wanted, version) && (stable || (parsed.pre !== null && exactVersion(wanted) === version));
}

/** Of equals, the first. */
export function newestOf<Item extends Versioned>(items: readonly Item[]): Item | undefined {
  return [...items].sort((a, b) => compareVersions(b.parsed, a.parsed))[0];
}

export function noneInRange(wanted: Wanted, newest: string | undefined, remark = ''): InstallError {
  const range = rangesOf(wanted);
  const problem = `${homeOf(wanted.source)} has no stable release of ${wanted.command}${range && ` that meets ${range}`}.`;
  return new InstallError([problem, newest && `The newest is ${newest}.`, remark].filter(Boolean).join(' '));
}
