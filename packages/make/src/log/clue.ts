import * as phrases from './phrases';

// What every line has that the dialects or the compilers' formats can read, and few others have. Reading a line takes
// a hundred times as long as passing over it. A property test keeps this in step with them.

const COLOUR = String.raw`(?:\x1b(?:\[[\d;]*[mK]|\(B))`;

/** The words that may end just before a telling colon, and those that may start just after it. */
export const WORDS_BEFORE = `make|exe|fatale|${phrases.ERROR_WORDS}|${phrases.WARNING_WORDS}`;
export const WORDS_AFTER = `${phrases.LINK_FAULTS}|${phrases.LINKER_COMPLAINTS}|recipe for target`;

/** For a log read as Latin-1, which has one character a byte. A match starts at a colon or a star, before a space. */
export function cluePattern(withWarnings: boolean): RegExp {
  const words = `${phrases.ERROR_WORDS}${withWarnings ? `|${phrases.WARNING_WORDS}` : ''}`;
  const severity = `(?:^|[:-] |${COLOUR} ?|${phrases.FATAL_PREFIXES})(?:${words})(?: fatale)?`;
  // These are matched from right to left. Grouping them by their last character rules most out in one step.
  const before = [
    String.raw`(?:\.go:\d+:|make-?(?:\d+\.)*|(?:U|${severity}${COLOUR}* [A-Z]+)(?<=[A-Z]))(?<!\d)\d+`,
    String.raw`(?:make[\w.-]{0,12}|${severity})${COLOUR}*\[\w+\]`,
    String.raw`make|MAKE|(?:make|MAKE)\.(?:exe|EXE)|${severity}`,
  ].join('|');
  const after = [
    String.raw`${COLOUR}*(?:${WORDS_AFTER}|\*\*\*? )`,
    // An ignored failure has no stars.
    String.raw`\[.{1,300}\] \S{1,100} \d{1,10} ?\(`,
    // An included file that is not there.
    String.raw`(?<=^[^:\n]+:\d+: )[^:\n]+: (?=[^:\n]+\n).*(?:${phrases.NOT_FOUND.source})`,
    String.raw`(?<=(?:${before}): )`,
    String.raw`(?<=[mKB \xa0]: )(?<=(?:${before})(?:${COLOUR}+ ?| |\xc2\xa0): )`,
  ].join('|');
  const source = String.raw`[:*] (?:(?<=: )(?:${after})|(?<=\*\*\* )${COLOUR}*(?:Error|Signal|Parse|\[))`;
  return new RegExp(Buffer.from(source).toString('latin1'), 'gm');
}
