/** Text is looked at in grams of four bytes, and only at every other byte, so two grams stand for each trigger. */
export const GRAM = 4;
/** In a trigger, this stands for a number. */
const NUMBER = 0x23;

/** A trigger, and one gram by which it is found. */
export interface Needle {
  /** The trigger, from the start of its longest fixed text, which holds the gram. */
  readonly text: Uint8Array;
  /** Where the gram is in that. */
  readonly offset: number;
  readonly firstThree: number;
  /** The second gram of a short trigger ends beyond its fixed text, where many bytes fit. */
  readonly lowestFourth: number;
  readonly highestFourth: number;
}

/** How often a gram, as a little-endian number, is to be expected. */
export type Commonness = (gram: number) => number;

export function needlesOf(trigger: string, commonness: Commonness): Needle[] {
  const fixed = trigger.split('#').reduce((longest, part) => (part.length > longest.length ? part : longest));
  const fixedBytes = Buffer.byteLength(fixed);
  if (fixedBytes < GRAM) throw new Error(`The trigger "${trigger}" needs ${GRAM} fixed bytes in a row.`);
  const text = Buffer.from(trigger.slice(trigger.indexOf(fixed)));
  const anchor = rarestIn(text, fixedBytes, commonness);
  return [needleAt(text, anchor), needleAt(text, anchor + 1)];
}

function needleAt(text: Buffer, offset: number): Needle {
  const [lowestFourth, highestFourth] = bytesThatFit(text[offset + 3]);
  return { text, offset, firstThree: text.readUIntLE(offset, 3), lowestFourth, highestFourth };
}

function bytesThatFit(byte: number | undefined): [lowest: number, highest: number] {
  if (byte === undefined) return [0, 0xff];
  return byte === NUMBER ? [0x30, 0x39] : [byte, byte];
}

/** Where the least common pair of grams starts, in the first `length` bytes. */
function rarestIn(text: Buffer, length: number, commonness: Commonness): number {
  let rarest = 0;
  let least = Infinity;
  for (let start = 0; start + GRAM < length && least > 0; start++) {
    const sum = commonness(text.readInt32LE(start)) + commonness(text.readInt32LE(start + 1));
    if (sum >= least) continue;
    rarest = start;
    least = sum;
  }
  return rarest;
}

function isDigit(byte = 0): boolean {
  return byte >= 0x30 && byte <= 0x39;
}

/** Whether the trigger is there, given that its gram may be at `gramAt`. */
export function standsAt(bytes: Buffer, gramAt: number, { text, offset }: Needle): boolean {
  let at = gramAt - offset;
  for (let index = 0; index < text.length; index++) {
    const byte = text[index];
    if (byte === NUMBER && isDigit(bytes[at])) while (isDigit(bytes[at])) at++;
    else if (byte === bytes[at]) at++;
    else return false;
  }
  return true;
}
