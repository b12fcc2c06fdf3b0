// npm's range grammar, with PEP 440's `~=` and `!=`. The semver package cannot serve: it has three numbers, no letters and no leading zeros.
import { quote, refuse, type SourceText } from '@ci-tools/text';
import { compareVersions, normalize, versionAt, type Scheme, type Version } from './version';

type Operator = '' | '=' | '>' | '>=' | '<' | '<=' | '~' | '^' | '~=';

interface Comparator<Written = Operator> {
  readonly operator: Written;
  /** Null for `*`. */
  readonly version: Version | null;
}

export interface Range {
  readonly text: string;
  /** A version must meet every comparator of one of these. */
  readonly alternatives: readonly (readonly Comparator[])[];
}

/** `side` is 1 for a lower bound and -1 for an upper one. */
interface Bound {
  readonly version: Version;
  readonly side: 1 | -1;
  readonly inclusive: boolean;
}

const LONGEST_RANGE = 256;
const MISSPELT: Readonly<Record<string, string>> = { '=>': '>=', '=<': '<=', '>>': '>', '<<': '<' };

/** Parses `text`, which stands at `offset` in `source`. */
export function parseRange(source: SourceText, text = source.text, offset = 0): Range {
  const range = read(text.trim());
  return typeof range === 'string'
    ? refuse(source, `${quote(text.trim())} is not a version range: ${range}`, offset)
    : range;
}

export function tryRange(text: string): Range | null {
  const range = read(text.trim());
  return typeof range === 'string' ? null : range;
}

/**
 * A range from another grammar: it is shown as `written`, and means `equivalent`, which is in ours. Null if that is no
 * range.
 */
export function translatedRange(written: string, equivalent: string): Range | null {
  const range = tryRange(equivalent);
  return range && { ...range, text: written.trim() };
}

/** Whether every version meets it, so that none needs to be read. */
export function acceptsAnything(range: Range): boolean {
  return range.alternatives.some((comparators) => boundsOf(comparators, undefined).length === 0);
}

export function satisfies(version: Version, range: Range, scheme?: Scheme): boolean {
  const actual = normalize(version, scheme);
  return range.alternatives.some((comparators) =>
    boundsOf(comparators, scheme).every((bound) => {
      const order = compareVersions(actual, bound.version) * bound.side;
      return order > 0 || (order === 0 && bound.inclusive);
    }),
  );
}

/** Whether it has no upper bound, so that the newest release of a tool will do. */
export function isOpenEnded(range: Range): boolean {
  return range.alternatives.some((comparators) => boundsOf(comparators, undefined).every(({ side }) => side > 0));
}

/** The start of some versions that all meet it, such as `1.62` for `~1.62`; the widest, of the last alternative. */
export function seriesWithin(range: Range): string | undefined {
  const named = (range.alternatives.at(-1) ?? []).flatMap(({ version }) =>
    version && !version.pre ? [version.parts] : [],
  );
  const starts = named.flatMap((parts) => parts.map((_, index) => parts.slice(0, index + 1)));
  const meets = (parts: readonly number[]) => satisfies({ text: '', parts, pre: null, patch: '' }, range);
  // An installer takes the newest of a series, and a whole version has only itself.
  return starts.find((parts) => meets(parts.length < 3 ? [...parts, Number.MAX_SAFE_INTEGER] : parts))?.join('.');
}

/** Whether some version could meet both. */
export function intersects(a: Range, b: Range, scheme?: Scheme): boolean {
  return a.alternatives.some((left) =>
    b.alternatives.some((right) => leavesRoom(boundsOf([...left, ...right], scheme))),
  );
}

/** The range, or what is wrong with it. */
function read(text: string): Range | string {
  if (text.length > LONGEST_RANGE) return `it is longer than ${LONGEST_RANGE} characters.`;
  const alternatives: Comparator[][] = [];
  for (const alternative of text.split('||')) {
    const spelled = alternative.trim().replace(/^(\S+)\s+-\s+(\S+)$/, '>=$1 <=$2');
    const words =
      spelled
        .replace(/([<>=~^!])\s+/g, '$1')
        .match(/[<>=~^!]*(?:[^\s,<>=~^!]|~(?=[a-z]))*/gi)
        ?.filter(Boolean) ?? [];
    if (words.length === 0) return 'a version is missing. Examples: >=2.30, ^20 || ^22, 3.11.';
    const comparators: Comparator<Operator | '!='>[] = [];
    for (const word of words) {
      const comparator = readComparator(word);
      if (typeof comparator === 'string') return comparator;
      comparators.push(comparator);
    }
    alternatives.push(...withoutExclusions(comparators));
  }
  return { text, alternatives };
}

