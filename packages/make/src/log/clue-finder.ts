import { ERROR_WORDS, LINK_FAULTS, WARNING_WORDS } from './phrases';

const COLON = 0x3a;
const BLANK = 0x20;
const DOT = 0x2e;
const STARS = Buffer.from('** ');
/** How far from a colon the expression below can look, and how much is decoded for it at a time. */
const REACH = 512;
const WINDOW = 4096;

/** Latin-1 has one character a byte, so it needs no decoding and keeps the offsets. */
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
  const after = String.raw`${asBytes(LINK_FAULTS)}|\[.{1,300}\] \S{1,100} \d{1,10} ?\(`;
  return new RegExp(`${withWarnings ? '' : `(?!: (?:${warnings}))`}(?:(?<=${before.join('|')})|: (?:${after}))`, 'y');
}

let colons: { all: RegExp; errors: RegExp } | undefined;

/** Three bytes as a small number. Letters keep their identity, whatever their case. */
const trigram = (bytes: Uint8Array, at: number) =>
  (((bytes[at] ?? 0) & 31) << 10) | (((bytes[at + 1] ?? 0) & 31) << 5) | ((bytes[at + 2] ?? 0) & 31);

function trigramsOf(words: string, part: (word: Buffer) => Buffer): Uint8Array {
  const table = new Uint8Array(1 << 15);
  for (const word of words.split('|')) table[trigram(part(Buffer.from(word)), 0)] = 1;
  return table;
}

const ENDINGS = trigramsOf(`make|exe|${ERROR_WORDS}|${WARNING_WORDS}`, (word) => word.subarray(-3));
const BEGINNINGS = trigramsOf(LINK_FAULTS, (word) => word);
const isLetter = (byte = 0) => (byte | 32) >= 0x61 && (byte | 32) <= 0x7a;

/** Most colons stand between ordinary words, and a few bytes show that `tellingColon` cannot match there. */
function isOrdinary(bytes: Buffer, colon: number): boolean {
  if (colon < 6 || !isLetter(bytes[colon - 1]) || !isLetter(bytes[colon - 2]) || !isLetter(bytes[colon - 3]))
    return false;
  const mayBeLinker =
    (bytes[colon - 2] === 0x6c && bytes[colon - 1] === 0x64) ||
    bytes[colon - 4] === DOT ||
    bytes[colon - 5] === DOT ||
    bytes[colon - 6] === DOT;
  return (
    !mayBeLinker &&
    ENDINGS[trigram(bytes, colon - 3)] === 0 &&
    BEGINNINGS[trigram(bytes, colon + 2)] === 0 &&
    bytes[colon + 2] !== 0x5b
  );
}

/**
 * Finds the lines that may matter. Each has stars, or a colon and a space. Only the surroundings of a likely colon
 * become a string: making one of the whole log costs more than searching it, and grows the heap.
 */
export class ClueFinder {
  private stars: number;
  private colon: number;
  private window = '';
  private windowStart = 0;

  constructor(private readonly bytes: Buffer) {
    this.stars = bytes.indexOf(STARS);
    this.colon = bytes.indexOf(COLON);
  }

  /** The next offset in such a line, or -1. `from` must not go back. */
  next(from: number, withWarnings: boolean): number {
    const { bytes } = this;
    if (this.stars >= 0 && this.stars < from) this.stars = bytes.indexOf(STARS, from);
    const end = this.stars < 0 ? bytes.length : this.stars;
    let colon = this.colon >= 0 && this.colon < from ? bytes.indexOf(COLON, from) : this.colon;
    for (; colon >= 0 && colon < end; colon = bytes.indexOf(COLON, colon + 1)) {
      if (bytes[colon + 1] === BLANK && !isOrdinary(bytes, colon) && this.tells(colon, withWarnings)) break;
    }
    this.colon = colon;
    return colon >= 0 && colon < end ? colon : this.stars;
  }

  private tells(colon: number, withWarnings: boolean): boolean {
    if (Math.min(colon + REACH, this.bytes.length) > this.windowStart + this.window.length) {
      this.windowStart = Math.max(0, colon - REACH);
      this.window = this.bytes.toString('latin1', this.windowStart, colon + WINDOW);
    }
    colons ??= { all: tellingColon(true), errors: tellingColon(false) };
    const telling = withWarnings ? colons.all : colons.errors;
    telling.lastIndex = colon - this.windowStart;
    return telling.test(this.window);
  }
}
