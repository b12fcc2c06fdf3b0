/** Lines as bytes, and where each starts. */
export interface Store {
  readonly bytes: Buffer;
  /** One more than there are lines: the last is where the next would start. */
  readonly starts: Uint32Array;
  count: number;
}

const ESCAPE = 0x1b;

/**
 * Appends whole lines to a store until it has `limit` bytes or no room for a start, and returns how many bytes were
 * taken. Colour is left out, since it may stand in the middle of a trigger. Every byte of a log comes through here.
 */
export function copyLines(lines: Buffer, store: Store, limit: number): number {
  const { bytes, starts } = store;
  const source = new DataView(lines.buffer, lines.byteOffset, lines.length);
  const target = new DataView(bytes.buffer);
  const end = lines.length;
  let from = 0;
  let to = starts[store.count] ?? 0;
  let hasRoom = to < limit && store.count + 1 < starts.length;
  while (hasRoom && from < end) {
    while (from + 4 <= end) {
      const word = source.getInt32(from, true);
      // Taking a space from each of four bytes borrows only if one is a control character.
      if ((((word - 0x20202020) | 0) & ~word & 0x80808080) !== 0) break;
      target.setInt32(to, word, true);
      from += 4;
      to += 4;
    }
    const byte = source.getUint8(from);
    const colour = byte === ESCAPE ? lengthOfColour(lines, from) : 0;
    if (colour === 0) bytes[to++] = byte;
    from += colour || 1;
    if (byte !== 0x0a) continue;
    store.count++;
    starts[store.count] = to;
    hasRoom = to < limit && store.count + 1 < starts.length;
  }
  return from;
}

const [OPEN_PAREN, OPEN_BRACKET, LETTER_B, LETTER_K, LETTER_M] = Buffer.from('([BKm');
/** A digit, a colon or a semicolon. */
const isParameter = (byte = 0) => byte >= 0x30 && byte <= 0x3b;

/** The length of `ESC [ 1;31 m`, `ESC [ K` or `ESC ( B`, or 0 if something else starts there. */
function lengthOfColour(bytes: Buffer, start: number): number {
  if (bytes[start + 1] === OPEN_PAREN) return bytes[start + 2] === LETTER_B ? 3 : 0;
  if (bytes[start + 1] !== OPEN_BRACKET) return 0;
  let end = start + 2;
  while (isParameter(bytes[end])) end++;
  return bytes[end] === LETTER_M || bytes[end] === LETTER_K ? end + 1 - start : 0;
}
