import type { Diagnostic, Failure, MakeResult } from '@ci-tools/make';
import { exitStatusOf } from '@ci-tools/process';
import { assertNever, clip, countOf, formatDuration, formatPlace, listOf, quoteForShell } from '@ci-tools/text';
import type { Annotation, Block } from '@ci-tools/report';
import type { StepResult } from '../step';

interface Settings {
  readonly failOnError: boolean;
  readonly timeoutMs: number | null;
  /** Say nothing about a build that passed without remarks. */
  readonly quiet: boolean;
}

const NOT_STARTED = { gate: 125, 'cannot-run': 126, 'not-found': 127 };
const TIMED_OUT = 124;
const MOST_SHOWN = 20;
/** Of the runner's ten error annotations, compilers' errors are left at least half. */
const MOST_FAILURES_FIRST = 5;

export function presentMake(result: MakeResult, settings: Settings): StepResult {
  const { outcome, exitCode, durationMs, attempts, make, command, ignored, diagnostics, running, notices, warnings } =
    result;
  const failures = result.failures.map(({ failure }) => failure);
  const [first] = failures;
  const message = headlineOf(result, settings);
  const status = exitStatusFor(result);
  const exitStatus = settings.failOnError || outcome === 'cancelled' ? status : 0;
  const blocks = blocksOf(result, message);
  return {
    exitStatus,
    json: {
      schema: 1,
      ok: outcome === 'success',
      outcome,
      exitCode,
      durationMs,
      attempts,
      make: make && { path: make.path, flavor: make.flavor, version: make.version?.text ?? null },
      command,
      failures,
      ignored,
      diagnostics,
      running,
      notices,
      warnings: warnings.map((warning) => warning.message),
      ...(result.obstacle && {
        error: { message: `${result.obstacle.message} ${result.obstacle.hint}`, file: null, line: null },
      }),
    },
    report: { blocks, summaryOnly: settings.quiet && outcome === 'success' && attempts === 1 && blocks.length === 2 },
    outputs: {
      outcome,
      'exit-code': String(exitCode ?? ''),
      'failed-target': first?.target ?? '',
      'recipe-exit-code': String(first?.exitCode ?? ''),
      cause: first?.cause ?? '',
      'duration-ms': String(durationMs),
    },
    hurried: outcome === 'timeout' || outcome === 'cancelled',
    annotations: annotationsOf(result, message, exitStatus !== 0),
  };
}

function exitStatusFor({ outcome, exitCode, signal, obstacle }: MakeResult): number {
  if (obstacle) return NOT_STARTED[obstacle.reason];
  if (outcome === 'timeout') return TIMED_OUT;
  // make may have passed where its output was lost.
  return signal ? exitStatusOf(signal) : exitCode || (outcome === 'success' ? 0 : 2);
}

function headlineOf(result: MakeResult, { timeoutMs }: Settings): string {
  const { outcome, attempts, running, obstacle, failures } = result;
  const command = clip(
    result.command
      .filter((word) => !word.endsWith('=***'))
      .map((word) => quoteForShell(word))
      .join(' '),
    120,
  );
  const took = formatDuration(result.durationMs);
  const left = running.length > 0 ? ` Still running: ${listOf([...new Set(running)].slice(0, MOST_SHOWN))}.` : '';
  switch (outcome) {
    case 'success':
      return `${command} passed in ${took}${attempts > 1 ? `, on attempt ${attempts}` : ''}.`;
    case 'failed': {
      const more = failures.length > 1 ? ` in ${failures.length} places. The first` : '';
      return `${command} failed${attempts > 1 ? ` on each of ${attempts} attempts` : ''}${more}: ${uncapitalise(failures[0]?.failure.message ?? '')}`;
    }
    case 'out-of-date':
      return `${command}: the targets are out of date.`;
    case 'timeout':
      return `${command} timed out after ${formatDuration(timeoutMs ?? result.durationMs)}.${left}`;
    case 'cancelled':
      return `${command} was cancelled after ${took}.${left}`;
    case 'not-started':
      return `${obstacle?.message ?? ''} ${obstacle?.hint ?? ''}`;
    default:
      return assertNever(outcome);
  }
}

