import { triggersOf, type Format } from '../format';
import { Filter } from './filter';
import type { Page } from './page';

/** How many lines a trigger may pick in vain before it is rested. */
const PATIENCE = 20_000;

export interface Trigger {
  readonly format: object;
  /** Lines that it picked, and that gave nothing worth keeping. */
  misses: number;
}

/**
 * Picks the lines that some format may read. Reading a line takes a hundred times as long as passing over it, so a
 * trigger that a flood of warnings keeps pulling is rested until the log's end is in sight.
 */
export class Triggers {
  private readonly filter = new Filter<Trigger>();
  private patience = PATIENCE;

  constructor(formats: readonly Format<unknown, unknown>[]) {
    for (const format of formats) for (const text of triggersOf(format)) this.filter.add(text, { format, misses: 0 });
  }

  wakeAll(): void {
    this.patience = Infinity;
  }

  /** By line number, in order. */
  pulledOn(page: Page): Map<number, Trigger[]> {
    const pulled = new Map<number, Trigger[]>();
    this.filter.search(page.bytes.subarray(0, page.length), (offset, trigger) => {
      if (trigger.misses > this.patience) return;
      const logLine = page.lineAt(offset);
      const triggers = pulled.get(logLine) ?? [];
      if (!triggers.includes(trigger)) pulled.set(logLine, [...triggers, trigger]);
    });
    return pulled;
  }
}

/** In the order of the table. */
export function pulledAmong<F extends object>(formats: readonly F[], triggers: readonly Trigger[]): F[] {
  const places = new Set(triggers.map(({ format }) => formats.indexOf(format as F)));
  return [...places].sort((a, b) => a - b).flatMap((place) => formats[place] ?? []);
}
