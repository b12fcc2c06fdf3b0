import { splitArguments } from './syntax';

interface Level {
  isActive: boolean;
  /** An earlier branch was taken, or the whole conditional is skipped. */
  isSettled: boolean;
}

export interface Operands {
  /** Expands text for a comparison. */
  text(written: string): string;
  /** The value of the variable that is named. */
  variable(written: string): string;
}

/** Follows `ifeq`, `ifdef` and their kin. A value that is unknown is taken to differ from every other. */
export class Conditionals {
  private readonly levels: Level[] = [];

  constructor(private readonly operands: Operands) {}

  get isActive(): boolean {
    return this.levels.at(-1)?.isActive ?? true;
  }

  get depth(): number {
    return this.levels.length;
  }

  static isDirective(code: string): boolean {
    return /^(?:ifn?eq|ifn?def|else|endif)(?:$|[\s(])/.test(code);
  }

  read(code: string): void {
    if (code.startsWith('endif')) {
      this.levels.pop();
      return;
    }
    if (!code.startsWith('else')) this.levels.push({ isActive: false, isSettled: !this.isActive });
    const level = this.levels.at(-1);
    if (!level) return;
    level.isActive = !level.isSettled && this.holds(code.replace(/^else\s*/, ''));
    level.isSettled ||= level.isActive;
  }

  private holds(condition: string): boolean {
    const [, negation, kind, rest = ''] = /^if(n?)(eq|def)\s*(.*)/s.exec(condition) ?? [];
    if (!kind) return true;
    if (kind === 'def') return (this.operands.variable(rest) === '') === (negation === 'n');
    const written = rest.startsWith('(')
      ? splitArguments(rest.slice(1, rest.lastIndexOf(')')))
      : (rest.match(/"[^"]*"|'[^']*'/g) ?? []).map((quoted) => quoted.slice(1, -1));
    const [left, right] = written.map((side) => this.operands.text(side).trim());
    return (left === right) !== (negation === 'n');
  }
}
