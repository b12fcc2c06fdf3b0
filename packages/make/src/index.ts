export { OUTPUT_SYNC_MODES, type MakeOptions } from './arguments';
export type { Diagnostic } from './explain/diagnostics';
export type { Failure } from './failure';
export { commandsIn } from './makefile/commands';
export { Makefiles } from './makefile/makefiles';
export type { MakeResult, Outcome } from './result';
export { runMake, type RunOptions } from './run';
