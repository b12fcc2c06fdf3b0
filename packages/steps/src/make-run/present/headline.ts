import type { Failure, MakeResult } from '@ci-tools/make';
import { assertNever, clip, formatDuration, listOf, quoteForShell, REDACTED } from '@ci-tools/text';
import { toolsReason } from './wording';

const MOST_NAMED = 20;
const LONGEST_COMMAND = 120;

/** The one line to read. */
export function headlineOf(result: MakeResult, timeoutMs: number | null): string {
  const { outcome, attempts, obstacle } = result;
  const command = commandOf(result);
  const took = formatDuration(result.durationMs);
  switch (outcome) {
    case 'success':
      return `${command} passed in ${took}${attempts > 1 ? `, on attempt ${attempts}` : ''}.`;
    case 'failed':
      return `${command} ${howItFailed(result)}`;
    case 'out-of-date':
      return `${command}: the targets are out of date.`;
    case 'timeout':
      return `${command} timed out after ${formatDuration(timeoutMs ?? result.durationMs)}.${stillRunning(result)}`;
    case 'cancelled':
      return `${command} was cancelled after ${took}.${stillRunning(result)}`;
    case 'not-started':
      return `${obstacle?.message ?? ''} ${obstacle?.hint ?? ''}`;
    default:
      return assertNever(outcome);
  }
}

function commandOf({ command }: MakeResult): string {
  const words = command.filter((word) => !word.endsWith(`=${REDACTED}`));
  return clip(words.map((word) => quoteForShell(word)).join(' '), LONGEST_COMMAND);
}

function howItFailed({ attempts, failures }: MakeResult): string {
  const often = attempts > 1 ? ` on each of ${attempts} attempts` : '';
  const places = failures.length > 1 ? ` in ${failures.length} places. The first` : '';
  return `failed${often}${places}: ${failures[0] ? asClause(failures[0].failure) : ''}`;
}

/** Our own sentence loses its capital. A tool's words stay as they are, since they may start with a name. */
function asClause(failure: Failure): string {
  return toolsReason(failure) ?? failure.message.charAt(0).toLowerCase() + failure.message.slice(1);
}

function stillRunning({ running }: MakeResult): string {
  return running.length > 0 ? ` Still running: ${listOf([...new Set(running)].slice(0, MOST_NAMED))}.` : '';
}
