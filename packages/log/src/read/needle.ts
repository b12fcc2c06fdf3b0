/** Text is looked at in grams of four bytes, and only at every other byte, so two grams stand for each trigger. */
export const GRAM = 4;
/** In a trigger, this stands for a number. */
const NUMBER = 0x23;
/** The characters of which logs are mostly made, the commonest last. */
const COMMON = 'TE_b:-.gfhmupdc/lnsroiate ';

/** A trigger, and one gram by which it is found. */
export interface Needle {
  /** The trigger, a character for each byte, from the start of the fixed text that holds the gram. */
  readonly text: string;
  /** Where the gram is in that. */
  readonly offset: number;
  readonly firstThree: number;
  /** The second gram of a short trigger ends beyond its fixed text, where many bytes fit. */
  readonly lowestFourth: number;
  readonly highestFourth: number;
}

export function needlesOf(trigger: string): Needle[] {
  const whole = /^[ -~]*$/.test(trigger) ? trigger : Buffer.from(trigger).toString('latin1');
  const anchor = rarestIn(whole, GRAM + 1) ?? rarestIn(whole, GRAM);
  if (anchor === undefined) throw new Error(`The trigger "${trigger}" needs ${GRAM} fixed bytes in a row.`);
  const start = whole.lastIndexOf('#', anchor) + 1;
  return [needleAt(whole.slice(start), anchor - start), needleAt(whole.slice(start), anchor - start + 1)];
}

function needleAt(text: string, offset: number): Needle {
  const firstThree = text.charCodeAt(offset) | (text.charCodeAt(offset + 1) << 8) | (text.charCodeAt(offset + 2) << 16);
  const [lowestFourth, highestFourth] = bytesThatFit(text.charCodeAt(offset + 3));
  return { text, offset, firstThree, lowestFourth, highestFourth };
}

function bytesThatFit(byte: number): [lowest: number, highest: number] {
  if (Number.isNaN(byte)) return [0, 0xff];
  return byte === NUMBER ? [0x30, 0x39] : [byte, byte];
}

/** Where the least common stretch of fixed text starts. Its middle is in both grams, and so counts twice. */
function rarestIn(trigger: string, length: number): number | undefined {
  const commonness = Array.from(trigger, (character) => (character === '#' ? Infinity : COMMON.indexOf(character)));
  let rarest: number | undefined;
  let least = Infinity;
  for (let start = 0; start + length <= trigger.length; start++) {
    let sum = 0;
    for (let at = 0; at < length; at++) sum += (commonness[start + at] ?? 0) * (at === 0 || at === GRAM ? 1 : 2);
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
    const byte = text.charCodeAt(index);
    if (byte === NUMBER && isDigit(bytes[at])) while (isDigit(bytes[at])) at++;
    else if (byte === bytes[at]) at++;
    else return false;
  }
  return true;
}
