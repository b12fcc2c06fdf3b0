export { OUTPUT_SYNC_MODES, readRequest, type MakeOptions } from './arguments';
export type { Explained, Failure, Source } from './failure';
export { flagsIn, MAKE_FLAGS, type FlagUse } from './flags';
export { commandsIn } from './makefile/commands';
export { Makefiles } from './makefile/makefiles';
export type { Diagnostic, MakeResult, Outcome, Warning } from './result';
export { runMake, type RunOptions } from './run';
export type { Makefile, Rule } from './makefile/parse';
export { secretsOf } from './secrets';
