const GRAM = 4;
const ESCAPE = 0x1b;
const NUMBER = 0x23;

interface Needle<T> {
  readonly bytes: Buffer;
  /** Where its rarest four bytes start. */
  readonly anchor: number;
  readonly owner: T;
}

const slotOf = (gram: number) => Math.imul(gram, 0x9e3779b1) >>> 16;
const isDigit = (byte = 0) => byte >= 0x30 && byte <= 0x39;

/** Finds any of some hundred triggers in one pass over bytes. */
export class Filter<T> {
  private readonly isSlotUsed = new Uint8Array(1 << 16);
  private readonly needles = new Map<number, Needle<T>[]>();

  add(trigger: string, owner: T): void {
    const bytes = Buffer.from(trigger);
    const anchor = anchorOf(bytes);
    if (anchor < 0) throw new Error(`The trigger "${trigger}" needs ${GRAM} fixed bytes in a row.`);
    const gram = bytes.readInt32LE(anchor);
    this.isSlotUsed[slotOf(gram)] = 1;
    this.needles.set(gram, [...(this.needles.get(gram) ?? []), { bytes, anchor, owner }]);
  }

  /** Reports each trigger in the order of the text. */
  search(bytes: Buffer, found: (offset: number, owner: T) => void): void {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const { isSlotUsed } = this;
    for (let at = 0; at <= bytes.length - GRAM; at++) {
      const gram = view.getInt32(at, true);
      if (isSlotUsed[slotOf(gram)] === 0) continue;
      for (const needle of this.needles.get(gram) ?? []) if (isAt(bytes, at, needle)) found(at, needle.owner);
    }
  }
}

function anchorOf(bytes: Buffer): number {
  for (let at = 0; at + GRAM <= bytes.length; at++) if (!bytes.subarray(at, at + GRAM).includes(NUMBER)) return at;
  return -1;
}

function isAt(text: Buffer, at: number, { bytes, anchor }: Needle<unknown>): boolean {
  let position = at;
  for (let index = anchor; index < bytes.length; index++) {
    if (bytes[index] === NUMBER && isDigit(text[position])) while (isDigit(text[position])) position++;
    else if (bytes[index] === text[position]) position++;
    else return false;
  }
  return true;
}

/** Removes colour, which may stand in the middle of a trigger. */
export function removeColour(bytes: Buffer): Buffer {
  if (!bytes.includes(ESCAPE)) return bytes;
  // eslint-disable-next-line no-control-regex -- colour is made of control characters
  return Buffer.from(bytes.toString('latin1').replace(/\x1b(?:\[[\d;]{0,40}[mK]|\(B)/g, ''), 'latin1');
}
