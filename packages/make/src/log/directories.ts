import type { Position } from '@ci-tools/log';
import { ENTERING, LEAVING } from './phrases';

/** Where makes were at work when something was printed. The folder in which we started make is left implied. */
export interface Scope {
  /** Each folder, with the levels of the makes in it. */
  readonly open: Map<string, Set<number>>;
  /** Those entered last, which are the only ones at work in a serial build. Null is the starting folder. */
  readonly innermost: Set<string | null>;
}

interface Entry {
  readonly level: number;
  readonly path: string;
}

/** make entered or left a folder. */
interface Move extends Position {
  /** The folders that were open after it. */
  readonly stack: readonly Entry[];
}

const MOST_OPEN = 1000;
const MOST_MOVES = 1000;

/** Follows make's "Entering directory" and "Leaving directory". */
export class Directories {
  /** Whether two makes of one level were ever at work together. */
  overlapped = false;
  private stack: readonly Entry[] = [];
  private moves: Move[] = [];
  private enteringPhrase: string | undefined;
  private exact: Scope | null = null;
  private loose: { burst: number; scope: Scope } | null = null;

  get announced(): boolean {
    return this.enteringPhrase !== undefined;
  }

  change({ level, path, phrase }: Entry & { readonly phrase: string }, position: Position): void {
    const loose = this.during(position.burst);
    // In a language that we have no words for, the first such message can only be an entry.
    const entering = ENTERING.test(phrase) || (!LEAVING.test(phrase) && phrase === (this.enteringPhrase ?? phrase));
    if (entering) {
      this.enteringPhrase ??= phrase;
      this.overlapped ||= this.stack.some((entry) => entry.level === level);
      if (this.stack.length < MOST_OPEN) this.stack = [...this.stack, { level, path }];
    } else {
      const index = this.stack.findLastIndex((entry) => entry.level === level && entry.path === path);
      if (index >= 0) this.stack = this.stack.toSpliced(index, 1);
    }
    this.exact = null;
    // It holds the rest of the stack already.
    addTo(loose, this.stack.slice(-1));
    if (this.moves.length >= 2 * MOST_MOVES) this.moves = this.moves.slice(MOST_MOVES);
    this.moves.push({ ...position, stack: this.stack });
  }

  /** For the line that is being read. These messages are on stdout, so only a line there has a sure place among them. */
  scopeAt({ stream, burst }: Position): Scope {
    if (stream !== 'stdout') return this.during(burst);
    this.exact ??= scopeOf(this.stack);
    return this.exact;
  }

  /** The same for a line that was read earlier, if it is near the end. */
  recall(position: Position): Scope {
    const scope = scopeOf(this.movedBefore(position)?.stack ?? []);
    const meanwhile = this.moves.filter(({ stream, burst }) => stream !== position.stream && burst === position.burst);
    const [first] = meanwhile;
    if (first) addTo(scope, this.movedBefore(first)?.stack ?? []);
    for (const { stack } of meanwhile) addTo(scope, stack);
    return scope;
  }

  /** The last move that surely came before a line. */
  movedBefore({ logLine, stream, burst }: Position): Move | undefined {
    return this.moves.findLast((move) => move.logLine < logLine && (move.stream === stream || move.burst !== burst));
  }

  /** All that is open at any moment of a burst. It grows until the burst ends. */
  private during(burst: number): Scope {
    if (this.loose?.burst !== burst) this.loose = { burst, scope: scopeOf(this.stack) };
    return this.loose.scope;
  }
}

function scopeOf(stack: readonly Entry[]): Scope {
  const scope: Scope = { open: new Map(), innermost: new Set() };
  addTo(scope, stack);
  return scope;
}

function addTo(scope: Scope, stack: readonly Entry[]): void {
  if (scope.open.size >= MOST_OPEN) return;
  for (const { level, path } of stack) scope.open.set(path, (scope.open.get(path) ?? new Set<number>()).add(level));
  scope.innermost.add(stack.at(-1)?.path ?? null);
}
