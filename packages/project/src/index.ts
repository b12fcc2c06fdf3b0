export type { Config, EnvRule } from './config/config';
export { parseLibraries, parseVariableNames } from './config/lists';
export { installHook, uninstallHook } from './hook';
export { loadConfig, loadEveryJob, loadJobs, readSetEnv, readVersionFiles, writeChecksums } from './load';
export { readToml, readYaml } from './manifests/documents';
export { findLock, lockPathFor, writeLock } from './lock';
export { findConfig, Project, type ProjectFile } from './project';
export { replaceFile } from './replace-file';
export { pinned } from './version-files/pins';
export { UNKNOWN_MARK, type Evaluated } from './workflows/evaluated';
export {
  ANY_JOB,
  narrows,
  type ActionStep,
  type Effects,
  type Job,
  type JobFilter,
  type JobRun,
  type OtherStep,
  type OurStep,
  type OutlinedStep,
  type PlannedStep,
  type ScriptStep,
} from './workflows/model';
export { forThisSystem } from './workflows/this-system';
export { child, textOf, type Node as YamlNode } from './yaml/tree';
