import { quote } from './printable';
import { refuse, type SourceText } from './source-text';

const UNITS: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };
/** Node fires a longer timer at once. */
const LONGEST_MS = 2 ** 31 - 1;

/** Milliseconds from `90s`, `10m`, `1h30m`, `500ms`, or a bare number of seconds. */
export function parseDuration(source: SourceText): number {
  const text = source.text.replace(/\s+/g, '').toLowerCase();
  const spelled = /^[\d.]+$/.test(text) ? `${text}s` : text;
  if (!/^(?:\d{1,12}(?:\.\d{1,9})?(?:ms|s|m|h)){1,4}$/.test(spelled)) {
    refuse(source, `expected a duration such as 90s, 10m or 1h30m, but got ${quote(source.text)}.`);
  }
  let total = 0;
  for (const [, amount, unit = ''] of spelled.matchAll(/([\d.]+)([a-z]+)/g))
    total += Number(amount) * (UNITS[unit] ?? 0);
  if (total < 1 || total > LONGEST_MS) {
    refuse(source, `expected a duration from 1ms to 596h, but got ${quote(source.text)}.`);
  }
  return Math.round(total);
}

export function formatDuration(ms: number): string {
  if (ms < 1000) return `${Math.round(ms)}ms`;
  if (ms < 59_950) return `${Number((ms / 1000).toFixed(1))}s`;
  const seconds = Math.round(ms / 1000);
  const parts = { h: Math.floor(seconds / 3600), m: Math.floor(seconds / 60) % 60, s: seconds % 60 };
  return Object.entries(parts)
    .filter(([, amount]) => amount > 0)
    .map(([unit, amount]) => `${amount}${unit}`)
    .join(' ');
}
