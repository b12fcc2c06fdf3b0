import type { Readable } from 'node:stream';
import type { Fifo } from './fifo';
import type { Exit } from './start';

/** A build that has been started, on pipes or on a terminal of its own. */
export interface Launched {
  readonly pid: number;
  readonly exit: Promise<Exit>;
  /** Its stdout, and its stderr if that is apart. */
  readonly sources: readonly (Fifo | Readable)[];
  /** Whether the keyboard has sent it this signal already. A second one would cut its clean-up short. */
  hasReceived(signal: NodeJS.Signals): boolean;
  /** It has ended, or we are about to end it, so it gets no more keys. */
  letGo(): void;
  /** After its end. Resolves once all that it wrote is in `sources`. */
  finish(): Promise<void>;
  /** After its last output. Our terminal is ours again. */
  close(): void;
}
