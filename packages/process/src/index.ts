export { getVariable, prependPath, searchPath, withVariables, type Env } from './environment';
export { readSmallText, type Files, type FileInfo } from './files';
export { findCandidate, findOnPath, findProgram, isPath, type Candidate } from './lookup';
export { pathsOf, thisMachine, type Captured, type CaptureOptions, type Command, type Machine } from './machine';
export { exitStatusOf, onFatalSignal, signalNamed } from './signals';
export type { Ending, Output, Stream, Supervised, SuperviseOptions } from './supervise';
export { passThrough, supervise } from './long-running';
