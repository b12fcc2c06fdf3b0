/** A way in which a line of an unknown tool can look like a cause. */
export interface Sign {
  /** From 1, a slight hint, to 7, nearly as good as a message that we know. */
  readonly weight: number;
  /** `test`: it tells of a failed test. `statement`: as a tool's last words, it says why the tool failed. */
  readonly tells?: 'test' | 'statement';
  readonly pattern: RegExp;
  readonly example: string;
}

const test = (weight: number, pattern: RegExp, example: string): Sign => ({ weight, pattern, example, tells: 'test' });
const hint = (weight: number, pattern: RegExp, example: string): Sign => ({ weight, pattern, example });
const statement = (weight: number, pattern: RegExp, example: string): Sign => ({
  ...hint(weight, pattern, example),
  tells: 'statement',
});

/** Whole words, and not a part of a name, a flag or a path. */
const words = (list: string) => new RegExp(String.raw`(?<![\w/.=-])(?:${list})(?![\w/=-]|\.\w)`, 'i');

/** Of a line on which a runner says that one test failed. */
export const VERDICT_WEIGHT = 7;

/** The heaviest first. */
export const SIGNS: readonly Sign[] = [
  statement(7, /^No output has been received in|^Too long with no output/, 'Too long with no output (exceeded 10m0s)'),
  statement(7, /exceeded the (?:maximum|limit)|^Timeout \(\d+ min/, 'The job exceeded the maximum time limit for jobs'),
  statement(7, /^\S{1,300}[:(]\d+[\d:,)]{0,12} .{0,20}\b(?:error|fatal)\b/i, 'cart.proto:3:1: Error parsing the file'),
  test(
    VERDICT_WEIGHT,
    /^not ok (?!code|.*# ?TODO)|^[✗✘✕×✖❌] *\S|^\[ *(?:-|fail(?:ed|ure)?|err) *\]/i,
    '✗ adds the prices',
  ),
  test(
    VERDICT_WEIGHT,
    /^(?:--- |# +)?(?:FAIL(?:ED|URE)?(?: +|: *)|Fail(?:ure|ed)(?::| in| test| [-→]) +)\S/,
    'FAIL in (total)',
  ),
  test(
    VERDICT_WEIGHT,
    /[\s.[(:](?:FAIL|FAILED|FAILURE|\*failed\*)[\s*!\])]{0,8}(?:[([].{1,30}[)\]])?$/,
    'cart/total    FAIL',
  ),
  test(VERDICT_WEIGHT, /(?:\.\.\. ?| {2}|<<< )ERROR!?$|\.\.\. ?(?:failed|Failed)$/, 'test_total ... ERROR'),
  test(6, /\bassert(?:ion)?\w* ?(?:failed|failure|error)|\bfailed asserting/i, 'Assertion failed: total == 3'),
  test(
    6,
    /\bexpected\b.{0,200}\b(?:but|got|actual|received|to (?:be|equal|eq|have|match|contain|not))\b/i,
    'expected 3, got 4',
  ),
  test(
    6,
    /\b(?:did|does|is|was) not equal|\bgot\b.{1,200}\bwant|\bnot equal to\b|\bshould (?:be equal|equal|have been)\b/i,
    '4 did not equal 3',
  ),
  test(
    6,
    /\b(?:[Tt]est|[Cc]heck|[Cc]ase|[Ss]pec|[Ss]cenario)\b.{0,100} [Ff]ailed(?::| at | on | in | with )/,
    'check "total" failed: it is 4',
  ),
  statement(
    6,
    /(?:^|[:\]|] +|^\W{1,6})(?:fatal(?: error)?|error|panic|critical|abort)(?: ?\[\w+\]| \w*\d+)? ?[:!] *\S/i,
    'deploy: error: the bucket is not set',
  ),
  statement(
    6,
    /^(?:E: |!!! |(?:ERROR|FATAL) +[^\s[]|Error (?:in|while|on|at|response|detected|\w+ing) |E\d{2,4}: |Syntax error)/,
    'FATAL no bucket is set',
  ),
  statement(6, /^The operation was canceled|^The runner has received a shutdown/, 'The operation was canceled.'),
  statement(6, /: \*\*\* .*\. {1,2}Stop\.$/, "make: *** No rule to make target 'a.h', needed by 'a.o'.  Stop."),
  statement(5.5, /^[\w.:\\$]{0,120}[a-zA-Z](?:Error|Exception): \S/, 'java.lang.IllegalStateException: no price'),
  hint(
    5,
    /(?:^|[\s(])[\w.:\\$]{0,120}[a-zA-Z](?:Error|Exception)(?::\s|\)$|$| thrown)/,
    'Caused by: java.io.EOFException',
  ),
  statement(5, /^(?:\w+ ){1,2}error: +\S/i, 'parse error: unfinished term'),
  hint(5, /\bun(?:caught|handled) |\b\w+ error: \S/i, 't/https.t .. Connection error: timeout'),
  statement(
    5,
    /: (?:No such file or directory|Permission denied|(?:command )?not found|Connection (?:refused|timed out))\.?$/,
    "cp: cannot stat 'a': No such file or directory",
  ),
  statement(
    5,
    /^[\w./+-]{2,80}: (?:cannot|can't|could not|couldn't|unable to|failed to|invalid|unrecognized|unknown|missing|illegal|no such)\b/i,
    "tar: invalid option -- 'q'",
  ),
  hint(5, /\b(?:BROKEN|MISSING|INVALID|MISMATCH|TIMEOUT|CRASHED)\b/, 'cart.html   BROKEN'),
  hint(5, /Segmentation fault|core dumped|\bKilled\b|[Oo]ut of memory|No space left|\bSIG(?:SEGV|ABRT|KILL)/, 'Killed'),
  hint(
    4.5,
    /No such file or|Permission denied|Connection re(?:fused|set)|\bE(?:NOENT|ACCES|CONN[A-Z]+)\b/,
    'code ENOENT',
  ),
  hint(4.5, /^(?:diff (?:--git|-)|--- \S|\+\+\+ \S|@@ -\d)|^Files .* differ$/, '--- expected.txt'),
  test(4.5, /^(?:── )?\d{1,3}(?:\) +\S|\. (?:Failure|Error))|^_{3,} \S.* _{3,}$|^● /, '1) Cart adds the prices'),
  statement(4, /^(?:Cannot|Can't|Could not|Couldn't|Unable to|Failed to) \w/, 'Could not read the certificate'),
  statement(4, /^[\w./+-]{2,80}: .{0,80}(?:\bline \d+|:\d+): \S/, 'awk: line 1: missing ) near }'),
  statement(4, /^[\w./+-]{2,80}: \S+: .*\b(?:not|no|bad|invalid|cannot)\b/i, 'strip: a: file format not recognized'),
  statement(4, /^\$?[A-Z][A-Z_\d]+ (?:is (?:not set|required|empty)|must be)/, 'VERSION is not set'),
  hint(4, words("cannot|can't|can not|could not|couldn't|unable to|failed (?:to|on|with|at|for)"), 'Unable to open it'),
  hint(
    4,
    words(String.raw`not (?:found|defined|installed|supported|allowed|satisfied|recognized|available|valid|set)`),
    'x is not set',
  ),
  hint(
    4,
    words(
      String.raw`(?:doesn't|does not|did not|didn't) \w+|no such|no(?: \S+){1,4} (?:was )?found|(?:is|are|was) not (?:an?|in|\w+ed)`,
    ),
    'No Rakefile found',
  ),
  hint(
    4,
    words('undefined|unresolved|unrecognized|unexpected|timed out|syntax error|denied|refused|mismatch'),
    'unexpected }',
  ),
  hint(3.5, /^(?:>> |\W?L\d+\b)/, '(L212) the title ends with a stop'),
  hint(3.5, /^(?:expected|actual|received|got|but got) *:/i, 'Expected: 3'),
  hint(3.5, /^(?:\S{1,300}\.\w{1,8}(?::\d+|\(\d+)[\d:,)]{0,12}[: ] ?\S|\d+:\d+ +\S)/, 'README.md:218:Line too long'),
  hint(3.5, /\b(?:at|on) line \d+|\bline \d+, col|\bat \S+ line \d+/, 'Stray tab at line 69, column 28.'),
  hint(
    3,
    words('errors?|ERR|fail(?:s|ed|ure|ing)?|fatal|exception|crash(?:ed)?|abort(?:ed|ing)|panicked'),
    'it failed',
  ),
  hint(
    2,
    words('invalid|missing|unknown|illegal|incorrect|wrong|bad|broken|conflicts?|unsupported|incompatible'),
    'bad URI',
  ),
  hint(3, words('out of date|not up.to.date|out of sync|not sorted|differs?'), 'cart.pb.go is out of date'),
  hint(2, words('outdated|too (?:many|long|large|old)|timeout|forbidden|duplicated?|exceeded'), 'too long'),
  hint(1.5, words('must|requires?d?|needs? to|violat(?:es|ion)|40[134]|50[0234]'), 'the title must end with a stop'),
];

/** For a line with no other sign that a tool has marked: `[ERROR] …`, `npm ERR! …` */
export const MARKED: Sign = hint(4, /^\W{0,2}\[error\]|^npm (?:ERR!|error)/i, '[ERROR] The goal needs a project');

/** A step of a CI job says why it failed. */
export const ANNOTATED: Sign = statement(5, /##\[error\]/, '##[error]Input required and not supplied: token');

/** Announces failures, so the lines under it tell of them. */
export const HEADING =
  /^(?:[>*=#-]{1,40} ?|\d+\) )?(?:(?:the following |these )?(?:[\w-]+ ){0,3}(?:fail(?:ed|ing|ures?)|errors?|issues|problems|offenses|violations)(?: [\w-]+){0,4} ?(?::|:-\()|FAILURES|ERRORS)[ =*-]{0,80}$/i;

/** A program that was called wrongly says how, and then how to call it. */
export const USAGE = /^usage(?::| of )/i;

export function signsOf(text: string): Sign[] {
  return SIGNS.filter(({ pattern }) => pattern.test(text));
}
