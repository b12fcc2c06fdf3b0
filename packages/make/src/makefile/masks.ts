import type { Step } from './steps';

/**
 * Why the shell exits with 0 although a step failed.
 * - `pipe`: a pipeline's status is its last command's.
 * - `loop`: a loop's is its last turn's.
 * - `sequence`: that of `a; b` is b's.
 * - `find`: `find -exec … \;` takes it for an answer.
 * - `forgiven`: `|| true` or `|| echo` follows.
 */
export type Mask = 'pipe' | 'loop' | 'sequence' | 'forgiven' | 'find';

const CONDITIONS = ['if', 'elif', 'while', 'until', '!'];
const CLOSERS = ['fi', 'esac', '}', ')'];
const STOPS_AT_FAILURE = /(?:^|\s)-[a-z]*e|errexit/;
const READS_STATUS = /\$\{?\?|PIPESTATUS/;

/** Null where the step's failure counts, or where the recipe looks at it. `flags` are those that the shell is given. */
export function maskOf(steps: readonly Step[], index: number, flags: string): Mask | null {
  const settings = [flags, ...steps.flatMap(({ words, text }) => (words[0] === 'set' ? text : []))].join(' ');
  const start = steps.findLastIndex((step, at) => at < index && !isJoined(step)) + 1;
  if (steps[start]?.keywords.some((keyword) => CONDITIONS.includes(keyword))) return null;

  if (/^find .* -exec .*(?:\\;|';')$/.test(steps[index]?.text ?? '')) return 'find';

  const end = steps.findIndex((step, at) => at >= index && !isJoined(step));
  const [last, ...after] = end < 0 ? [] : steps.slice(end);
  if (READS_STATUS.test(after[0]?.text ?? '')) return null;
  if (steps[index]?.next === '|' && !settings.includes('pipefail')) return 'pipe';
  if (last?.next === '||') return isNoOp(after[0]) ? 'forgiven' : null;
  if (last?.next !== ';' || STOPS_AT_FAILURE.test(settings)) return null;
  if (isInLoop(after)) return 'loop';
  return ownBranchOf(after).some(({ text }) => text !== '') ? 'sequence' : null;
}

function isJoined({ next }: Step): boolean {
  return next === '|' || next === '&&';
}

function isNoOp(step: Step | undefined): boolean {
  if (!step || step.keywords.length > 0 || step.next === '&&') return false;
  return /^(?:true|:|exit 0|echo .*)$/.test(step.text);
}

function isInLoop(after: readonly Step[]): boolean {
  const count = (keyword: string) => after.filter(({ keywords }) => keywords.includes(keyword)).length;
  return count('done') > count('do');
}

/** The steps that run next, as far as that is plain to see. */
function ownBranchOf(after: readonly Step[]): readonly Step[] {
  const ends = ['else', 'elif', ...CLOSERS];
  const end = after.findIndex(({ keywords }) => keywords.some((keyword) => ends.includes(keyword)));
  return end < 0 ? after : after.slice(0, end);
}
