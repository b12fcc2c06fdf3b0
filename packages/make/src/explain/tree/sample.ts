/** A build in /project that shows a rule at work. The tests are made from these. */
export interface Sample {
  readonly args?: readonly string[];
  readonly files?: Readonly<Record<string, string>>;
  /** The line that the rule is about starts with `> `. One on stdout ends with ` (stdout)`; the others are on stderr. */
  readonly log: readonly string[];
}
