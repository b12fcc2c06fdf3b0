import { ENTERING, LEAVING } from './phrases';

/** Where makes were at work when something was printed. The folder in which we started make is left implied. */
export interface Scope {
  /** Each folder, with the levels of the makes in it. */
  readonly open: Map<string, Set<number>>;
  /** Those entered last, which are the only ones at work in a serial build. Null is the starting folder. */
  readonly innermost: Set<string | null>;
}

const MOST_OPEN = 1000;

/** Follows make's "Entering directory" and "Leaving directory". */
export class Directories {
  /** Whether two makes of one level were ever at work together. */
  overlapped = false;
  private readonly stack: { level: number; path: string }[] = [];
  private enteringPhrase: string | undefined;
  private exact: Scope | null = null;
  private loose: { burst: number; scope: Scope } | null = null;

  get announced(): boolean {
    return this.enteringPhrase !== undefined;
  }

  change(level: number, path: string, phrase: string): void {
    // In a language that we have no words for, the first such message can only be an entry.
    const entering = ENTERING.test(phrase) || (!LEAVING.test(phrase) && phrase === (this.enteringPhrase ?? phrase));
    if (entering) {
      this.enteringPhrase ??= phrase;
      this.overlapped ||= this.stack.some((entry) => entry.level === level);
      if (this.stack.length < MOST_OPEN) this.stack.push({ level, path });
    } else {
      const index = this.stack.findLastIndex((entry) => entry.level === level && entry.path === path);
      if (index >= 0) this.stack.splice(index, 1);
    }
    this.exact = null;
    // It holds the rest of the stack already.
    if (this.loose) this.addTo(this.loose.scope, this.stack.slice(-1));
  }

  /** For a line of the stream that these messages are in. */
  now(): Scope {
    return (this.exact ??= this.addTo({ open: new Map(), innermost: new Set() }));
  }

  /** For a line of the other stream: all that is open at any moment of the burst. It grows until the burst ends. */
  during(burst: number): Scope {
    if (this.loose?.burst !== burst)
      this.loose = { burst, scope: this.addTo({ open: new Map(), innermost: new Set() }) };
    return this.loose.scope;
  }

  private addTo(scope: Scope, entries = this.stack): Scope {
    if (scope.open.size >= MOST_OPEN) return scope;
    for (const { level, path } of entries) scope.open.set(path, (scope.open.get(path) ?? new Set<number>()).add(level));
    scope.innermost.add(this.stack.at(-1)?.path ?? null);
    return scope;
  }
}
