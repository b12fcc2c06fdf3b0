export { detectPlatform } from './detect';
export { readExecutable, type Executable } from './executable';
export { FACTS, factText, type Arch, type Os, type Platform } from './facts';
export { inspectRoot } from './root';
export { describePlatform, matches, parseSelectors, type Selectors } from './selector';
