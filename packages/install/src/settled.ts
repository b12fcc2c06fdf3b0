/** `Promise.all`, but a failure waits for the rest, so that none is left with its scratch folder half written. */
export async function settled<T>(work: readonly Promise<T>[]): Promise<T[]> {
  await Promise.allSettled(work);
  return Promise.all(work);
}
