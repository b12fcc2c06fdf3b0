import os from 'node:os';
import { GRAM, needlesOf, standsAt, type Commonness, type Needle } from './needle';

const SLOTS = 1 << 19;
const { imul } = Math;

type Bucket<T> = readonly { readonly needle: Needle; readonly owner: T }[];

/** Finds any of some hundred triggers in one pass over bytes. A table of hashes rules out nearly every place at once. */
export class Filter<T> {
  /** For each hash of a gram, the index of its bucket. The first bucket is empty. */
  private readonly slots = new Uint16Array(SLOTS);
  private readonly buckets: Bucket<T>[] = [[]];

  /** It finds the same with any `sample`, and is quickest on text that is like it. */
  constructor(triggers: Iterable<readonly [text: string, owner: T]>, sample?: Buffer) {
    const commonness = sample ? commonnessIn(sample) : () => 0;
    for (const [text, owner] of triggers) {
      for (const needle of needlesOf(text, commonness)) this.addNeedle(needle, owner);
    }
  }

  /** Reports each trigger, in the order of the lines. `bytes` starts its buffer, which has room for a word more. */
  search(bytes: Buffer, found: (offset: number, owner: T) => void): void {
    const examine = (at: number, bucket: number) => {
      for (const { needle, owner } of this.buckets[bucket] ?? []) {
        if (standsAt(bytes, at, needle)) found(at, owner);
      }
    };
    findSuspects(wordsOf(bytes), this.slots, examine);
  }

  private addNeedle(needle: Needle, owner: T): void {
    const { slots, buckets } = this;
    let outgrown: number | undefined;
    for (let fourth = needle.lowestFourth; fourth <= needle.highestFourth; fourth++) {
      const slot = slotOf(needle.firstThree | (fourth << 24));
      // Slots that shared a bucket go on sharing one.
      if (slots[slot] !== outgrown) {
        outgrown = slots[slot] ?? 0;
        buckets.push([...(buckets[outgrown] ?? []), { needle, owner }]);
      }
      slots[slot] = buckets.length - 1;
    }
  }
}

/** The top nineteen bits of a multiplicative hash. */
function slotOf(gram: number): number {
  return imul(gram, 0x9e3779b1 | 0) >>> 13;
}

/** Grams that share a slot are counted together, since each costs as much as the other. */
function commonnessIn(sample: Buffer): Commonness {
  const counts = new Uint16Array(SLOTS);
  for (let at = 0; at + GRAM <= sample.length; at++) {
    const slot = slotOf(sample.readInt32LE(at));
    counts[slot] = (counts[slot] ?? 0) + 1;
  }
  return (gram) => counts[slotOf(gram)] ?? 0;
}

/** Looks up the gram at every even offset. Every byte of a log comes through here. */
function findSuspects(words: Int32Array, slots: Uint16Array, examine: (at: number, bucket: number) => void): void {
  let previous = 0;
  for (let index = 0; index < words.length; index++) {
    const word = words[index] ?? 0;
    const between = slots[slotOf((previous >>> 16) | (word << 16))] ?? 0;
    const whole = slots[slotOf(word)] ?? 0;
    if (between !== 0) examine(index * 4 - 2, between);
    if (whole !== 0) examine(index * 4, whole);
    previous = word;
  }
}

/** Little-endian, as the grams are. */
function wordsOf(bytes: Buffer): Int32Array {
  const count = Math.floor(bytes.length / GRAM) + 1;
  if (os.endianness() === 'LE') return new Int32Array(bytes.buffer, 0, count);
  const view = new DataView(bytes.buffer);
  return Int32Array.from({ length: count }, (_, index) => view.getInt32(index * GRAM, true));
}
