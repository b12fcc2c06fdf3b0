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

type Rule = readonly [pattern: RegExp, example: string];

const EMPTY: readonly Rule[] = [
  [/^[^\p{L}\p{N}]*$/u, '-----'],
  [/^travis_(?:time|fold):|^section_(?:start|end):|^##\[endgroup\]/, 'travis_time:end:25eafbae'],
];

const FOOTERS: readonly Rule[] = [
  // That something failed, and with which status
  [/make(?:\.exe)?(?:\[\d+\])?: (?:\*\*\* (?:\[|Waiting|Deleting)|\[|Leaving|Target )/, 'make: *** [all] Error 1'],
  [/recipe for target '.*' failed$|^\*\*\* Error code/, "Makefile:2: recipe for target 'all' failed"],
  [
    /\b(?:exit|return)(?:ed|ing)?(?: with)?(?: an?| the)?(?: non-?zero| error)?[ -]?(?:code|status)\b/i,
    'exit status 1',
  ],
  [/\b(?:failed|finished|ended)(?: with|,) (?:error )?(?:code|status|exit)\b/i, 'Command failed with status (1)'],
  [/\bexited with \d|^Exit(?:ed)? \d|ExitFailure \d|returned (?:a )?non-zero/i, 'The command "make" exited with 2.'],
  [/^(?:Error: )?(?:The command .* failed|Command failed\b)|^ERROR: Job failed/, 'Error: Command failed: npm test'],
  [/^Your build has been|^Done\. Your build|^The build has been|^Check the details on/, 'Your build has been stopped.'],
  [
    /^\W{0,40}(?:error:? )?(?:the )?(?:\w+ )?(?:build|tests?|testing|compilation|task|job|make|run|checks?|lint|validation|verification|script|archive|installation|result|step)s?:? (?:has |have )?(?:failed|failure|fail|aborted|terminated)(?: with (?:an exception|errors?)| in \d.*| \(.*\)| after .*)?\W*$/i,
    '** BUILD FAILED **',
  ],
  [/^\W{0,40}(?:fail(?:ed)?|abort(?:ed|ing)?|stop|exiting|terminated|(?:failures?|errors?)!+)\W*$/i, 'FAILED'],
  [/\*\* [A-Z ]+ FAILED \*\*$/, '** TEST FAILED **'],
  [
    /^FAILURE: Build |^\* What went wrong|^ninja: build stopped|^-- Configuring incomplete/,
    'FAILURE: Build failed with an exception.',
  ],
  [/^collect2\S*: error|linker command failed|ld returned \d/, 'collect2: error: ld returned 1 exit status'],
  [/^error: (?:aborting due to|[Cc]ould not compile|build failed|test failed)/, 'error: could not compile `shop`'],
  [/^BEGIN failed--|^Compilation failed in require|^Execution (?:of .* aborted|halted)/, 'Execution halted'],
  [/^rake aborted!|^Tasks: TOP|^\(See full trace|^Node\.js v\d/, 'Tasks: TOP => test'],
  [/^Aborted due to warnings|^Warning: Task ".*" failed|' errored after /, 'Aborted due to warnings.'],
  [
    /TestsFailedException|Compilation failed$|^Subprocess failed|Tests? failed\.$/,
    '(Test / compile) Compilation failed',
  ],
  [/^ERROR: InvocationError|: commands failed$|evaluation failed :\(/, 'ERROR:   py38: commands failed'],
  [/did not run successfully\.$|^error: [a-z-]+-(?:error|failed|failure)$/, 'error: subprocess-exited-with-error'],
  [/^× Encountered error while|^╰─> (?:See above|\[\d+ lines)|^\[end of output\]|^note: This /, '[end of output]'],
  [
    /^(?:ERROR: )?(?:Failed building wheel|Failed to build \S+$|Could not build wheels)/,
    'Failed building wheel for shop',
  ],
  [/^tar: (?:Child returned|Error is not rec|Exiting with)|^gzip: stdin: /, 'tar: Child returned status 1'],
  [/^npm (?:ERR!|error)(?:$| (?:code ELIFE|errno |Linux|Darwin|Windows|argv|node |npm | {2}))/, 'npm ERR! errno 1'],
  [/^npm (?:ERR!|error) (?:Failed at|Test failed|Lifecycle|command |path |workspace |location )/, 'npm ERR! path /src'],
  [/^npm (?:ERR!|error) (?:This is|Make sure|If you do|not with|Tell the|You can|Or if|There is)/, 'npm ERR! This is'],
  [/^npm (?:ERR!|error) \S+@\S+ [\w:-]+: `|ELIFECYCLE/, 'npm ERR! shop@1.0.0 test: `jest`'],

  [
    /\.travis\/(?:functions|job_stages): line|: line \d+: +\d+ Terminated/,
    '/home/travis/.travis/functions: line 5: 9 Terminated',
  ],
  [
    /^Build (?:is failed|completed unsucc)|did not complete successfully|returned: \d+$/,
    'build.xml:187: exec returned: 1',
  ],

  // Advice, and where to read on
  [/^(?:Set|Try|Install|Make sure|Ensure|You (?:can|may|might|need|should|must)) |^\(Use `/, 'Set it in config.mk'],
  [
    /^(?:hint|help|tip): |^Please |^(?:Did you mean|Perhaps you|Are you sure)|^(?:See|Use|Run) ['"`]/i,
    "See 'docker run --help'.",
  ],
  [
    /^(?:[>*=] )?(?:For (?:more|further) (?:information|details|help)|To (?:learn more|see the full))/i,
    'For more information',
  ],
  [/^(?:> |note: )?(?:Re-?run|Run with|Use --force|Try ['`‘].* --help)/i, 'Re-run Maven using the -X switch'],
  [/^(?:See (?:also|above|the|https?:)|info Visit|\* (?:Try|Get more))/, 'See also'],
  [/^A (?:complete|full) log|^Test suite logged|^Some errors (?:have|occurred)/, 'A full log can be found at log.txt'],
  [/^After correcting the|^(?:-> )?\[Help \d|^mvn <\w+> -rf/, 'mvn <goals> -rf :shop'],

  [/^--?[a-zA-Z][\w-]*(?:[ ,=]{1,2}[-<[A-Z]\S*){0,2} {2,}[a-zA-Z]/, '-q, --quiet    print only errors'],
  [/^npm (?:ERR!|error) (?:If you need|including the|System |cwd |Additional logging|not ok)/, 'npm ERR! cwd /src'],

  [/^> \[[^\]]*\d+\/\d+\] RUN |^\S*Dockerfile\S*:\d+$|^\d+ \| (?:>>>| {3}) /, '3 | >>> RUN make'],

  // Statistics and clean-up
  [
    /^(?:Total time|Finished (?:at|in)|Final Memory|Time: |Done in |Ran \d+ |Files=\d|Elapsed|\d+ actionable|# (?:tests|pass) )/,
    'Total time: 2 s',
  ],
  [/^(?:Randomized with|Wrote |Coverage report|coverage: |(?:real|user|sys)\s+\d)/, 'Randomized with seed 4'],
  [/^(?:Post job|Cleaning|Stopping|Removing|Shutting down|Killing|Tearing down|Terminate orphan)\b/, 'Cleaning up'],
];

const FRAMES: readonly Rule[] = [
  [/^at (?!least|most)|^\.\.\. \d+ (?:more|common)|^--- End of /, 'at Object.<anonymous> (/src/a.js:2:1)'],
  [/^File ".*", line \d|^Traceback \(most|^stack ?(?:back)?trace(?:back)?:/i, 'File "a.py", line 3, in f'],
  [/^(?:from |# )\S+:\d|^\S+:\d+:in [`'][^']*'$|^In file included from/, "from a.rb:4:in `<main>'"],
  [/^#\d+ |^\d+: +(?:0x|\S+::)/, '#1 0x55a757d59287 in main t.c:4'],
  [/^goroutine \d|^created by |^\S+\.go:\d+(?: \+0x\w+)?$/, '/src/m.go:4 +0x1a'],
  [/^\[C\]: in |:\d+: in (?:function|main chunk)/, 'l.lua:1: in main chunk'],
  [/^At (?:line|\S+):\d+ char:|^\+ (?:CategoryInfo|FullyQualifiedErrorId) /, 'At /src/build.ps1:3 char:1'],
  [/^\(\w+(?: [\d.]+)?\) \S+:\d+: /, '(elixir 1.14.0) lib/enum.ex:975: Enum.each/2'],
];

const PASSES: readonly Rule[] = [
  [/^(?:ok|OK|PASS(?:ED)?|--- PASS|Success|BUILD SUCCESS\w*|All tests passed)\b/, 'ok 3 - fails on bad input'],
  [/^[✓✔√]|[✓✔]$|^\[ *(?:\+|OK|ok|PASS(?:ED)?) *\]/, '✓ throws an error'],
  [/(?:\.\. ?| {2}|: |\[ ?)(?:ok|pass(?:ed)?|success)\b[ \]]?(?: *[([\d].{0,30})?$/i, 'test_error ... ok'],
  [/' passed \(| PASSED\b/, 'tests/test_cart.py::test_error PASSED [50%]'],
];

/** These come after the totals, which have the lines that count a failure too. */
const CLEAN_TOTALS: readonly Rule[] = [
  [
    /\b(?:0|no) (?:fail(?:ed|ures?)|errors|offenses)(?:$|[,.;!)]| (?:found|detected|in|and|\W))|\bfail(?:ed|ures?)[:=]? +0\b/i,
    '12 examples, 0 failures',
  ],
  [/\b\d+ (?:tests? )?pass(?:ed|ing)\b/, '12 passing (3s)'],
];

const TOTALS: readonly Rule[] = [
  [
    /(?:^|[\s(])[1-9]\d* (?:(?:of|out of) \d+ )?(?:[a-z]+ )?(?:fail(?:ed|ing|ures?|s)|errors?|problems?|offenses?|issues?|violations?)(?:$|[,.;:!)]| (?:in|generated|found|detected|out|of|and|occurred|were)\b| [(*|=\d])/i,
    '=== 6 failed, 107 passed in 220.51 seconds ===',
  ],
  [
    /\b(?:fail(?:ed|ures?)?|errors?)(?:[:=] ?| {1,3})[1-9]\d*(?:$|[,;)]| [A-Z]|(?:\/\d+)? (?:sub)?tests?\b)/i,
    'Failures: 1, Errors: 0',
  ],
  [/^(?:Failed|Failing) (?:tests|examples|specs):$/i, 'Failed tests:'],
  [/^There (?:was|were|are) .{0,20}(?:failure|error)/, 'There was 1 failure:'],
  [/^FAIL\s+\S+\s+(?:[\d.]+s|\[\w+ failed\])$|^Test [Ss]uite .* (?:FAIL|failed)|^test result: F/, 'FAIL\tshop\t0.01s'],
  [/\.{3} ?FAILURE \[|^(?:> Task |:)\S+ FAILED$|^Execution failed for task/, 'shop ........ FAILURE [ 14.250 s]'],
  [
    /Dubious, test returned|\(Wstat: |^Parse errors: |^Test Summary Report|^COMPILATION ERROR|^Test Summary:/,
    'Dubious, test returned 1',
  ],
];

const PROGRESS: readonly Rule[] = [
  [/^(?:\$ |\++ ?[a-z./[]\S* |> \S+@\d)/, '+ echo error: no price'],
  [/^(?:libtool: |\S{0,80}\b(?:gcc|g\+\+|cc|c\+\+|clang|clang\+\+) -|(?:CC|CXX|LD|AR|GEN|CCLD) )/, 'gcc -c error.c'],
  [/^\[ ?\d+(?:%| of \d+|\/\d+)\](?!.*\b(?:FAIL|ERROR))|^(?:Get|Hit|Ign):\d/, '[ 42%] Built target error'],
  [
    /[,;.(-] ?(?:skipping|ignoring|continuing|falling back|retrying|will retry|trying again|using (?:the )?default)\b/i,
    'Cannot find jq, skipping the check',
  ],
  [/^=== (?:RUN|PAUSE|CONT)|\bSKIP(?:PED)?\b|\. skipped\b|^[Ss]kipping\b/, 't/cvs.t ... skipped: cvs not found'],
  [
    /^[Cc]hecking .*\.\.\.(?!.*(?:ERROR|FAIL|error:))|^-- (?:Looking|Performing|Detecting|Could NOT)/,
    'checking x... no',
  ],
  [
    /^(?:[=>▸*-]{1,4} )?(?:(?:Download|Install|Fetch|Unpack|Select|Process|Collect|Link|[Cc]opy|Start|Extract|Enter|Load|Build|Export)(?:ing|ed)|(?:Compil|Prepar|Resolv|[Cc]reat|Us|Runn|Generat|Clon|Receiv|Updat)ing|Setting up|Requirement already)\b(?!.*\b(?:failed|FAILED|ERROR)\b)/,
    'Compiling error-chain v0.12.0',
  ],
  [/^.{0,50}\b(?:DEBUG|TRACE|INFO)\b/, '12:00:01 INFO retrying after error: timeout'],
];

const WARNINGS: readonly Rule[] = [
  [/^(?!.*\berror:).{0,200}?(?:\bwarn(?:ing)?\b ?[:\]]|[a-z]Warning:|\bdeprecat)/i, 'warning: cannot find a licence'],
  [/^.{0,50}\bWARN(?:ING)?\b|^W: |^note: |: note: /, 'npm WARN optional dependency failed'],
];

/** The first that matches has the line. */
export const ROLES: readonly (readonly [Role, readonly Rule[]])[] = [
  ['empty', EMPTY],
  ['pass', PASSES],
  ['footer', FOOTERS],
  ['frame', FRAMES],
  ['total', TOTALS],
  ['pass', CLEAN_TOTALS],
  ['progress', PROGRESS],
  ['warning', WARNINGS],
];

export function roleOf(text: string): Role | null {
  return ROLES.find(([, rules]) => rules.some(([pattern]) => pattern.test(text)))?.[0] ?? null;
}
