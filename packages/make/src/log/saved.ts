import type { Finding, Listener, Position } from '@ci-tools/log';
import { quote } from '@ci-tools/text';
import { complaintIn } from './complaints';
import { MAKE_FORMATS } from './dialects';
import type { Message, Report } from './message';
import { MISSING_SEPARATOR } from './phrases';

type Said = Pick<Finding, 'kind' | 'standing' | 'message'> & Partial<Finding>;

const MOST_KEPT = 1000;
/** Where make itself could not start a program: 127 since GNU make 4.1, and 1 before. */
const NOT_STARTED = [1, 126, 127];
const TAB_HINT = 'A recipe needs a tab at the start of each line, and a rule a colon.';

/** Reads make's own messages in a log of which nothing else is at hand, neither its Makefiles nor its command line. */
export class MakeListener implements Listener<Message> {
  readonly formats = MAKE_FORMATS;
  readonly findings: Finding[] = [];

  onMessage(message: Message, position: Position): void {
    const isFailure = message.type === 'report' && !message.report.ignored;
    if (!isFailure || this.findings.length >= MOST_KEPT) return;
    const said = saidBy(message.report);
    const { previous = '' } = message.report;
    // What make could not start, and did not fail for, was a `$(shell)`'s.
    const wasHarmless = complaintIn(previous)?.by === 'make' && said.kind !== 'shell';
    const before = { ...position, logLine: position.logLine - 1 };
    if (wasHarmless) this.add(before, { kind: 'shell', standing: 'expected', message: previous });
    this.add(position, said);
  }

  private add(position: Position, said: Said): void {
    const span = { firstLine: position.logLine, lastLine: position.logLine };
    this.findings.push({ tool: 'make', severity: 'error', ...position, ...span, ...said });
  }
}

function saidBy(report: Report): Said {
  const { kind, target = '', neededBy, file, line, text = '' } = report;
  const own = { kind: 'configure', standing: 'cause' } as const;
  if (kind === 'recipe') return { file, line, ...endOf(report) };
  if (kind === 'no-makefile') return { ...own, message: 'make found no Makefile' };
  if (kind === 'makefile-error')
    return { ...own, file, line, message: text, hint: text === MISSING_SEPARATOR ? TAB_HINT : undefined };
  const needed = neededBy === undefined ? '' : `, which ${quote(neededBy)} needs`;
  return { ...own, message: `there is no rule to make ${quote(target)}${needed}` };
}

function endOf({ target, exitCode, signal, previous = '', file }: Report): Said {
  const subject = target === undefined ? 'a recipe' : `the recipe for ${quote(target)}`;
  const complaint = complaintIn(previous);
  // A make that names the Makefile is a late one, whose status 1 is a program's own.
  const wasNotStarted = NOT_STARTED.includes(exitCode ?? 0) && (exitCode !== 1 || file === undefined);
  if (complaint?.by === 'make' && wasNotStarted) {
    const { name, why } = complaint;
    const missing = why === 'missing' && /^\w[\w.+-]*$/.test(name) ? ({ type: 'program', name } as const) : undefined;
    const message = `${name}: ${why === 'missing' ? 'command not found' : 'Permission denied'}`;
    return { kind: 'shell', standing: 'cause', message, missing };
  }
  if (signal === undefined)
    return { kind: 'unknown', standing: 'summary', message: `${subject} exited with ${exitCode ?? 1}` };
  return {
    kind: signal === 'SIGKILL' ? 'resource' : 'crash',
    standing: 'summary',
    message: `${subject} was killed by ${signal}`,
  };
}
