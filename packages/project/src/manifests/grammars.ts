// Each function turns a range in a manifest's grammar into one in ours, or gives null if it is none.

const COMPARATOR = /^(~>|~=|===?|!=|<>|[<>]=?|[=^~])?\s*v?(\d+(?:\.\d+)*)(\.[*x])?([-.]?[a-z][\w.]*|-\d+)?$/i;

/** In these grammars `>3.8` is `>3.8.0`, and so admits 3.8.1. In ours it would skip the whole series. */
function padded(version: string): string {
  const parts = version.split('.');
  return [...parts, '0', '0'].slice(0, Math.max(3, parts.length)).join('.');
}

/** Only the last number that is written may grow. */
function pessimistic(version: string): string {
  const parts = version.split('.').map(Number);
  const kept = parts.slice(0, Math.max(1, parts.length - 1));
  return `>=${version} <${[...kept.slice(0, -1), (kept.at(-1) ?? 0) + 1].join('.')}`;
}

/** A suffix such as `.dev` or `-rc.1` is dropped: it is written to take pre-releases in, which no release minds. */
function comparator(written: string): string | null {
  if (written.trim() === '*') return '*';
  const [, operator = '', version, wildcard] = COMPARATOR.exec(written.trim()) ?? [];
  if (version === undefined) return null;
  if (operator === '~>' || operator === '~=') return pessimistic(version);
  if (/^(?:>=|<|\^|~)$/.test(operator)) return operator + version;
  const ours = operator.replace(/^=+$/, '').replace('<>', '!=');
  return ours + (wildcard ? `${version}.*` : padded(version));
}

function joined(parts: readonly (string | null)[], separator: string): string | null {
  return parts.length === 0 || parts.includes(null) ? null : parts.join(separator);
}

/** Comparators with commas between them: PEP 440, RubyGems and Terraform. */
export function fromList(written: string): string | null {
  return joined(written.split(',').filter(Boolean).map(comparator), ' ');
}

export function fromElixir(written: string): string | null {
  return joined(
    written.split(' or ').map((all) => fromList(all.replaceAll(' and ', ','))),
    ' || ',
  );
}

/** Poetry's `~3.8` is npm's. A bare `3.8` is meant as the series. */
export function fromPoetry(written: string): string | null {
  const alternative = (all: string) =>
    /^\d+\.\d+$/.test(all) ? all : fromList(all.replace(/(?<=[\d*]),?\s+(?=[<>=!^~\d])/g, ','));
  return joined(
    written.split(/\|\|?/).map((all) => alternative(all.trim())),
    ' || ',
  );
}

/** Composer's `~7.2` is `>=7.2 <8`. */
export function fromComposer(written: string): string | null {
  const alternative = (all: string) =>
    /^[\d.]+ - [\d.]+$/.test(all)
      ? all
      : fromList(all.replace(/(?<=[\w*]),?\s+(?=[<>=!^~\d])/g, ',').replaceAll('~', '~>'));
  return joined(
    written.split(/\|\|?/).map((all) => alternative(all.replace(/@\w+/g, '').trim())),
    ' || ',
  );
}

/** Intervals such as `[17,22)`. To the enforcer, a bare version is a minimum. */
export function fromMaven(written: string): string | null {
  const text = written.replace(/\s/g, '');
  if (!/^[[(]/.test(text)) return comparator(`>=${text}`);
  const intervals = text.split(/(?<=[\])]),/).map((interval) => {
    const [, open, low, high, close] = /^([[(])([^,]*)(?:,([^,]*))?([\])])$/.exec(interval) ?? [];
    if (low === undefined || high === undefined) return low ? comparator(low) : null;
    const ends = [low && (open === '[' ? '>=' : '>') + low, high && (close === ']' ? '<=' : '<') + high];
    return fromList(ends.join(','));
  });
  return joined(intervals, ' || ');
}
