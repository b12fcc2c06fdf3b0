import type { Platform } from '@ci-tools/platform';
import type { Place } from '@ci-tools/text';
import { isEverywhere } from '../knowledge/roles';

/** Programs of which a script says that it cannot go on without one. */
export interface Demand {
  readonly programs: readonly string[];
  readonly place: Place | null;
}

/**
 * A script is read as it would run on a machine with nothing installed. A program that it asks about and then does
 * without is guarded. One for whose absence it stops with an error is demanded, and taken as present from there on.
 */
export class Guards {
  readonly guarded = new Set<string>();
  readonly demands: Demand[] = [];
  private readonly present = new Set<string>();
  /** Those found absent by the conditions that led here. */
  private absent: { program: string; place: Place | null; doubts: number }[] = [];

  constructor(private readonly platform: Platform) {}

  isInstalled(program: string, place: Place | null, doubts: number): boolean {
    const isSystems = program.replace(/-get$/, '') === this.platform.packageManager || program === 'sudo';
    if (isSystems || isEverywhere(program) || this.present.has(program)) return true;
    this.guarded.add(program);
    this.absent.push({ program, place, doubts });
    return false;
  }

  /** What the conditions in `work` find absent is forgotten after it. */
  within<T>(work: () => T): T {
    const before = [...this.absent];
    const result = work();
    this.absent = before;
    return result;
  }

  /** The script stops with an error, behind this many undecided conditions. */
  fail(doubts: number): void {
    const causes = this.absent.filter((each) => each.doubts === doubts && !this.present.has(each.program));
    const [first] = causes;
    if (!first) return;
    this.demands.push({ programs: [...new Set(causes.map(({ program }) => program))], place: first.place });
    this.present.add(first.program);
    if (causes.length === 1) this.guarded.delete(first.program);
  }
}
