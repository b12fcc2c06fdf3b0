import { ERROR_WORDS, LINK_FAULTS, WARNING_WORDS } from './phrases';

const asBytes = (text: string) => Buffer.from(text).toString('latin1');
const COLOUR = String.raw`(?:\x1b\[[\d;]{0,9}m)`;
const SPACE = String.raw`(?: |\xc2\xa0)?`;

/** Matches at a colon of every line that the dialects and the compilers' formats can read, and of few others. */
function tellingColon(withWarnings: boolean): RegExp {
  const warnings = asBytes(WARNING_WORDS);
  const before = [
    String.raw`(?:make|MAKE)(?:\.exe|\.EXE|-?[\d.]{1,6})?${SPACE}`,
    String.raw`\d\](?:${SPACE}|${COLOUR}{1,3})`,
    String.raw`[:(,]\d{1,9}\)?${SPACE}`,
    String.raw`(?:TS|LNK|U)\d{4,5}`,
    String.raw`ld(?:\.\w{1,5})?`,
    `(?:${asBytes(ERROR_WORDS)}${withWarnings ? `|${warnings}` : ''})${COLOUR}{0,3}`,
  ];
  // Most colons follow an ordinary word, and its last letters rule it out sooner than trying each form above.
  const endings = `make|exe|${asBytes(ERROR_WORDS)}|${warnings}`.split('|').map((word) => word.slice(-3));
  const unusual = String.raw`(?<!(?!${endings.join('|')}|.ld|(?<=ld\.\w{0,2}))[a-z]{3})`;
  const after = String.raw`${asBytes(LINK_FAULTS)}|\[.{1,300}\] \S+ \d+ ?\(`;
  return new RegExp(
    `${withWarnings ? '' : `(?!: (?:${warnings}))`}(?:${unusual}(?<=${before.join('|')})|: (?:${after}))`,
    'y',
  );
}

let colons: { all: RegExp; errors: RegExp } | undefined;

/**
 * Returns a function that gives the next offset in `text` whose line may matter, or -1. Such a line has stars, or a
 * colon and a space. `indexOf` finds those several times faster than a regular expression can.
 */
export function clueFinder(text: string): (from: number, withWarnings: boolean) => number {
  let stars = text.indexOf('** ');
  let colon = text.indexOf(': ');
  return (from, withWarnings) => {
    if (stars >= 0 && stars < from) stars = text.indexOf('** ', from);
    if (colon >= 0 && colon < from) colon = text.indexOf(': ', from);
    for (; colon >= 0 && (stars < 0 || colon < stars); colon = text.indexOf(': ', colon + 2)) {
      colons ??= { all: tellingColon(true), errors: tellingColon(false) };
      const telling = withWarnings ? colons.all : colons.errors;
      telling.lastIndex = colon;
      if (telling.test(text)) return colon;
    }
    return stars;
  };
}
