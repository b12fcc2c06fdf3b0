import { Block, REACH } from '../block';
import type { Finding } from '../finding';
import type { Format, Located } from '../format';
import type { Line } from '../line';
import { unwrap, withoutTag } from './prefixes';

export type LineSource = (logLine: number) => Line | undefined;

interface Neighbour {
  readonly line: Line;
  readonly text: string;
}

/** A line and those of the same stream and job around it, which are decoded as far as a format looks. */
export class Surroundings {
  private readonly job: string;
  private readonly text: string;
  private readonly sides: Record<'before' | 'after', { found: Neighbour[]; distance: number }> = {
    before: { found: [], distance: 0 },
    after: { found: [], distance: 0 },
  };

  constructor(
    readonly head: Line,
    private readonly source: LineSource,
  ) {
    ({ job: this.job, text: this.text } = unwrap(head.text));
  }

  /** What the first format that can read the line makes of it. */
  read<T>(formats: readonly Format<T, unknown>[]): T | null {
    const asPrinted = this.readAs(formats, (text) => text);
    return asPrinted ?? (withoutTag(this.text) === this.text ? null : this.readAs(formats, withoutTag));
  }

  findingOf({ at, from, to, ...statement }: Located): Finding {
    const lineAt = (offset: number) => this.neighbour(offset)?.line ?? this.head;
    const { logLine, stream, burst } = lineAt(at);
    return { ...statement, logLine, stream, burst, firstLine: lineAt(from).logLine, lastLine: lineAt(to).logLine };
  }

  private readAs<T>(formats: readonly Format<T, unknown>[], shape: (text: string) => string): T | null {
    const text = shape(this.text).trimStart();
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
    if (offset === 0) return { line: this.head, text: this.text };
    const side = offset < 0 ? this.sides.before : this.sides.after;
    while (side.found.length < Math.abs(offset) && side.distance < REACH) {
      side.distance++;
      const line = this.source(this.head.logLine + Math.sign(offset) * side.distance);
      if (!line) break;
      const { text, job } = unwrap(line.text);
      if (line.stream === this.head.stream && job === this.job) side.found.push({ line, text });
    }
    return side.found[Math.abs(offset) - 1];
  }
}
