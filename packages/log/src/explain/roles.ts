/** What a line is, if that rules it out as the place where a cause is told. */
export type Role =
  /** Something passed, so what came before it was survived. */
  | 'pass'
  /** Work in hand, a command's echo, or routine logging. */
  | 'progress'
  /** Counts failures, or says that a part failed, without saying why. */
  | 'total'
  /** What wrappers and clean-up print after any failure. */
  | 'footer'
  | 'frame'
  | 'warning'
  /** Blank, or only a rule. */
  | 'empty';

interface RoleRule {
  readonly role: Role;
  readonly pattern: RegExp;
  readonly example: string;
}

const rule = (role: Role, pattern: RegExp, example: string): RoleRule => ({ role, pattern, example });

/** The first that matches has the line. */
export const ROLE_RULES: readonly RoleRule[] = [
  rule('empty', /^[^\p{L}\p{N}]*$/u, '-----'),

  rule(
    'footer',
    /^\S{0,100}make(?:\.exe)?(?:\[\d+\])?: (?:\*\*\* (?:\[|Waiting|Deleting)|\[|Leaving|Target .* not remade)|recipe for target '.*' failed$|^\*\*\* Error code/,
    'make: *** [all] Error 1',
  ),
  rule(
    'footer',
    /\b(?:exit(?:ed|ing)?|returned|finished|failed|completed|terminated|ended)(?: with)?(?: an?| the)?(?: non-?zero| error)?(?: exit| return| error)?[ -]?(?:code|status|value)\b|\bexited with \d|failed with exit \d|^Exit(?:ed)? \d|ExitFailure \d/i,
    'Error: Process completed with exit code 1.',
  ),
  rule(
    'footer',
    /^The command .* (?:failed|exited)|^Your build has been stopped|^Done\. Your build|^The build has been terminated|^Check the details on how to adjust|^ERROR: Job failed|^Command failed\b|^Error: Command failed/,
    'The command "make" failed 3 times.',
  ),
  rule(
    'footer',
    /^(?:[*=\s-]{0,40})(?:(?:the )?(?:build|tests?|testing|compilation|task|job|make|run|check|ci|lint|script|archive|installation|result)s?:? (?:has |have )?(?:failed|failure|fail|aborted|terminated)(?: with an exception| in .*| \(.*\)| after .*)?|FAILURE: Build .*|FAILED|FAIL|FAILURES?!+|ERRORS!|Aborted|Aborting|Stop|Exiting|Execution halted|Terminated)[.!*=\s-]{0,60}$/i,
    '** BUILD FAILED **',
  ),
  rule(
    'footer',
    /^(?:rake aborted!|Tasks: TOP|\(See full trace|collect2(?:\.exe)?: error|ninja: build stopped|compilation terminated|Node\.js v\d|BEGIN failed--|Compilation failed in require|Aborted due to warnings|-- Configuring incomplete|\* (?:Try|Get more help)|Execution of .* aborted)|linker command failed|^error: (?:aborting due to|[Cc]ould not compile|build failed|test failed)|' errored after |^tar: (?:Child returned|Error is not rec|Exiting with)|^gzip: stdin: /,
    'collect2: error: ld returned 1 exit status',
  ),
  rule(
    'footer',
    /^(?:> )?(?:For more information|To (?:learn more|see the full)|Re-?run |Run with |note: [Rr]un with|See (?:also|above|the|https?:)|Please (?:refer|see|report|include)|A (?:complete|full) log|After correcting the|(?:-> )?\[Help \d|info Visit|Use --force|Some errors (?:have|occurred)|Total time|Finished (?:at|in)|Final Memory|Time: |Done in |Ran \d+ |Randomized with|Wrote |Coverage report|Test suite logged)/,
    'Re-run Maven using the -X switch to enable full debug logging.',
  ),
  rule(
    'footer',
    /^(?:npm (?:ERR!|error)(?:$| (?:code ELIFE|errno |Linux|Darwin|Windows|argv|node |npm |Exit status|Failed at|This is|Make sure|If you do|not with|Tell the|You can get|Or if that|There is likely|Please include|A complete|Test failed|Lifecycle|command |path |workspace |location |\S+@\S+ [\w:-]+: `| {2}))|ELIFECYCLE)/,
    'npm ERR! Failed at the shop@1.0.0 test script.',
  ),
  rule(
    'footer',
    /^(?:Post job|Cleaning|Stopping|Removing|Shutting down|Killing|Uploading|Tearing down|Terminate orphan)\b/,
    'Cleaning up orphan processes',
  ),

  rule(
    'frame',
    /^(?:at |from \S+:\d|File ".*", line \d|#\d+ |\d+: +(?:0x|\S+::)|\.\.\. \d+ (?:more|common)|# \S+:\d+:in |goroutine \d|created by |Traceback \(most|[Ss]tack ?(?:back)?trace:|--- End of |In file included from|\[C\]: in |\(\w+(?: [\d.]+)?\) \S+:\d+: )|^\S+:\d+:in [`'][^']*'$|^\S+\.go:\d+(?: \+0x\w+)?$|:\d+: in (?:function|main chunk)/,
    'at Object.<anonymous> (/src/a.js:2:1)',
  ),

  rule(
    'pass',
    /^(?:ok\b|OK\b|PASS(?:ED)?\b|--- PASS|[✓✔√]|\[ *(?:\+|OK|ok|PASS(?:ED)?) *\]|Success\b|BUILD SUCCESS|All tests passed)|(?:\.\.\.? ?| {2}|: |\[ ?)(?:ok|OK|PASS|PASSED|[Pp]assed|SUCCESS)(?: ?\]| ?\(.{1,30}\)| +\[.{1,20}\]| +[\d.]+ sec)?$|' passed \(| PASSED\b/,
    'test_bad_input_raises_error ... ok',
  ),
  rule(
    'pass',
    /^(?!.*(?:\b[1-9]\d* (?:fail|error)|\b(?:fail\w*|errors?)[:=]? ?[1-9])).*?(?:\b(?:0|no) (?:fail(?:ed|ures?)|errors?|offenses)\b(?! [a-z]{4})|\bfail(?:ed|ures?)[:=]? +0\b|\b\d+ (?:tests? )?pass(?:ed|ing)\b)/i,
    '12 examples, 0 failures',
  ),

  rule(
    'total',
    /(?:^|[\s(])[1-9]\d* (?:(?:of|out of) \d+ )?(?:tests?|specs?|examples?|files?|checks?|suites?|scenarios?)? ?(?:fail(?:ed|ing|ures?|s)|errors?|problems?|offenses?|issues?|violations?)(?:$|[,.;:!)]| (?:in|generated|found|detected|out|of|and|occurred|were)\b| [(*|\d])|\b(?:fail(?:ed|ures?)?|errors?)(?:[:=] ?| {1,3})[1-9]\d*(?:$|[,;)/]| [A-Z])|^There (?:was|were|are) .{0,20}(?:failure|error)|^FAIL\s+\S+\s+(?:[\d.]+s|\[\w+ failed\])$|^Test suite \S+ FAIL|^test result: |^Dubious, test/i,
    'Tests run: 9, Failures: 1, Errors: 0',
  ),

  rule(
    'progress',
    /^(?:\$ |\++ ?[a-z./[]\S* |> \S+@\d|\[ ?\d+(?:%| of \d+|\/\d+)\]|=== (?:RUN|PAUSE|CONT)|--- SKIP|(?:Get|Hit|Ign):\d|(?:checking|Checking) .*\.\.\.|-- (?:Looking|Performing|Detecting|Check|Found))|^(?:[=>▸*-]{1,4} )?(?:Download(?:ing|ed)|Install(?:ing|ed)|Compiling|Building|Fetching|Unpacking|Selecting|Preparing|Setting up|Processing|Collecting|Resolving|Linking|Copying|copying|creating|Using|Running|Starting|Generating|Extracting|Cloning|Requirement already|Entering|Receiving|Loading|byte-compiling)\b(?!.*\b(?:failed|FAILED|ERROR)\b)/,
    'Compiling error-chain v0.12.0',
  ),
  rule(
    'progress',
    /^(?:libtool: |\S{0,80}\b(?:gcc|g\+\+|cc|c\+\+|clang|clang\+\+) -|(?:CC|CXX|LD|AR|GEN|CCLD) )|^.{0,50}\b(?:DEBUG|TRACE|INFO)\b/,
    'gcc -Werror -c error.c',
  ),

  rule(
    'warning',
    /^(?!.*(?:\berror:|-Werror)).{0,200}?(?:\bwarn(?:ing)?\b ?[:\]]|\bWARN(?:ING)?\b|[a-z]Warning:|\bdeprecat|^W: |^note: |: note: )/i,
    'npm WARN deprecated request@2.88.2: it cannot be kept up',
  ),
];

export function roleOf(text: string): Role | null {
  return ROLE_RULES.find(({ pattern }) => pattern.test(text))?.role ?? null;
}
