export type Groups = Readonly<Partial<Record<string, string>>>;

/** A line near a block's head that matched a pattern. */
export interface Hit {
  readonly offset: number;
  readonly text: string;
  readonly groups: Groups;
}

export interface Search {
  /** The offset of the first line to look at. By default, the one next to the head. */
  readonly from?: number;
  /** How many lines to look at, at most. */
  readonly within?: number;
  /** The search stops short of a line that matches this. */
  readonly until?: RegExp;
  /** Towards the start of the log. */
  readonly back?: boolean;
}

/** How many lines a block can see on each side of its head. */
export const REACH = 300;
const USUAL_REACH = 60;

/**
 * The line that matched a format's pattern (the head, at offset 0), and the lines of the same stream around it.
 * Every line comes without colour, timestamp, prefix and indentation.
 */
export class Block {
  constructor(
    /** The named groups of the format's pattern. */
    readonly groups: Groups,
    private readonly indented: (offset: number) => string | undefined,
  ) {}

  /** Undefined beyond the log's ends, or out of reach. */
  line(offset: number): string | undefined {
    return this.indented(offset)?.trimStart();
  }

  /** How much further in than the head a line starts. A blank line gives 0. */
  indent(offset: number): number {
    const depthOf = (text = '') => text.length - text.trimStart().length;
    return this.line(offset) ? depthOf(this.indented(offset)) - depthOf(this.indented(0)) : 0;
  }

  /** The same lines with another head, for handing a part of them to another format. */
  around(offset: number, groups: Groups): Block {
    return new Block(groups, (other) => this.indented(offset + other));
  }

  /** The groups of one line, if it matches. */
  match(offset: number, pattern: RegExp): Groups | undefined {
    return this.find(pattern, { from: offset, within: 1 })?.groups;
  }

  find(pattern: RegExp, search: Search = {}): Hit | undefined {
    for (const hit of this.hits(pattern, search)) return hit;
    return undefined;
  }

  all(pattern: RegExp, search: Search = {}): Hit[] {
    return [...this.hits(pattern, search)];
  }

  /** The offset of the last line with text that a search would look at, or 0 if there is none. */
  extent(search: Search): number {
    return this.all(/./, search).at(-1)?.offset ?? 0;
  }

  /** The offset of the last line in the unbroken run that matches, from `from` on; `from - 1` if there is none. */
  run(pattern: RegExp, from = 1): number {
    let offset = from;
    while (this.match(offset, pattern)) offset++;
    return offset - 1;
  }

  private *hits(pattern: RegExp, { back = false, from = back ? -1 : 1, within = USUAL_REACH, until }: Search) {
    for (let count = 0; count < within; count++) {
      const offset = back ? from - count : from + count;
      const text = this.line(offset);
      if (text === undefined || until?.test(text)) return;
      const match = pattern.exec(text);
      if (match) yield { offset, text, groups: match.groups ?? {} } satisfies Hit;
    }
  }
}
