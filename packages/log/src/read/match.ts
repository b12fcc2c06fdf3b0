import { Block, REACH } from '../block';
import type { Finding } from '../finding';
import type { Format, Located } from '../format';
import type { Line } from '../line';
import { unwrap, withoutTag, type Unwrapped } from './prefixes';

export interface Neighbour extends Unwrapped {
  readonly line: Line;
}

export type Neighbours = (logLine: number) => Neighbour | undefined;

/** Decodes each line once, however many blocks look at it. */
export function neighboursFrom(source: (logLine: number) => Line | undefined): Neighbours {
  const known = new Map<number, Neighbour>();
  return (logLine) => {
    const line = known.has(logLine) ? undefined : source(logLine);
    if (line) known.set(logLine, { line, ...unwrap(line.text) });
    return known.get(logLine);
  };
}

/** A line and those of the same stream and job around it, which are fetched as far as a format looks. */
export class Surroundings {
  private readonly before = { found: new Array<Neighbour>(), distance: 0 };
  private readonly after = { found: new Array<Neighbour>(), distance: 0 };

  constructor(
    readonly head: Neighbour,
    private readonly neighbours: Neighbours,
  ) {}

  get linesLookedAt(): number {
    return this.before.distance + this.after.distance;
  }

  /** What the first format that can read the line makes of it. */
  read<T>(formats: readonly Format<T, unknown>[]): T | null {
    const asPrinted = this.readAs(formats, (text) => text);
    return asPrinted ?? (withoutTag(this.head.text) === this.head.text ? null : this.readAs(formats, withoutTag));
  }

  findingOf({ at, from, to, ...statement }: Located): Finding {
    const lineAt = (offset: number) => (this.neighbour(offset) ?? this.head).line;
    const { logLine, stream, burst } = lineAt(at);
    return { ...statement, logLine, stream, burst, firstLine: lineAt(from).logLine, lastLine: lineAt(to).logLine };
  }

  private readAs<T>(formats: readonly Format<T, unknown>[], shape: (text: string) => string): T | null {
    const text = shape(this.head.text).trimStart();
    const indented = (offset: number) => {
      const neighbour = this.neighbour(offset);
      return neighbour && shape(neighbour.text);
    };
    for (const { pattern, read } of formats) {
      const match = pattern.exec(text);
      const value = match && read(new Block(match.groups ?? {}, indented));
      if (value !== null) return value;
    }
    return null;
  }

  private neighbour(offset: number): Neighbour | undefined {
    const { head } = this;
    if (offset === 0) return head;
    const [side, step] = offset < 0 ? [this.before, -1] : [this.after, 1];
    const count = offset * step;
    while (side.found.length < count && side.distance < REACH) {
      const next = this.neighbours(head.line.logLine + step * (side.distance + 1));
      if (!next) break;
      side.distance++;
      if (next.line.stream === head.line.stream && next.job === head.job) side.found.push(next);
    }
    return side.found[count - 1];
  }
}
