import { posix } from 'node:path';
import type { Planned } from './plan';
import { isLoose, type Words } from './words';

/** A command as it was seen running. */
export interface Seen {
  readonly words: ReadonlySet<string>;
  /** Those of its words that are files which it wrote. */
  readonly written: ReadonlySet<string>;
}

interface Entry extends Words {
  readonly planned: Planned;
  /** Its place in the plan. */
  readonly index: number;
}

/** Options are the part that a condition which we misread is most likely to change. */
const OPTION_WEIGHT = 0.25;
/** A word that more commands than this share is looked up only if a command has no rarer one. */
const RARE = 50;
const EQUAL = 1e-9;

/** Finds the planned commands that are most like one that was seen. A word counts for more, the fewer have it. */
export class Matcher {
  private readonly byWord = new Map<string, Entry[]>();
  private readonly byQuestion = new Map<string, readonly Planned[]>();
  private readonly byMembers = new Map<string, readonly Planned[]>();

  constructor(plan: readonly Planned[], wordsOf: (text: string) => Words) {
    for (const [index, planned] of plan.entries()) {
      const entry = { ...wordsOf(planned.text), planned, index };
      for (const word of entry.words) {
        const entries = this.byWord.get(word) ?? [];
        entries.push(entry);
        this.byWord.set(word, entries);
      }
    }
  }

  /** Several if they fit equally well, in the plan's order; none if nothing fits. Equal answers are the same array. */
  best(seen: Seen): readonly Planned[] {
    // A program is found on PATH, and a source file on a search path.
    const names = new Set([...seen.words].map((word) => posix.basename(word)));
    // A line such as `mkdir -p out` may be run by thousands of recipes, and fits them all each time.
    const known = (words: Iterable<string>) => [...words].filter((word) => this.byWord.has(word));
    const question = JSON.stringify([known(seen.words), known(names), [...seen.written]]);
    const answer = this.byQuestion.get(question) ?? this.shared(this.search(seen, names));
    this.byQuestion.set(question, answer);
    return answer;
  }

  private search(seen: Seen, names: ReadonlySet<string>): Entry[] {
    const scored = this.candidatesFor([...seen.words, ...names])
      .map((entry) => ({ entry, score: this.scoreOf(entry, seen, names) }))
      .filter(({ entry, score }) => isCredible(entry, score, seen, names));
    const top = scored.reduce((most, { score }) => Math.max(most, score), -Infinity);
    const best = scored.filter(({ score }) => score > top - EQUAL).map(({ entry }) => entry);
    const reached = best.filter(({ planned }) => planned.isReached);
    return (reached.length > 0 ? reached : best).sort((a, b) => a.index - b.index);
  }

  private shared(entries: readonly Entry[]): readonly Planned[] {
    const members = entries.map(({ index }) => index).join();
    const answer = this.byMembers.get(members) ?? entries.map(({ planned }) => planned);
    this.byMembers.set(members, answer);
    return answer;
  }

  private candidatesFor(words: readonly string[]): Entry[] {
    const lists = words.map((word) => this.byWord.get(word) ?? []).filter((list) => list.length > 0);
    const most = lists.reduce((least, list) => Math.min(least, list.length), Infinity);
    return [...new Set(lists.filter((list) => list.length <= Math.max(RARE, most)).flat())];
  }

  private scoreOf(entry: Entry, seen: Seen, names: ReadonlySet<string>): number {
    let score = 0;
    for (const word of entry.words) {
      const weight = (word.startsWith('-') ? OPTION_WEIGHT : 1) / (this.byWord.get(word)?.length ?? 1);
      if (seen.words.has(word) || (word === entry.program && names.has(word))) score += weight;
      else if (!isLoose(word) && !names.has(word)) score -= weight;
    }
    return score;
  }
}

/** Any two of: it is the same program, it has more in common than not, and it wrote the target. */
function isCredible({ program, planned }: Entry, score: number, seen: Seen, names: ReadonlySet<string>): boolean {
  const signs = [program === null || names.has(program), score > EQUAL, seen.written.has(planned.target ?? '')];
  return signs.filter(Boolean).length >= 2;
}
