export type Stream = 'stdout' | 'stderr';

/** Where a line is in a log. */
export interface Position {
  /** From 1, over both streams, in the order in which the lines were read. */
  readonly logLine: number;
  readonly stream: Stream;
  /** Lines of different streams that were read in one burst may have been written in either order. */
  readonly burst: number;
}

export interface Line extends Position {
  /** As a terminal would show it, without colour. */
  readonly text: string;
  /** It is a part of something that only looks like a failure, such as a test that is meant to fail. */
  readonly isExpected?: boolean;
}
