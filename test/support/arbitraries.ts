import fc from 'fast-check';
import { InputError } from '@ci-tools/text';

/** Text glued together from a grammar's own pieces, which finds far more than random characters do. */
export const soup = (pieces, maxLength = 14) =>
  fc
    .array(
      fc.oneof(
        { weight: 8, arbitrary: fc.constantFrom(...pieces) },
        { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 3 }) },
      ),
      { maxLength },
    )
    .map((parts) => parts.join(''));

/**
 * Long runs of one piece, which is what makes a regular expression backtrack. No clock is read: a pattern that is
 * exponential, or worse than quadratic, would never end on these.
 */
export const floods = (pieces, length = 20_000) =>
  pieces.flatMap((piece) => ['', '!'].map((end) => piece.repeat(Math.ceil(length / piece.length)) + end));

/** What `parse` gives, or null if it refused the input in the proper way. */
export function parsedOrRefused(parse) {
  try {
    return parse();
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}