/** `>=1 !=2` is `>=1 <2 || >=1 >2`. The pieces that no version could meet are dropped, so that they do not multiply. */
function withoutExclusions(comparators: readonly Comparator<Operator | '!='>[]): Comparator[][] {
  const kept = comparators.filter((each): each is Comparator => each.operator !== '!=');
  let pieces = [kept];
  for (const { version } of comparators.filter(({ operator }) => operator === '!=')) {
    const sides = (['<', '>'] as const).map((operator) => ({ operator, version }));
    const split = pieces.flatMap((piece) => sides.map((side) => [...piece, side]));
    pieces = split.filter((piece) => leavesRoom(boundsOf(piece, undefined)));
  }
  return pieces;
}

function leavesRoom(bounds: readonly Bound[]): boolean {
  const isBelow = (low: Bound, high: Bound) => {
    const order = compareVersions(low.version, high.version);
    return order < 0 || (order === 0 && low.inclusive && high.inclusive);
  };
  return bounds.every((low) => low.side < 0 || bounds.every((high) => high.side > 0 || isBelow(low, high)));
}

function readComparator(word: string): Comparator<Operator | '!='> | string {
  const [, written = '', rest = ''] = /^([<>=~^!]*)v?(.*)$/is.exec(word) ?? [];
  const operator = { '==': '=', '===': '=', '~>': '~' }[written] ?? written;
  if (!/^(?:[<>]?=?|[~^]|[~!]=)$/.test(operator)) {
    const meant = MISSPELT[operator];
    return `${quote(operator)} is no operator. ${meant ? `Did you mean "${meant}"?` : 'Use >=, >, <=, <, =, !=, ~, ~= or ^.'}`;
  }
  if (rest === '') return `a version must follow ${quote(word)}.`;
  const number = rest.replace(/(?:(?:^|\.)[x*])+$/i, '');
  if (number === '') return { operator: operator as Operator, version: null };
  const version = versionAt(number);
  const suffix = number.slice(version?.text.length);
  // `1.2-2.0` is more likely a span that lost its spaces than a vendor's suffix.
  if (!version || !/^(?:-\d+|[-+][a-z][\w.+-]*|\+[\w.-]+)?$/i.test(suffix)) {
    return `${quote(rest)} is not a version. Examples: >=2.30, ^20 || ^22, 3.11, 1.2 - 1.8.`;
  }
  if (operator === '~=' && version.parts.length < 2) return `"~=" needs two numbers or more, as in ~=${number}.0.`;
  return { operator: operator as Operator, version: suffix === '-0' ? { ...version, pre: [] } : version };
}

function boundsOf(comparators: readonly Comparator[], scheme: Scheme): Bound[] {
  return comparators.flatMap(({ operator, version }) => {
    if (version) return boundsFor(operator, normalize(version, scheme), scheme);
    return operator === '<' || operator === '>' ? [{ version: earliest([0]), side: -1, inclusive: false }] : [];
  });
}

function boundsFor(operator: Operator, version: Version, scheme: Scheme): Bound[] {
  const { parts } = version;
  const from = (start: Version, inclusive = true): Bound => ({ version: start, side: 1, inclusive });
  const upTo = (end: Version, inclusive = false): Bound => ({ version: end, side: -1, inclusive });
  /** The first version that does not start with the first `length` numbers. */
  const after = (length: number) => earliest([...parts.slice(0, length - 1), (parts[length - 1] ?? 0) + 1]);
  const suffixed = version.pre !== null || version.patch !== '';
  // As in npm, one or two numbers stand for a whole series: `<=3.11` takes 3.11.7.
  const series = parts.length < 3 && !suffixed;
  switch (operator) {
    case '':
    case '=':
      return suffixed
        ? [from(version), upTo(version, true)]
        : [from(series ? earliest(parts) : version), upTo(after(parts.length))];
    case '>=':
      return [from(scheme === 'go' && series && (parts[1] ?? 0) >= 21 ? earliest(parts) : version)];
    case '>':
      return [series ? from(after(parts.length)) : from(version, false)];
    case '<':
      return [upTo(series ? earliest(parts) : version)];
    case '<=':
      return [series ? upTo(after(parts.length)) : upTo(version, true)];
    case '~':
      return [from(version), upTo(after(Math.min(parts.length, 2)))];
    case '~=':
      return [from(version), upTo(after(parts.length - 1))];
    case '^':
      return [from(version), upTo(after(parts.findIndex((part) => part > 0) + 1 || parts.length))];
  }
}

/** Before every pre-release of these numbers. */
function earliest(parts: readonly number[]): Version {
  return { text: '', parts, pre: [], patch: '' };
}
