import type { Block, Hit } from '../../block';
import type { Reading } from '../../format';
import { BY_MAKE } from './section';

interface Wanted {
  /** The offset of the first line that may hold them. */
  readonly from?: number;
  readonly until?: RegExp;
  /** How many lines with text to take. One that ends in a colon brings the next with it. */
  readonly lines?: number;
}

const MOST_LINES = 6;

/** Lines of an assertion as one: `Expected: 3; Actual: 4`. */
export function sentenceOf(lines: readonly (string | undefined)[]): string {
  const parts = lines.flatMap((text) => (text ? [text.trim().replace(/\s+/g, ' ')] : []));
  return parts.reduce((said, part) => said + separatorAfter(said) + part, '');
}

function separatorAfter(said: string): string {
  if (said === '') return '';
  return /[:,.]$/.test(said) ? ' ' : '; ';
}

/** The message that starts on the first line with text, and where that is. */
export function wordsOf(block: Block, { from = 1, until, lines = 1 }: Wanted = {}): Pick<Reading, 'message' | 'at'> {
  const taken: Hit[] = [];
  for (const hit of block.all(/./, { from, until, within: 20 }).slice(0, MOST_LINES)) {
    if (BY_MAKE.test(hit.text)) break;
    if (taken.length >= lines && !taken.at(-1)?.text.trimEnd().endsWith(':')) break;
    taken.push(hit);
  }
  return { message: sentenceOf(taken.map(({ text }) => text)), at: taken[0]?.offset };
}

const FAILING_WORDS =
  /\b(?:wants?|wanted|got|expect\w*|unexpected\w*|errors?|fail\w*|fatal|mismatch\w*|should|must|cannot|differs?)\b|!=/i;

/** Of the lines that a failed test printed, the first that reads like a complaint, or else the last. */
export function complaintAmong(hits: readonly Hit[]): Hit | undefined {
  return hits.find(({ text, groups }) => FAILING_WORDS.test(groups.message ?? text)) ?? hits.at(-1);
}
