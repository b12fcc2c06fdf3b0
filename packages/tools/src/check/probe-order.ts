/** Probes that take longer are probably waiting, and not using their CPUs. */
const LONGEST_WAIT_MS = 200;

/**
 * A check takes as long as its slowest probe, and that is nearly always a script (npm, mvn, a pyenv shim). So
 * those start at once, and the quick binaries take turns on the CPUs that they leave.
 */
export class ProbeOrder {
  private readonly running = new Set<Promise<unknown>>();
  private slow = 0;

  constructor(private readonly cpus: number) {}

  async run<T>(isSlow: boolean, probe: () => Promise<T>): Promise<T> {
    if (!isSlow) {
      await new Promise(setImmediate);
      const late = new Promise<'late'>((resolve) => setTimeout(resolve, LONGEST_WAIT_MS, 'late').unref());
      // One more than there are CPUs, so that none idles while the next is being started.
      while (this.slow >= this.cpus || this.running.size > this.cpus)
        if ((await Promise.race([late, ...this.running])) === 'late') break;
    }
    const result = probe();
    const ended = Promise.allSettled([result]).then(() => {
      this.running.delete(ended);
      this.slow -= Number(isSlow);
    });
    this.running.add(ended);
    this.slow += Number(isSlow);
    return result;
  }
}
