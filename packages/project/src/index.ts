export type { Config, EnvRule } from './config/config';
export { parseLibraries, parseVariableNames } from './config/lists';
export { installHook, uninstallHook } from './hook';
export { loadConfig, loadJobs, readSetEnv, readVersionFiles, writeChecksums } from './load';
export { findConfig, Project } from './project';
export { UNKNOWN_MARK, type Evaluated } from './workflows/evaluated';
export type { Effects, Job, JobFilter, JobRun, OurStep, PlannedStep } from './workflows/model';
