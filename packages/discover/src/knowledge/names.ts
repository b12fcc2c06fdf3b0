/** A table's names, written as words. */
export function namesIn(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}

/** A table from a name to another, written as `from=to` words. */
export function pairsIn(list: string): ReadonlyMap<string, string> {
  return new Map([...namesIn(list)].map((pair) => [pair.replace(/=.*/, ''), pair.replace(/.*=/, '')]));
}
