export { detectPlatform } from './detect';
export { readExecutable, type Executable } from './executable';
export { FACTS, factText, type Platform } from './facts';
export type { Arch, Os } from './names';
export { MANAGERS, NAMING_MANAGERS, type Installer, type ManagerName, type NamingManager } from './package-managers';
export { inspectRoot } from './root';
export { describePlatform, matches, parseSelectors, type Selectors } from './selector';
