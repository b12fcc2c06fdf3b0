import { assertNever } from './never';
import { refuse, type SourceText } from './source-text';

export const SHELLS = ['sh', 'fish', 'pwsh'] as const;
export type Shell = (typeof SHELLS)[number];

/** A word that `shell` reads back as exactly `text`. Only sh leaves a plain word unquoted. */
export function quoteForShell(text: string, shell: Shell = 'sh'): string {
  switch (shell) {
    case 'sh':
      return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
    case 'fish':
      return `'${text.replace(/['\\]/g, '\\$&')}'`;
    case 'pwsh':
      // PowerShell also ends a string at a typographic quote.
      return `'${text.replace(/['\u2018-\u201b]/g, '$&$&')}'`;
    default:
      return assertNever(shell);
  }
}

/**
 * Splits at white space, with quotes to keep words together. Nothing is expanded, and a backslash escapes only a quote
 * or a space, so Windows paths survive.
 */
export function splitWords(source: SourceText): string[] {
  const { text } = source;
  const words: string[] = [];
  let word: string | null = null;
  let mark = '';
  let opened = 0;
  for (let offset = 0; offset < text.length; offset++) {
    const character = text.charAt(offset);
    const escapable = mark === '' ? /["' ]/ : mark === '"' ? /"/ : null;
    if (character === '\\' && escapable?.test(text.charAt(offset + 1))) {
      word = (word ?? '') + text.charAt(++offset);
    } else if (character === mark) {
      mark = '';
    } else if (!mark && (character === '"' || character === "'")) {
      [mark, opened] = [character, offset];
      word ??= '';
    } else if (!mark && /\s/.test(character)) {
      if (word !== null) words.push(word);
      word = null;
    } else {
      word = (word ?? '') + character;
    }
  }
  if (mark) refuse(source, `a ${mark} quote is never closed.`, opened);
  return word === null ? words : [...words, word];
}
