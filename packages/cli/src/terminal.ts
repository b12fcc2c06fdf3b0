import {
  cancellingSignal,
  cancelOnSignals,
  exitNow,
  flush,
  streamOutput,
  thisMachine,
  type StreamOutput,
} from '@ci-tools/process';
import { renderText, safeLine, type Paint, type Report } from '@ci-tools/report';
import type { Context, StepResult } from '@ci-tools/steps';
import { clip, reasonOf } from '@ci-tools/text';
import { Outlet } from './outlet';

type Stream = 'stdout' | 'stderr';

const STYLES = { good: '32', bad: '31', warning: '33', neutral: '2', strong: '1' };
const paint: Paint = (style, text) => `\x1b[${STYLES[style]}m${text}\x1b[0m`;
const CLEAR_LINE = '\r\x1b[K';

/** The user's terminal, or whatever stands in its place. */
export class Terminal {
  private build: StreamOutput | undefined;
  private progressShown = false;
  private readonly stdout = new Outlet(1);
  private readonly stderr = new Outlet(2);

  /** With `json`, stdout is kept for the document and all else goes to stderr. */
  constructor(private readonly json = false) {}

  write(name: Stream, text: string): void {
    // A build that `head` cut short has nothing more to be said about it.
    if (text === '' || this.build?.isClosed()) return;
    this.progress(null);
    if (name === 'stderr') this.build?.finishLine(this.stderr.stream);
    this[name].write(text);
  }

  show(name: Stream, report: Report): void {
    if (report.summaryOnly || report.blocks.length === 0) return;
    const terminal = this[name].isTerminal ? this[name].stream : null;
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    const colour = !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : terminal && TERM !== 'dumb');
    this.write(name, renderText(report, { width: terminal?.columns || undefined, paint: colour ? paint : undefined }));
  }

  /** Ends the process as `result` says. If that is success and the answer could not be written, it ends with `onLoss`. */
  async exit(result: Pick<StepResult, 'exitStatus' | 'signal' | 'hurried'>, onLoss: number): Promise<never> {
    await this.flush(!result.hurried);
    const lost = this.stdout.failure;
    if (lost) {
      const text = `The output could not be written: ${reasonOf(lost)}.`;
      this.show('stderr', { blocks: [{ kind: 'verdict', tone: 'bad', text }] });
      await this.flush(!result.hurried);
    }
    const status = lost && result.exitStatus === 0 ? onLoss : result.exitStatus;
    return exitNow(status, result.signal ?? cancellingSignal());
  }

  context(): Context {
    const interactive = () => !process.env.CI && this.stderr.isTerminal && process.stdin.isTTY;
    const confirm = (question: string) => this.confirm(question);
    return {
      machine: thisMachine(),
      withheld: {},
      script: process.argv[1] ?? '',
      output: () => (this.build ??= streamOutput((this.json ? this.stderr : this.stdout).stream, this.stderr.stream)),
      cancellation: cancelOnSignals,
      show: (report) => this.show('stderr', report),
      say: (line) => this.write('stderr', `${safeLine(line)}\n`),
      progress: (line) => this.progress(line),
      get confirm() {
        return interactive() ? confirm : null;
      },
    };
  }

  private async flush(patient: boolean): Promise<void> {
    const streams = [this.stdout, this.stderr].flatMap(({ opened }) => opened ?? []);
    await flush(streams, patient);
    // A write that failed at once says so a tick later.
    await new Promise(setImmediate);
  }

  private progress(line: string | null): void {
    if (line === null && !this.progressShown) return;
    if (!this.stderr.isTerminal || process.env.TERM === 'dumb' || process.env.NO_COLOR) return;
    this.stderr.write(CLEAR_LINE + clip(safeLine(line ?? ''), (this.stderr.stream.columns || 80) - 1));
    this.progressShown = line !== null;
  }

  private async confirm(question: string): Promise<boolean> {
    const { createInterface } = await import('node:readline');
    this.write('stderr', `${safeLine(question)}\nGo ahead? [y/N] `);
    const lines = createInterface({ input: process.stdin, terminal: false });
    const answer = await new Promise<string>((resolve) => lines.once('line', resolve).once('close', () => resolve('')));
    lines.close();
    return /^y(?:es)?$/i.test(answer.trim());
  }
}
