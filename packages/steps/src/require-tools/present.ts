import type { Platform } from '@ci-tools/platform';
import { getVariable, type Machine } from '@ci-tools/process';
import { countOf, redactor, type Place } from '@ci-tools/text';
import { installLine, isUnmet, packagesFor, type Conflict, type Check, type Result } from '@ci-tools/tools';
import type { Annotation, Block, Row } from '@ci-tools/report';
import type { StepResult } from '../step';
import type { Installation } from './install';
import { isFailure, outputsOf } from './outputs';

export interface Survey {
  readonly checks: readonly Check[];
  readonly conflicts: readonly Conflict[];
  readonly machine: Machine;
  readonly cached: readonly string[];
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

interface Presented extends Survey {
  readonly platform: Platform;
  readonly installs: readonly Installation[];
  /** For requirements that came with no place of their own. */
  readonly places: ReadonlyMap<string, Place> | null;
  readonly failOnError: boolean;
}

export function presentCheck(presented: Presented): StepResult {
  const { platform, conflicts, installs, notes, warnings, failOnError } = presented;
  const checks = finalChecks(presented);
  const ok = !checks.some(isFailure);
  const annotations = checks
    .filter(({ result }) => isUnmet(result))
    .map(({ requirement, result }): Annotation => ({
      severity: failOnError && !result.optional ? 'error' : 'warning',
      title: `${result.name}: ${foundOf(result, true)}`,
      message: [result.message.includes(result.name) ? '' : `${result.name}:`, result.message, result.hint]
        .filter(Boolean)
        .join(' '),
      ...(requirement.source ?? presented.places?.get(result.name)),
    }));
  return {
    exitStatus: ok || !failOnError ? 0 : 1,
    json: {
      schema: 1,
      ok,
      platform,
      results: checks.map(({ result }) => result),
      conflicts,
      installs,
      notes,
      warnings,
    },
    report: { blocks: blocksOf({ ...presented, checks }) },
    outputs: outputsOf(checks),
    paths: presented.cached,
    annotations,
  };
}

/** Adds why an installation failed, and takes required variables' values out of what tools printed. */
function finalChecks({ checks, installs, machine }: Presented): Check[] {
  const secrets = checks.flatMap(({ result }) =>
    result.kind === 'env' ? (getVariable(machine, result.name) ?? []) : [],
  );
  const tried = new Map(installs.map((install) => [install.name, install]));
  return checks.map(({ requirement, result }) => {
    if (!isUnmet(result)) return { requirement, result };
    const quotes = result.status === 'broken' || result.status === 'unknown-version';
    // HOME can be required too, and is no secret in a path that is shown anyway.
    const hide = redactor(
      quotes ? secrets.filter((secret) => secret.length > 3 && !result.path?.includes(secret)) : [],
    );
    const install = tried.get(result.name);
    const message = [hide(result.message), install?.ok === false && install.message].filter(Boolean).join(' ');
    const hint = requirement.hint ? result.hint : (install?.hint ?? result.hint);
    return { requirement, result: { ...result, message, hint: hint && hide(hint) } };
  });
}

function foundOf({ kind, status, version }: Result, long = false): string {
  if (kind === 'platform' && status !== 'skipped') return status === 'ok' ? 'supported' : 'unsupported';
  if (status === 'ok') return version ?? (kind === 'env' ? 'set' : 'found');
  if (status === 'wrong-version' || status === 'unknown-version')
    return long ? status.replace('-', ' ') : (version ?? 'unknown');
  return status;
}

function blocksOf({ checks, machine, platform, installs, notes, warnings }: Presented): Block[] {
  const missing = checks.filter(
    ({ result }) => result.status === 'missing' && result.hint?.startsWith('Install it with:') !== false,
  );
  const command = installLine(
    machine,
    platform.packageManager,
    missing.map(({ requirement }) => requirement),
  );
  const rows = checks.map(({ requirement, result }): Row => {
    // The row already says "missing", and the command at the end says what to do.
    const covered =
      result.status === 'missing' &&
      result.hint?.startsWith('Install it with:') &&
      packagesFor(requirement, platform.packageManager).length > 0;
    const said = [
      covered && result.message.endsWith(' on PATH.') ? null : result.message,
      covered ? null : result.hint,
    ];
    return {
      tone:
        result.status === 'ok' ? 'good' : result.status === 'skipped' ? 'neutral' : result.optional ? 'warning' : 'bad',
      cells: [
        result.name,
        foundOf(result),
        [result.range, result.optional && '(optional)'].filter(Boolean).join(' '),
        result.source ?? '',
      ],
      details: (result.status === 'ok' ? [requirement.note] : said).filter((text) => typeof text === 'string'),
    };
  });
  const note = (text: string): Block => ({ kind: 'note', text });
  return [
    { kind: 'table', columns: ['Requirement', 'Found', 'Wanted', 'Source'], rows },
    ...warnings.map((text): Block => ({ kind: 'note', tone: 'warning', text })),
    ...installs.filter(({ ok }) => ok).map(({ message }) => note(message)),
    ...notes.map(note),
    { kind: 'verdict', tone: checks.some(isFailure) ? 'bad' : 'good', text: verdictOf(checks) },
    ...(command ? [note('To install what is missing:'), { kind: 'code', lines: [command] } as const] : []),
  ];
}

function verdictOf(checks: readonly Check[]): string {
  const count = (test: (check: Check) => boolean) => checks.filter(test).length;
  const skipped = count(({ result }) => result.status === 'skipped');
  const lacking = count(({ result }) => isUnmet(result) && result.optional);
  const failed = count(isFailure);
  const total = checks.length - skipped - lacking;
  const verb = (number: number) => (number === 1 ? 'is' : 'are');
  const main =
    failed > 0
      ? `${failed} of ${countOf(total, 'requirement')} ${verb(failed)} not met.`
      : total === 0
        ? 'Nothing is required here.'
        : `${total === 1 ? 'The requirement is' : `All ${total} requirements are`} met.`;
  return [
    main,
    lacking > 0 &&
      `${countOf(lacking, 'optional one')} ${verb(lacking)} not${failed > 0 || total === 0 ? ' met' : ''}.`,
    skipped > 0 && `${skipped} skipped.`,
  ]
    .filter(Boolean)
    .join(' ');
}
