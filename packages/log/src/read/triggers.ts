import { triggersOf, type Format } from '../format';
import { Filter } from './filter';
import type { Page } from './page';

/** How many lines may be read in vain for a trigger before it is rested. */
const PATIENCE = 20_000;

export interface Trigger {
  readonly format: object;
  /** The lines read for it since it last gave something worth keeping. */
  waste: number;
}

export const isAwake = ({ waste }: Trigger) => waste <= PATIENCE;

/**
 * Picks the lines that some format may read. Reading a line takes a hundred times as long as passing over it, so a
 * trigger that a flood of warnings keeps pulling is rested. Each of the log's last pages gives it another chance.
 */
export class Triggers {
  private readonly filter = new Filter<Trigger>();
  private readonly all: Trigger[] = [];

  constructor(formats: readonly Format<unknown, unknown>[]) {
    for (const format of formats) {
      for (const text of triggersOf(format)) {
        const trigger = { format, waste: 0 };
        this.all.push(trigger);
        this.filter.add(text, trigger);
      }
    }
  }

  wakeAll(): void {
    for (const trigger of this.all) trigger.waste = 0;
  }

  /** By line number, in order. */
  pulledOn(page: Page): Map<number, Trigger[]> {
    const pulled = new Map<number, Trigger[]>();
    this.filter.search(page.bytes.subarray(0, page.length), (offset, trigger) => {
      if (!isAwake(trigger)) return;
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
