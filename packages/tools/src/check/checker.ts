import { describePlatform, matches, type Platform } from '@ci-tools/platform';
import { getVariable, type Machine } from '@ci-tools/process';
import { assertNever, formatPlace } from '@ci-tools/text';
import { packagesFor } from '../install-command';
import { examineTool, type Examined } from '../probe';
import type { Requirement } from '../requirement';
import { headerOf } from '../runnable/foreign';
import { checkLibrary } from './library';
import { ProbeOrder } from './probe-order';
import { isUnmet, type Check, type Verdict } from './result';
import type { Surroundings } from './surroundings';
import { checkTool } from './tool';

export interface CheckOptions {
  readonly platform: Platform;
  /** For each probe. */
  readonly timeoutMs: number;
}

/** Enough for an ordinary list to be probed all at once; few enough that a long one does not time itself out. */
const PARALLEL_CHECKS = 16;

/** Checks requirements on one machine. A program is probed once, however many of them ask for it. */
export class Checker {
  private readonly examined = new Map<string, Promise<Examined>>();
  private readonly order: ProbeOrder;

  constructor(
    readonly machine: Machine,
    private readonly options: CheckOptions,
  ) {
    this.order = new ProbeOrder(options.platform.cpus ?? 1);
  }

  /** Checks keep the order of the requirements. */
  async check(requirements: readonly Requirement[]): Promise<Check[]> {
    const checks: Check[] = [];
    const queue = requirements.entries();
    const work = async () => {
      for (const [index, requirement] of queue) checks[index] = checkOf(requirement, await this.judge(requirement));
    };
    const workers: Promise<void>[] = [];
    while (workers.length < Math.min(PARALLEL_CHECKS, requirements.length)) {
      workers.push(work());
      // Lets a slow probe start before the next tool is looked for. The quick ones wait for a whole turn of the loop.
      await new Promise((resolve) => process.nextTick(resolve));
    }
    await Promise.all(workers);
    return checks.map((check) =>
      check.result.hint?.startsWith('Install it with:')
        ? { ...check, packages: packagesFor(check.requirement, this.options.platform.packageManager) }
        : check,
    );
  }

  private async judge(requirement: Requirement): Promise<Verdict> {
    const { machine } = this;
    const { platform, timeoutMs } = this.options;
    if (requirement.skip) return { status: 'skipped', message: requirement.skip };
    if (requirement.platforms && !matches(requirement.platforms, platform)) {
      return {
        status: 'skipped',
        message: `It is needed only on ${requirement.platforms.map(({ text }) => text).join(', ')}.`,
      };
    }
    switch (requirement.kind) {
      case 'tool':
        return checkTool({ machine, platform, timeoutMs, examine: (...args) => this.examine(...args) }, requirement);
      case 'library':
        return checkLibrary(machine, platform, requirement, timeoutMs);
      case 'env':
        return checkVariable({ ...machine, env: requirement.env ?? machine.env }, requirement.name);
      case 'platform': {
        const { fits, message } = describePlatform(platform, requirement.supported);
        return fits
          ? { status: 'ok', message }
          : { status: 'missing', message, hint: 'Use a supported machine, or add this one to "supported".' };
      }
      default:
        return assertNever(requirement);
    }
  }

  private examine(...[path, how]: Parameters<Surroundings['examine']>): Promise<Examined> {
    const { mayRun, probe } = how;
    const key = JSON.stringify([path, mayRun, probe?.args, probe?.pattern?.source]);
    const start = () => examineTool(this.machine, path, { ...this.options, ...how });
    const examined = this.examined.get(key) ?? this.order.run(headerOf(this.machine, path)?.format === 'script', start);
    this.examined.set(key, examined);
    return examined;
  }
}

function checkVariable(machine: Machine, name: string): Verdict {
  const value = getVariable(machine, name);
  if (value) return { status: 'ok', message: `${name} is set.` };
  return value === undefined
    ? { status: 'missing', message: `${name} is not set.`, hint: 'Export it, or set it under "env:" in the workflow.' }
    : {
        status: 'missing',
        message: `${name} is empty.`,
        hint: "Give it a value. A secret is empty when it is not defined, and in a fork's pull request.",
      };
}

function checkOf(requirement: Requirement, verdict: Verdict): Check {
  const { kind, name, range, optional, source } = requirement;
  const note = [requirement.note, verdict.note].filter(Boolean).join(' ') || undefined;
  const packages = verdict.packages ? { ...verdict.packages, ...requirement.packages } : requirement.packages;
  return {
    requirement: verdict.note || verdict.packages ? { ...requirement, note, packages } : requirement,
    result: {
      kind,
      name,
      range: range?.text ?? null,
      optional,
      source: source && formatPlace(source),
      status: verdict.status,
      cause: verdict.cause ?? null,
      path: verdict.path ?? null,
      version: verdict.version ?? null,
      message: note && verdict.status !== 'skipped' ? `${verdict.message} ${note}` : verdict.message,
      hint: isUnmet(verdict) ? (requirement.hint ?? verdict.hint ?? null) : null,
    },
  };
}
