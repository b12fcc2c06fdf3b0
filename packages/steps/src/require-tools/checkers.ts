import type { Platform } from '@ci-tools/platform';
import { getVariable } from '@ci-tools/process';
import { Checker, type Check } from '@ci-tools/tools';
import type { Plan } from './plan';

const USUAL_TIMEOUT_MS = 10_000;

/** Shares probes between all the plans of one pass. A pass after an installation gets a new one. */
export class Checkers {
  constructor(
    readonly platform: Platform,
    private readonly checkers = new Map<string, Checker>(),
    private readonly advises = true,
  ) {}

  /** For verdicts that are only compared, and never shown. */
  withoutAdvice(): Checkers {
    return new Checkers(this.platform, this.checkers, false);
  }

  check({ machine, requirements }: Pick<Plan, 'machine' | 'requirements'>, timeoutMs: number | null): Promise<Check[]> {
    const key = JSON.stringify([machine.cwd, getVariable(machine, 'PATH'), timeoutMs]);
    const checker =
      this.checkers.get(key) ??
      new Checker(machine, { platform: this.platform, timeoutMs: timeoutMs ?? USUAL_TIMEOUT_MS });
    this.checkers.set(key, checker);
    return checker.check(requirements, { advises: this.advises });
  }
}

/** What cannot fail the check is only a warning. */
export function asOptional(check: Check): Check {
  const { requirement, result } = check;
  return { ...check, requirement: { ...requirement, optional: true }, result: { ...result, optional: true } };
}
