import os from 'node:os';

/** Text is looked at in grams of four bytes, and only at every other byte, so two grams stand for each trigger. */
const GRAM = 4;
const SLOTS = 1 << 20;
/** In a trigger, this stands for a number. */
const NUMBER = 0x23;
/** The bytes of which logs are mostly made, the commonest last. */
const COMMON = ':-.gfhmupdc/lnsroiate ';

interface Needle<T> {
  /** The trigger, a character for each byte, from the start of the fixed text that holds the gram. */
  readonly bytes: string;
  /** Where the gram is in those. */
  readonly offset: number;
  readonly owner: T;
}

const { imul } = Math;
const isDigit = (byte = 0) => byte >= 0x30 && byte <= 0x39;

/** Finds any of some hundred triggers in one pass over bytes. A table of hashes rules out nearly every place at once. */
export class Filter<T> {
  private readonly isSlotUsed = new Uint8Array(SLOTS);
  private readonly needles = new Map<number, Needle<T>[]>();

  add(trigger: string, owner: T): void {
    const whole = /^[ -~]*$/.test(trigger) ? trigger : Buffer.from(trigger).toString('latin1');
    const anchor = rarestIn(whole, GRAM + 1) ?? rarestIn(whole, GRAM);
    if (anchor === undefined) throw new Error(`The trigger "${trigger}" needs ${GRAM} fixed bytes in a row.`);
    const start = whole.lastIndexOf('#', anchor) + 1;
    const bytes = whole.slice(start);
    this.addNeedle({ bytes, offset: anchor - start, owner });
    this.addNeedle({ bytes, offset: anchor - start + 1, owner });
  }

  /** Reports each trigger, in the order of the lines. `bytes` starts its buffer, which has room for a word more. */
  search(bytes: Buffer, found: (offset: number, owner: T) => void): void {
    for (const at of suspectsIn(wordsOf(bytes), this.isSlotUsed)) {
      if (at < 0 || at + GRAM > bytes.length) continue;
      for (const needle of this.needles.get(bytes.readUIntLE(at, 3)) ?? []) {
        if (standsAt(bytes, at - needle.offset, needle.bytes)) found(at, needle.owner);
      }
    }
  }

  private addNeedle(needle: Needle<T>): void {
    const byteAt = (index: number) => needle.bytes.charCodeAt(needle.offset + index);
    const firstThree = byteAt(0) | (byteAt(1) << 8) | (byteAt(2) << 16);
    const [lowest, highest] = bytesThatFit(byteAt(3));
    for (let fourth = lowest; fourth <= highest; fourth++) this.isSlotUsed[slotOf(firstThree | (fourth << 24))] = 1;
    const others = this.needles.get(firstThree) ?? [];
    others.push(needle);
    this.needles.set(firstThree, others);
  }
}

/** The top twenty bits of a multiplicative hash. */
function slotOf(gram: number): number {
  return imul(gram, 0x9e3779b1 | 0) >>> 12;
}

/** The even offsets at which a gram's slot is in use. Every byte of a log comes through here. */
function suspectsIn(words: Int32Array, isSlotUsed: Uint8Array): number[] {
  const suspects: number[] = [];
  let previous = 0;
  for (let index = 0; index < words.length; index++) {
    const word = words[index] ?? 0;
    const between = (previous >>> 16) | (word << 16);
    if (isSlotUsed[slotOf(between)] === 1) suspects.push(index * 4 - 2);
    if (isSlotUsed[slotOf(word)] === 1) suspects.push(index * 4);
    previous = word;
  }
  return suspects;
}

/** Little-endian, as the grams are. */
function wordsOf(bytes: Buffer): Int32Array {
  const count = Math.floor(bytes.length / GRAM) + 1;
  if (os.endianness() === 'LE') return new Int32Array(bytes.buffer, 0, count);
  const view = new DataView(bytes.buffer);
  return Int32Array.from({ length: count }, (_, index) => view.getInt32(index * GRAM, true));
}

/** The second gram of a short trigger ends beyond its fixed text. */
function bytesThatFit(byte: number): [lowest: number, highest: number] {
  if (Number.isNaN(byte)) return [0, 0xff];
  return byte === NUMBER ? [0x30, 0x39] : [byte, byte];
}

/** Where the least common stretch of fixed text starts. */
function rarestIn(trigger: string, length: number): number | undefined {
  let rarest: number | undefined;
  let least = Infinity;
  for (let start = 0; start + length <= trigger.length; start++) {
    let sum = 0;
    for (let at = start; at < start + length; at++)
      sum += trigger[at] === '#' ? Infinity : COMMON.indexOf(trigger.charAt(at));
    if (sum >= least) continue;
    rarest = start;
    least = sum;
  }
  return rarest;
}

function standsAt(text: Buffer, start: number, trigger: string): boolean {
  let at = start;
  for (let index = 0; index < trigger.length; index++) {
    const byte = trigger.charCodeAt(index);
    if (byte === NUMBER && isDigit(text[at])) while (isDigit(text[at])) at++;
    else if (byte === text[at]) at++;
    else return false;
  }
  return true;
}
