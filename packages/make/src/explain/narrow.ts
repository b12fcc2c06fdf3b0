/** Applies, in turn, each test that leaves a candidate standing. */
export function preferring<T>(candidates: readonly T[], ...tests: ((candidate: T) => boolean)[]): T[] {
  let left = [...new Set(candidates)];
  for (const test of tests) {
    const passed = left.length > 1 ? left.filter(test) : left;
    if (passed.length > 0) left = passed;
  }
  return left;
}

/** The one candidate that the tests prefer; null if several remain. */
export function narrow<T>(candidates: readonly T[], ...tests: ((candidate: T) => boolean)[]): T | null {
  const [first = null, ...others] = preferring(candidates, ...tests);
  return others.length === 0 ? first : null;
}