const uncapitalise = (text: string) => text.charAt(0).toLowerCase() + text.slice(1);
const placeOf = ({ file, line, column }: Pick<Failure, 'file' | 'line'> & Partial<Diagnostic>) =>
  [file, line, column].filter(Boolean).join(':');
const withPlace = (failure: Failure) => [placeOf(failure), failure.message].filter(Boolean).join(': ');

function blocksOf(result: MakeResult, headline: string): Block[] {
  const { outcome, failures, ignored, diagnostics, notices, warnings } = result;
  const more = (count: number, what: string): Block[] =>
    count > MOST_SHOWN
      ? [{ kind: 'note', text: `And ${countOf(count - MOST_SHOWN, `more ${what}`)}; the JSON has them.` }]
      : [];
  const quoted = (lines: readonly string[]): Block => ({ kind: 'code', lines: lines.map((line) => `│ ${line}`) });
  const stopped = outcome === 'timeout' || outcome === 'cancelled';
  const alone = failures.length === 1 && !stopped;
  const explained = failures.slice(0, MOST_SHOWN).flatMap(({ failure, lastLines }): Block[] => {
    const hint = failure.hint ? [failure.hint] : [];
    // The headline already has the message of a lone failure.
    const lead: Block = alone
      ? { kind: 'details', lines: [...(failure.file ? [`At ${placeOf(failure)}.`] : []), ...hint] }
      : { kind: 'note', tone: 'bad', text: withPlace(failure), details: hint };
    return [lead, quoted(stopped ? [] : lastLines)];
  });
  const rows = diagnostics.slice(0, MOST_SHOWN).map((each) => ({
    tone: each.severity === 'error' ? ('bad' as const) : ('warning' as const),
    cells: [placeOf(each), each.message],
  }));
  return [
    { kind: 'verdict', tone: outcome === 'success' ? 'good' : 'bad', text: headline },
    ...explained,
    ...more(failures.length, 'failure'),
    ...(stopped ? [quoted(result.lastLines)] : []),
    ...ignored
      .slice(0, MOST_SHOWN)
      .map((failure): Block => ({ kind: 'note', tone: 'warning', text: `Ignored: ${withPlace(failure)}` })),
    ...more(ignored.length, 'ignored failure'),
    ...warnings.map(({ message, place }): Block => ({
      kind: 'note',
      tone: 'warning',
      text: place ? `${formatPlace(place)}: ${message}` : message,
    })),
    ...notices.map((text): Block => ({ kind: 'note', tone: 'neutral', text })),
    // In a log these would repeat what the compiler has just printed.
    { kind: 'table', columns: ['Where', 'Diagnostic'], rows, summaryOnly: true },
  ];
}

function annotationsOf(result: MakeResult, headline: string, fails: boolean): Annotation[] {
  const { outcome } = result;
  // Text that looks like an error is no error of a step that passes.
  const severity = fails ? 'error' : 'warning';
  const about = (failure: Failure, fields: Pick<Annotation, 'severity' | 'title'>): Annotation => ({
    ...fields,
    message: [failure.message, failure.hint].filter(Boolean).join(' '),
    file: failure.file,
    line: failure.line,
  });
  const failures = result.failures.map(({ failure }) =>
    about(failure, { severity, title: failure.target === null ? 'make failed' : `${failure.target} failed` }),
  );
  const overall =
    outcome === 'success' ? (result.attempts > 1 ? 'warning' : null) : outcome === 'failed' ? null : severity;
  const diagnostics = result.diagnostics.map((each): Annotation => ({
    ...each,
    severity: each.severity === 'error' ? severity : 'warning',
    title: `Build ${each.severity}`,
  }));
  const errors = result.diagnostics.filter((each) => each.severity === 'error').length;
  return [
    ...(overall ? [{ severity: overall, title: 'make', message: headline } as const] : []),
    ...failures.slice(0, MOST_FAILURES_FIRST),
    ...diagnostics.slice(0, errors),
    ...failures.slice(MOST_FAILURES_FIRST),
    ...result.warnings.map(({ message, place }): Annotation => ({
      severity: 'warning',
      title: 'make',
      message,
      ...place,
    })),
    ...result.ignored.map((failure) => about(failure, { severity: 'warning', title: 'Ignored failure' })),
    ...diagnostics.slice(errors),
    ...result.notices.map((message): Annotation => ({ severity: 'notice', title: 'make', message })),
  ];
}
