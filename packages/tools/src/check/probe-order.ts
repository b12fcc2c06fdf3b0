/** A probe that takes longer is probably waiting, and not using its CPU. */
const BUSY_MS = 200;

/**
 * A check takes as long as its slowest probe, and that is nearly always a script (npm, mvn, a pyenv shim). So
 * those start at once, and the quick binaries take turns on the CPUs that they leave.
 */
export class ProbeOrder {
  private readonly busy = new Set<Promise<unknown>>();
  private slow = 0;

  constructor(private readonly cpus: number) {}

  async run<T>(isSlow: boolean, probe: () => Promise<T>): Promise<T> {
    if (!isSlow) {
      await new Promise(setImmediate);
      // One more than there are CPUs, so that none idles while the next is being started.
      while (this.slow >= this.cpus || this.busy.size > this.cpus) await Promise.race(this.busy);
    }
    const running = probe();
    const turn = new Promise((end) => {
      setTimeout(end, BUSY_MS).unref();
      running.then(end, end);
    }).then(() => {
      this.busy.delete(turn);
      this.slow -= Number(isSlow);
    });
    this.busy.add(turn);
    this.slow += Number(isSlow);
    return running;
  }
}
