/** A way in which a line of an unknown tool can look like a cause. */
export interface Sign {
  readonly name: string;
  /** From 1, a slight hint, to 7, as good as a message that we know. */
  readonly weight: number;
  readonly pattern: RegExp;
  readonly example: string;
  /** A tool that prints this as its last words has said why it failed. */
  readonly isStatement?: true;
}

/** The heaviest first. */
export const SIGNS: readonly Sign[] = [
  {
    name: 'stopped by the service',
    weight: 7,
    pattern:
      /^No output has been received in|exceeded the maximum (?:time|log|execution)|^The log length has exceeded|^Timeout \(\d+ minutes\) reached|^Too long with no output/,
    example: 'The job exceeded the maximum time limit for jobs, and has been terminated.',
    isStatement: true,
  },
  {
    name: 'failed test',
    weight: 7,
    pattern:
      /^(?:not ok\b|[✗✘✕×✖❌] ?\S|\[ *(?:-|FAIL(?:ED|URE)?|[Ff]ail(?:ed)?|err) *\]|(?:--- )?(?:FAIL(?:ED|URE)?|Fail(?:ure|ed)?)(?::| in| -| \()? +\S)|\S.*[\s.[(](?:FAIL|FAILED|FAILURE|\*failed\*)[\s*!\])]{0,8}(?:\(.{1,30}\)|\[.{1,20}\])?$|\.\.\. ?ERROR$| {2}ERROR$/,
    example: 'cart/adds-prices          FAIL',
  },
  {
    name: 'error at a place',
    weight: 7,
    pattern: /^\S{1,300}[:(]\d+[\d:,)]{0,12} .{0,20}\b(?:error|fatal)\b/i,
    example: 'cart.proto:3:1: Error parsing the file',
    isStatement: true,
  },
  {
    name: 'assertion',
    weight: 6,
    pattern:
      /\bassert(?:ion)?\w* ?(?:failed|failure|error)|\bfailed asserting|\bexpected\b.{0,200}\b(?:but|got|actual|received|found|to (?:be|equal|eq|have|match|contain))\b|\b(?:did|does) not (?:equal|match)|\bgot\b.{1,200}\bwant/i,
    example: 'expected 3 but got 4',
  },
  {
    name: 'labelled error',
    weight: 6,
    pattern:
      /(?:^|[:\]|] +|^\W{1,6})(?:fatal(?: error)?|error|panic|critical|abort)(?: ?\[\w+\]| \w*\d+)? ?[:!] *\S|^(?:E: |!!! |\[(?:error|fatal)\] +\S|ERROR +\S|FATAL +\S|Error (?:in|while|on|at|response) )/i,
    example: 'deploy: error: the bucket is not set',
    isStatement: true,
  },
  {
    name: 'exception',
    weight: 5.5,
    pattern: /(?:^|[\s(])[\w.:\\$]{0,120}[a-zA-Z](?:Error|Exception)(?::\s|\)|\]?$| thrown)|\b[Uu]n(?:caught|handled) /,
    example: 'java.lang.IllegalStateException: no price',
  },
  {
    name: 'system error',
    weight: 5,
    pattern:
      /No such file or directory|Permission denied|not found$|Segmentation fault|core dumped|\bKilled\b|[Oo]ut of memory|No space left|Connection (?:refused|reset|timed out)|\bE(?:NOENT|ACCES|CONN[A-Z]+|TIMEDOUT|ADDRINUSE)\b/,
    example: "cp: cannot stat 'a': No such file or directory",
    isStatement: true,
  },
  {
    name: "a program's complaint",
    weight: 5,
    pattern:
      /^[\w./+-]{2,80}: (?:cannot|can't|could not|couldn't|unable to|failed to|invalid|unrecognized|unknown|missing|illegal|no such)\b/i,
    example: "tar: invalid option -- 'q'",
    isStatement: true,
  },
  {
    name: 'numbered failure',
    weight: 4.5,
    pattern: /^(?:── )?\d{1,3}(?:\) +\S|\. (?:Failure|Error))|^_{3,} \S.* _{3,}$|^● /,
    example: '1) Cart adds the prices',
  },
  {
    name: 'inability',
    weight: 4,
    pattern:
      /\b(?:cannot|can't|can not|could not|couldn't|unable to|failed (?:to|on|with|at|for)|not (?:found|defined|installed|supported|allowed|permitted|exist|satisfied|recognized|available|valid)|(?:doesn't|does not|did not|didn't) \w|no such|no \S+ found|undefined|unresolved|unrecognized|unexpected|timed out|syntax error|denied|refused|mismatch)/i,
    example: 'No Rakefile found',
  },
  {
    name: 'place',
    weight: 3.5,
    pattern:
      /^(?:\S{1,300}\.\w{1,8}(?::\d+|\(\d+)[\d:,)]{0,12}[: ] ?\S|\d+:\d+ +\S)|\b(?:at|on) line \d+|\bline \d+, col/,
    example: 'README.md:218:Line longer than 80 characters.',
  },
  {
    name: 'difference',
    weight: 3.5,
    pattern:
      /^(?:diff (?:--git|-)|--- \S|\+\+\+ \S|@@ -\d|(?:[Ee]xpected|[Aa]ctual|[Rr]eceived|[Gg]ot|but got) *:)|^Files .* differ$/,
    example: '--- expected.txt',
  },
  {
    name: 'word of failure',
    weight: 3,
    // Not as a part of a name or a path.
    pattern:
      /(?<![\w/.=-])(?:errors?|ERR|fail(?:s|ed|ure|ing)?|fatal|exception|crash(?:ed)?|abort(?:ed|ing)|panicked)(?![\w/=-]|\.\w)/i,
    example: 'the upload failed halfway',
  },
  {
    name: 'word of fault',
    weight: 2,
    pattern:
      /(?<![\w/.=-])(?:invalid|missing|unknown|illegal|incorrect|wrong|bad|broken|conflicts?|unsupported|incompatible|outdated|out of date|too (?:many|long|large|old)|must|requires?d?|should|timeout|forbidden|duplicated?|exceeded|violat\w+|40[134]|50[0234])(?![\w/=-]|\.\w)/i,
    example: 'the title must end with a full stop',
  },
];

/** Announces a list of failures, so the next line is one. */
export const HEADING =
  /^(?:[>*=#-]{1,40} ?)?(?:(?:the following |these )?(?:[\w-]+ ){0,3}(?:fail(?:ed|ing|ures?)|errors?|issues|problems|offenses|violations)(?: [\w-]+){0,4} ?(?::|:-\()|FAILURES|ERRORS)[ =*-]{0,80}$/i;

export function signsOf(text: string): Sign[] {
  return SIGNS.filter(({ pattern }) => pattern.test(text));
}
