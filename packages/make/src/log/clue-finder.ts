import { cluePattern, WORDS_AFTER, WORDS_BEFORE } from './clue';

const NEWLINE = 0x0a;
const ESCAPE = 0x1b;
const BLANK = 0x20;
const QUOTE = 0x22;
const COLON = 0x3a;
const BRACKET = 0x5b;
const STARS = Buffer.from('** ');
/** Where one line is suspect its neighbours often are, so this many bytes are searched in one go. */
const WINDOW = 2048;

let patterns: { all: RegExp; errors: RegExp } | undefined;

/** Three bytes as a small number. Letters keep their identity, whatever their case. */
const trigram = (bytes: Uint8Array, at: number) =>
  (((bytes[at] ?? 0) & 31) << 10) | (((bytes[at + 1] ?? 0) & 31) << 5) | ((bytes[at + 2] ?? 0) & 31);

function trigramsOf(words: string, part: (word: Buffer) => Buffer): Uint8Array {
  const table = new Uint8Array(1 << 15);
  for (const word of words.split('|')) table[trigram(part(Buffer.from(word)), 0)] = 1;
  return table;
}

const ENDINGS = trigramsOf(WORDS_BEFORE, (word) => word.subarray(-3));
const BEGINNINGS = trigramsOf(WORDS_AFTER, (word) => word);
const isLetter = (byte = 0) => (byte | 32) >= 0x61 && (byte | 32) <= 0x7a;

/** Most colons follow an ordinary word or a quote, and a few bytes show that they are no clue. */
function isOrdinary(bytes: Buffer, colon: number): boolean {
  if (colon < 3) return false;
  const last = bytes[colon - 1];
  const endsPlainly =
    last === QUOTE ||
    (isLetter(last) && isLetter(bytes[colon - 2]) && isLetter(bytes[colon - 3]) && !ENDINGS[trigram(bytes, colon - 3)]);
  const next = bytes[colon + 2];
  return endsPlainly && next !== BRACKET && next !== ESCAPE && !BEGINNINGS[trigram(bytes, colon + 2)];
}

/** Often the only clue in a log, which then does without the 10 ms that the whole pattern takes to compile. */
function isMakeSpeaking(bytes: Buffer, colon: number): boolean {
  return /make(?:\[\d+\])?:$/.test(bytes.toString('latin1', Math.max(0, colon - 9), colon + 1));
}

/**
 * Finds the clues in whole lines. Only the surroundings of stars and unusual colons become a string for the pattern:
 * `indexOf` finds those several times faster, and leaves no garbage.
 */
export class ClueFinder {
  private stars: number;
  private window = '';
  private windowStart = 0;

  constructor(private readonly bytes: Buffer) {
    this.stars = bytes.indexOf(STARS);
  }

  /** The offset of the next clue, or -1. `from` is the start of a line, and never goes back. */
  next(from: number, withWarnings: boolean): number {
    const { bytes } = this;
    for (let at = from; ; at = this.windowStart + this.window.length) {
      if (at >= this.windowStart + this.window.length) {
        const suspect = this.nextSuspect(at);
        if (suspect < 0 || isMakeSpeaking(bytes, suspect)) return suspect;
        at = this.windowStart = bytes.lastIndexOf(NEWLINE, suspect) + 1;
        this.window = bytes.toString('latin1', at, bytes.indexOf(NEWLINE, suspect + WINDOW) + 1 || bytes.length);
      }
      patterns ??= { all: cluePattern(true), errors: cluePattern(false) };
      const pattern = withWarnings ? patterns.all : patterns.errors;
      pattern.lastIndex = at - this.windowStart;
      const match = pattern.exec(this.window);
      if (match) return this.windowStart + match.index;
    }
  }

  private nextSuspect(from: number): number {
    const { bytes } = this;
    if (this.stars >= 0 && this.stars < from) this.stars = bytes.indexOf(STARS, from);
    const end = this.stars < 0 ? bytes.length : this.stars;
    for (let colon = bytes.indexOf(COLON, from); colon >= 0 && colon < end; colon = bytes.indexOf(COLON, colon + 1))
      if (bytes[colon + 1] === BLANK && !isOrdinary(bytes, colon)) return colon;
    return this.stars;
  }
}
