import fs from 'node:fs';

/**
 * A stream into a file that exists by the time this returns. Left to itself, a stream opens its file later: after a
 * quick failure, that may be in the middle of the clean-up, or over what the next try has written.
 */
export function openSink(file: string, flags = 'w', mode = 0o666): fs.WriteStream {
  return fs.createWriteStream(file, { fd: fs.openSync(file, flags, mode) });
}
