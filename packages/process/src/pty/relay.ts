import type { Writable } from 'node:stream';
import type { Machine } from '../machine';
import { isInForeground } from '../process-table';
import { stty } from './stty';

const STDIN = 0;
/** A shell sends no signal when it brings a running job to the foreground. */
const FOREGROUND_POLL_MS = 250;
const SIGNAL_KEYS: Partial<Record<number, NodeJS.Signals>> = { 0x03: 'SIGINT', 0x1c: 'SIGQUIT' };

/** Joins our terminal to the build's: every key goes through untouched, and the size is kept the same. */
export class Relay {
  /** The signal that the last key stands for, if it was Ctrl-C or Ctrl-\. */
  lastKeySignal: NodeJS.Signals | undefined;
  private attached = false;
  private poll: NodeJS.Timeout | undefined;

  /** `inner` is a descriptor of the build's terminal, and `settings` are what ours goes back to. */
  private constructor(
    private readonly machine: Machine,
    private readonly keys: Writable,
    private readonly inner: number,
    private readonly settings: string,
  ) {}

  /** Gives the build's terminal the settings of ours. Null if that fails. */
  static between(machine: Machine, keys: Writable, inner: number): Relay | null {
    const settings = stty(machine, STDIN, '-g');
    if (settings === null || stty(machine, inner, settings) === null) return null;
    return new Relay(machine, keys, inner, settings);
  }

  /** Starts to relay, as soon as we are in the foreground. */
  attach(): void {
    clearTimeout(this.poll);
    if (!isInForeground()) {
      this.poll = setTimeout(() => this.attach(), FOREGROUND_POLL_MS);
      return;
    }
    this.resize();
    stty(this.machine, STDIN, 'raw', '-echo', '-iexten');
    if (this.attached) return;
    this.attached = true;
    process.on('SIGWINCH', this.resize).on('exit', this.detach);
    process.stdin.on('data', this.pass).on('error', ignore).resume();
  }

  /** What is typed from here on is left for the shell. */
  stopKeys(): void {
    clearTimeout(this.poll);
    process.stdin.pause();
  }

  readonly detach = (): void => {
    this.stopKeys();
    if (!this.attached) return;
    this.attached = false;
    process.off('SIGWINCH', this.resize).off('exit', this.detach);
    process.stdin.off('data', this.pass).off('error', ignore);
    if (isInForeground()) stty(this.machine, STDIN, this.settings);
  };

  private readonly pass = (typed: Buffer): void => {
    this.lastKeySignal = SIGNAL_KEYS[typed.at(-1) ?? 0];
    this.keys.write(typed);
  };

  private readonly resize = (): void => {
    const [rows, columns] = stty(this.machine, STDIN, 'size')?.split(' ') ?? [];
    if (rows && columns) stty(this.machine, this.inner, 'rows', rows, 'cols', columns);
  };
}

/** A terminal that has hung up fails every read. SIGHUP tells us of that. */
function ignore(): void {
  return undefined;
}
