import { didYouMean, quote, refuse, type SourceText } from '@ci-tools/text';
import { DISTRO_SPELLINGS, KNOWN_DISTROS } from './distros';
import type { Platform } from './facts';
import { ARCHITECTURES, archNamed, osNamed, SYSTEMS } from './names';

interface Word {
  readonly kind: 'os' | 'arch' | 'libc' | 'distro' | 'unix' | 'default';
  readonly value: string;
}

interface Selector {
  /** As it was written. */
  readonly text: string;
  readonly excludes: boolean;
  readonly words: readonly Word[];
}

/** A machine fits when no exclusion matches it and, if there are other selectors, one of them does. */
export type Selectors = readonly Selector[];

/** `opensuse-leap` and `x86-64` are single words that hold the separator. */
const MOST_PARTS_IN_A_WORD = 3;

/**
 * Reads selectors separated by spaces, commas or lines. `here` adds its own distro to the known words, so that one
 * missing from our table can be named on its own machine.
 */
export function parseSelectors(source: SourceText, here?: Platform): Selectors {
  const text = source.text.replace(/#.*/g, (comment) => ' '.repeat(comment.length));
  // Brackets, quotes and dashes are what is left of a YAML list that was pasted into a string.
  return Array.from(text.matchAll(/[^\s,[\]"']+/g)).flatMap((match) => {
    if (match[0] === '-') return [];
    const excludes = match[0].startsWith('!');
    const parts = match[0]
      .slice(excludes ? 1 : 0)
      .toLowerCase()
      .split('-');
    const fail = (problem: string) => refuse(source, `${quote(match[0])} is not a platform: ${problem}`, match.index);
    const words: Word[] = [];
    for (let at = 0; at < parts.length;) {
      let length = Math.min(MOST_PARTS_IN_A_WORD, parts.length - at);
      let word: Word | null = null;
      for (; length > 0; length--) if ((word = wordFor(parts.slice(at, at + length).join('-'), here))) break;
      if (!word) return fail(explainUnknown(parts[at] ?? ''));
      const { kind, value } = word;
      const rival = words.find((other) => other.kind === kind && other.value !== value && kind !== 'distro');
      if (rival)
        return fail(`no machine is both ${rival.value} and ${value}. Separate selectors with a space or a comma.`);
      words.push(word);
      at += length;
    }
    return [{ text: match[0], excludes, words }];
  });
}

export function matches(selectors: Selectors, platform: Platform): boolean {
  const fits = (selector: Selector) => selector.words.every((word) => holds(word, platform));
  const included = selectors.filter((selector) => !selector.excludes);
  if (selectors.some((selector) => selector.excludes && fits(selector))) return false;
  return included.length === 0 || included.some(fits);
}

function holds({ kind, value }: Word, platform: Platform): boolean {
  if (kind === 'default') return true;
  if (kind === 'unix') return platform.os !== 'windows';
  if (kind !== 'distro') return platform[kind] === value;
  return (
    platform.distroFamily === value || platform.distro === value || platform.distro?.startsWith(`${value}-`) === true
  );
}

function wordFor(text: string, here?: Platform): Word | null {
  if (text === 'default' || text === 'unix') return { kind: text, value: text };
  if (['glibc', 'gnu', 'musl'].includes(text)) return { kind: 'libc', value: text === 'musl' ? 'musl' : 'glibc' };
  const os = osNamed(text);
  if (os) return { kind: 'os', value: os };
  const arch = archNamed(text === 'x86-64' ? 'x64' : text);
  if (arch) return { kind: 'arch', value: arch };
  const distro = DISTRO_SPELLINGS.get(text) ?? text;
  const known = KNOWN_DISTROS.includes(distro) || distro === here?.distro || distro === here?.distroFamily;
  return known ? { kind: 'distro', value: distro } : null;
}

function explainUnknown(word: string): string {
  if (/^(?:latest|[\d.]+)$/.test(word) && word !== '64') return `a selector has no version. Leave out "-${word}".`;
  const tables = [SYSTEMS, ARCHITECTURES];
  const names = [...tables.flatMap(Object.keys), 'glibc', 'musl', 'unix', 'default', ...KNOWN_DISTROS];
  const spellings = tables
    .flatMap((table) => Object.values<{ spellings: readonly string[] }>(table))
    .flatMap((entry) => entry.spellings);
  const advice =
    didYouMean(word, [...names, ...spellings]) || ' Examples: linux, macos-arm64, linux-musl, ubuntu, !windows.';
  return `${quote(word)} is no OS, architecture, libc or distro.${advice}`;
}

/** Whether this machine is supported, in a sentence that says what it is and what is supported. */
export function describePlatform(platform: Platform, supported: Selectors): { fits: boolean; message: string } {
  const release = platform.distro ? [platform.distro, platform.distroVersion] : [platform.osVersion];
  const details = [release.filter(Boolean).join(' '), platform.libc].filter(Boolean).join(', ');
  const machine = `${platform.id ?? platform.os ?? 'of an unknown kind'}${details && ` (${details})`}`;
  const fits = matches(supported, platform);
  const list = supported.map(({ text }) => text).join(', ');
  return {
    fits,
    message: `This machine is ${machine}, which is ${fits ? 'supported.' : `not supported. Supported: ${list}.`}`,
  };
}
