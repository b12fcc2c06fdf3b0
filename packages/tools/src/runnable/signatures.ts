import type { Cause } from './fault';

/** What a program that cannot do its job prints. `$1` is the pattern's first group. */
export interface Signature {
  readonly pattern: RegExp;
  readonly cause: Cause;
  /** Completes a sentence that starts with the program's path. */
  readonly problem: string;
  readonly hint: string;
}

const library = (pattern: RegExp): Signature => ({
  pattern,
  cause: 'missing-library',
  problem: 'needs the shared library $1, which is not found.',
  hint: 'Install the package that provides $1, or add its folder to the library path.',
});
const stub = (pattern: RegExp, problem: string, hint: string): Signature => ({ pattern, cause: 'stub', problem, hint });

export const STORE_STUB = stub(
  /install from the Microsoft Store/,
  "is the Microsoft Store's placeholder, not the program.",
  'Install the real one, or turn the alias off in Settings under "App execution aliases".',
);
export const WSL_STUB = stub(
  /has no installed distributions|WSL_E_|aka\.ms\/wsl(?:store|install)|execvpe\(\/bin\/bash\) failed/,
  "is WSL's launcher, and no Linux distribution is installed.",
  "Run: wsl --install; or put Git for Windows' bin folder before it on PATH.",
);

export const SIGNATURES: readonly Signature[] = [
  library(/error while loading shared libraries: ([^\s:]+): cannot open/),
  library(/Error loading shared library ([^\s:]+):/),
  library(/Library not loaded: '?([^\s']+)/),
  library(/Shared object "([^"\n]+)" not found|can't load library '([^'\n]+)'/),
  library(/Library (\S+\.dll) \(which is needed by/i),
  {
    pattern:
      /version [`']([\w.]+)' not found|(?:symbol lookup error: .{0,300}undefined symbol|Symbol not found): (\S+)/,
    cause: 'missing-library',
    problem: 'needs $1, which the shared libraries here do not have.',
    hint: 'Install a build that was made for this system.',
  },
  STORE_STUB,
  WSL_STUB,
  stub(
    /Unable to locate a Java Runtime|No Java runtime present/,
    "is macOS's placeholder: no Java is installed.",
    'Install a JDK, such as: brew install --cask temurin',
  ),
  stub(
    /tool '\w+' requires Xcode/,
    "is macOS's placeholder for a part of Xcode.",
    'Install Xcode, then run: sudo xcode-select --switch /Applications/Xcode.app',
  ),
  stub(
    /agreed to the Xcode\S* license|Agreeing to the Xcode/i,
    "will not run until Xcode's licence is accepted.",
    'Run: sudo xcodebuild -license',
  ),
  stub(
    /no developer tools were found|invalid active developer path|xcrun: error: (?:active developer path|unable to find utility)/i,
    "is macOS's placeholder: the developer tools are not installed.",
    'Run: xcode-select --install',
  ),
  stub(
    /^(\w+env): version [`'].{0,100}' is not installed/m,
    'is a $1 shim, and the version selected here is not installed.',
    'Run: $1 install',
  ),
  stub(
    /^(\w+env): \S+: command not found/m,
    'is a $1 shim, and the version selected here does not have it.',
    'Select a version that has it ("$1 versions" lists them), or install it into this one.',
  ),
  stub(
    /^mise (?:\S+ )?ERROR|is not a valid shim|No version is set for shim/m,
    'is a mise shim with nothing behind it.',
    'Run "mise install", or select a version with "mise use".',
  ),
  stub(
    /No (?:preset )?version (?:is set|set|installed) for (?:command )?\S|Perhaps you have to reshim|No \S+ executable found for/,
    'is an asdf shim with nothing behind it.',
    'Set a version in .tool-versions, and run: asdf install',
  ),
  stub(
    /is not installed for the (?:custom )?toolchain|[Uu]nknown binary '.{0,60}' in (?:official )?toolchain/,
    'is a rustup shim for a component that is not installed.',
    'Add it with "rustup component add".',
  ),
  stub(
    /toolchain '([^'\n]+)' is not install|syncing channel updates for '?([\w.-]+)/,
    'is a rustup shim, and the toolchain $1 is not installed.',
    'Run: rustup toolchain install $1',
  ),
  stub(
    /rustup could not choose a version|no default (?:toolchain|is) configured|no override and no default toolchain/,
    'is a rustup shim with no toolchain behind it.',
    'Run: rustup default stable',
  ),
  stub(
    /Network access disabled by the environment/,
    'is a Corepack shim, and the version that it stands for has not been downloaded.',
    'Run: corepack install',
  ),
  stub(/^Volta error:/m, 'is a Volta shim with nothing behind it.', 'Install it with "volta install".'),
  stub(
    /compatible (?:installed )?\.NET SDK\b.{0,200}not found|No \.NET SDKs were found/,
    'has no .NET SDK that it may use here.',
    'Install the SDK, in the version that global.json names if there is one.',
  ),
  {
    pattern: /^(?:\S*\/)?env: ['‘"]?([^\s'’":]+)['’"]?: No such file/m,
    cause: 'missing-interpreter',
    problem: 'needs the interpreter "$1", which is not on PATH.',
    hint: 'Install $1.',
  },
];

/** An interpreter's report of a crash. It may hold the interpreter's version, which must not be read as the tool's. */
export const CRASH =
  /^Traceback \(most recent|^Node\.js v\d+\.|Cannot find module|^Exception in thread|Can't locate \S+ in @INC|\.rb:\d+:in [`']|^panic: |panicked at/m;

/** The program runs, and does not understand what it was asked. */
export const COMPLAINT =
  /usage|syntax:|\bhelp\b|-version|\boptions?\b|\bflags?\b|\barguments?\b|\bparameter|\bswitch\b|operand|input file|missing \w+$|subcommands|invalid (?:value|drive)|(?:unknown|invalid|unrecognized|no such) (?:sub)?command|^BusyBox v|aufruf|utilisation|使用法/im;

const DENIAL =
  /no such (?:sub)?command|(?:unknown|unrecognized|invalid) (?:sub)?command|is not an? \S+ command|no module named|is not installed for the|command .{0,80}not (?:found|defined)|does not exist/i;

/** Whether a program says that it has no command, plugin or module by one of these names. */
export function deniesCommand(output: string, words: readonly string[]): boolean {
  const named = words.filter((word) => !/^-|^(?:version|help)$/.test(word));
  const lines = output.split('\n', 50).map((line) => line.slice(0, 400));
  return lines.some((line) => DENIAL.test(line) && named.some((word) => line.includes(word)));
}
