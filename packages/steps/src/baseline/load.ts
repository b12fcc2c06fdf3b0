import type { applyBaseline as ApplyBaseline } from './after-build';
import type { compareWithBaseline as CompareWithBaseline } from './after-check';

// Few runs have a baseline, so its code is loaded only for those.

export const applyBaseline: typeof ApplyBaseline = async (...args) =>
  (await import('./after-build')).applyBaseline(...args);

export const compareWithBaseline: typeof CompareWithBaseline = async (...args) =>
  (await import('./after-check')).compareWithBaseline(...args);
