type Encoding = 'utf8' | 'latin1' | 'utf16le' | 'utf16be';

/**
 * Decodes a file however it was saved: UTF-8 or UTF-16 (which PowerShell's `>` writes), with or without a byte-order
 * mark, or a legacy code page. Line endings become LF.
 */
export function decodeText(bytes: Buffer): string {
  return decode(bytes, encodingOf(bytes))
    .replace(/^(?:\uFEFF|\xEF\xBB\xBF)+/, '')
    .replace(/\r{1,2}\n|\r/g, '\n');
}

/** Changes a file's text and nothing else: its encoding, byte-order mark and line endings stay as they are. */
export function editText(bytes: Buffer, edit: (text: string) => string): Buffer {
  const encoding = encodingOf(bytes);
  const text = decode(bytes, encoding);
  const mark = text.startsWith('\uFEFF') ? '\uFEFF' : '';
  const edited = mark + edit(text.slice(mark.length));
  return encoding === 'utf16be' ? Buffer.from(edited, 'utf16le').swap16() : Buffer.from(edited, encoding);
}

function encodingOf(bytes: Buffer): Encoding {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf16be';
  // What we read from a file is ASCII but for comments and hints, so taking Latin-1 cannot change a verdict.
  return Buffer.from(bytes.toString('utf8')).equals(bytes) ? 'utf8' : 'latin1';
}

function decode(bytes: Buffer, encoding: Encoding): string {
  if (encoding !== 'utf16be') return bytes.toString(encoding);
  return Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)))
    .swap16()
    .toString('utf16le');
}
