import { triggersOf, type Format } from '../format';
import { Filter } from './filter';
import type { Page } from './page';

/** How many lines may be read in vain for a trigger before it is rested. */
const PATIENCE = 10_000;

export interface Trigger {
  /** Its format's place among all the formats. */
  readonly place: number;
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
    for (const [place, format] of formats.entries()) {
      for (const text of triggersOf(format)) {
        const trigger = { place, waste: 0 };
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

/** In the order of the table, which is the part of all the formats that starts at `offset`. */
export function pulledAmong<F>(table: readonly F[], offset: number, triggers: readonly Trigger[]): F[] {
  const places = triggers.map(({ place }) => place - offset).filter((place) => place >= 0 && place < table.length);
  return [...new Set(places)].sort((a, b) => a - b).flatMap((place) => table[place] ?? []);
}
