export type { Packages } from './catalog/entry';
export { catalogEntry } from './catalog/lookup';
export { Checker, type CheckOptions } from './check/checker';
export { findConflicts, type Conflict } from './check/conflicts';
export { isUnmet, type Check, type Result } from './check/result';
export {
  canInstallWith,
  elevator,
  installLine,
  installLineOf,
  isPackageName,
  namesIn,
  packagesFor,
} from './install-command';
export { lacksIndex, offersFor, type Offer } from './offers';
export { parseTools } from './parse-requirements';
export { examineTool, type Examined } from './probe';
export {
  MAX_REQUIREMENTS,
  toolRequirement,
  type Download,
  type DownloadFile,
  type Probe,
  type Requirement,
  type ToolRequirement,
} from './requirement';
export { faultBeforeStart } from './runnable/inspect';
export { readBanner } from './version/banner';
export { parseRange, satisfies, tryRange, type Range } from './version/range';
export { versionAt, type Version } from './version/version';
