import { InputError } from './input-error';
import { formatPlace, type Place } from './place';

/** Text that remembers where it was written, so that messages can point back at it. */
export interface SourceText {
  readonly text: string;
  /** What to call it in a message: `input "tools"`, `--jobs`. May be empty where the place says it all. */
  readonly label: string;
  /** The line that holds the character at `offset`; null for text that came from no file. */
  placeAt(offset: number): Place | null;
}

export function textAt(text: string, label: string, place: Place | null = null): SourceText {
  return { text, label, placeAt: () => place };
}

/** Throws the error for a fault in `source`, prefixed with where it is. */
export function refuse(source: SourceText, problem: string, offset = 0): never {
  const place = source.placeAt(offset);
  const prefix = [place && formatPlace(place), source.label].filter(Boolean);
  throw new InputError([...prefix, problem].join(': '), place);
}

/** Each line without its ending, and the offset at which it starts. */
export function linesOf(text: string): { text: string; offset: number }[] {
  return Array.from(text.matchAll(/[^\r\n]+/g), (match) => ({ text: match[0], offset: match.index }));
}

/** Returns a function from an offset in `text` to its line, counted from 1. */
export function lineFinder(text: string): (offset: number) => number {
  const ends = Array.from(text.matchAll(/\n/g), (match) => match.index);
  return (offset) => {
    let low = 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >>> 1;
      if ((ends[middle] ?? Infinity) < offset) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  };
}
