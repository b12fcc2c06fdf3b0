import { thisMachine } from '@ci-tools/process';
import {
  cancelOnSignals,
  renderText,
  safeLine,
  streamOutput,
  type Context,
  type Paint,
  type Report,
  type StreamOutput,
} from '@ci-tools/steps';
import { clip } from '@ci-tools/text';

type Stream = 'stdout' | 'stderr';

const STYLES = { good: '32', bad: '31', warning: '33', neutral: '2', strong: '1' };
const paint: Paint = (style, text) => `\x1b[${STYLES[style]}m${text}\x1b[0m`;
const CLEAR_LINE = '\r\x1b[K';

/** The user's terminal, or whatever stands in its place. Streams are opened on first use, which keeps start-up short. */
export class Terminal {
  private build: StreamOutput | undefined;
  private progressShown = false;
  private readonly opened = new Set<Stream>();

  /** With `json`, stdout is kept for the document and all else goes to stderr. */
  constructor(private readonly json = false) {}

  write(name: Stream, text: string): void {
    // A build that `head` cut short has nothing more to be said about it.
    if (text === '' || this.build?.isClosed()) return;
    this.progress(null);
    const stream = this.open(name);
    if (name === 'stderr') this.build?.finishLine(stream);
    stream.write(text);
  }

  show(name: Stream, report: Report): void {
    if (report.summaryOnly || report.blocks.length === 0) return;
    const stream = this.open(name);
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    const colour = !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY && TERM !== 'dumb');
    this.write(
      name,
      renderText(report, { width: (stream.isTTY && stream.columns) || undefined, paint: colour ? paint : undefined }),
    );
  }

  context(): Context {
    const interactive = () => !process.env.CI && this.open('stderr').isTTY && process.stdin.isTTY;
    const confirm = (question: string) => this.confirm(question);
    return {
      machine: thisMachine(),
      script: process.argv[1] ?? '',
      output: () => (this.build ??= streamOutput(this.open(this.json ? 'stderr' : 'stdout'), this.open('stderr'))),
      cancellation: cancelOnSignals,
      show: (report) => this.show('stderr', report),
      say: (line) => this.write('stderr', `${safeLine(line)}\n`),
      progress: (line) => this.progress(line),
      get confirm() {
        return interactive() ? confirm : null;
      },
    };
  }

  private open(name: Stream) {
    // A reader that has gone, as `head` does, is no error of ours.
    if (!this.opened.has(name)) process[name].on('error', () => undefined);
    this.opened.add(name);
    return process[name];
  }

  private progress(line: string | null): void {
    if (line === null && !this.progressShown) return;
    const stderr = this.open('stderr');
    if (!stderr.isTTY || process.env.TERM === 'dumb' || process.env.NO_COLOR) return;
    stderr.write(CLEAR_LINE + clip(safeLine(line ?? ''), (stderr.columns || 80) - 1));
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
