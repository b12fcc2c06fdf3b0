/** Text is looked at in grams of four bytes, and only at every other byte, so two grams stand for each trigger. */
export const GRAM = 4;
/** In a trigger, this stands for a number. */
const NUMBER = 0x23;
/** The characters of which logs are mostly made, the commonest last. */
const COMMON = 'TE_b:-.gfhmupdc/lnsroiate ';
const COMMONNESS = Array.from({ length: 256 }, (_, byte) =>
  byte === NUMBER ? Infinity : COMMON.indexOf(String.fromCharCode(byte)),
);

/** A trigger, and one gram by which it is found. */
export interface Needle {
  /** The trigger, from the start of the fixed text that holds the gram. */
  readonly text: Uint8Array;
  /** Where the gram is in that. */
  readonly offset: number;
  readonly firstThree: number;
  /** The second gram of a short trigger ends beyond its fixed text, where many bytes fit. */
  readonly lowestFourth: number;
  readonly highestFourth: number;
}

export function needlesOf(trigger: string): Needle[] {
  const whole = Buffer.from(trigger);
  const anchor = rarestIn(whole, GRAM + 1) ?? rarestIn(whole, GRAM);
  if (anchor === undefined) throw new Error(`The trigger "${trigger}" needs ${GRAM} fixed bytes in a row.`);
  const start = whole.lastIndexOf(NUMBER, anchor) + 1;
  const text = whole.subarray(start);
  return [needleAt(text, anchor - start), needleAt(text, anchor - start + 1)];
}

function needleAt(text: Buffer, offset: number): Needle {
  const [lowestFourth, highestFourth] = bytesThatFit(text[offset + 3]);
  return { text, offset, firstThree: text.readUIntLE(offset, 3), lowestFourth, highestFourth };
}

function bytesThatFit(byte: number | undefined): [lowest: number, highest: number] {
  if (byte === undefined) return [0, 0xff];
  return byte === NUMBER ? [0x30, 0x39] : [byte, byte];
}

/** Where the least common stretch of fixed text starts. Its middle is in both grams, and so counts twice. */
function rarestIn(trigger: Buffer, length: number): number | undefined {
  let rarest: number | undefined;
  let least = Infinity;
  for (let start = 0; start + length <= trigger.length; start++) {
    let sum = 0;
    for (let at = 0; at < length; at++)
      sum += (COMMONNESS[trigger[start + at] ?? 0] ?? 0) * (at === 0 || at === GRAM ? 1 : 2);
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
