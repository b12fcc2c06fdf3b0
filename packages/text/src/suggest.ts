/** The candidate that `word` is most likely a slip for, if any is close enough. */
export function closest(word: string, candidates: Iterable<string>, slips = word.length < 6 ? 1 : 2): string | null {
  let best: string | null = null;
  let least = Math.min(slips, word.length - 1) + 1;
  if (word.length > 100) return null;
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) >= least) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best;
}

/** A sentence to append to an error, with its leading space; empty when nothing is close. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const all = [...candidates];
  const match = closest(word, all) ?? (word.length > 3 ? all.find((name) => name.startsWith(word)) : undefined);
  return match ? ` Did you mean "${match}"?` : '';
}

/** Insertions, deletions, substitutions and swaps of neighbours each count one. */
function editDistance(a: string, b: string): number {
  let before: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        (previous[j] ?? Infinity) + 1,
        (row[j - 1] ?? Infinity) + 1,
        (previous[j - 1] ?? Infinity) + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? (before[j - 2] ?? Infinity) + 1 : Infinity,
      );
    }
    [before, previous] = [previous, row];
  }
  return previous[b.length] ?? 0;
}
