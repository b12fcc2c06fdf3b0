import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';

/** A script that takes longer is probably waiting, and not using its CPU. */
const HEAD_START_MS = 200;

/**
 * A check takes as long as its slowest probe, and that is nearly always a script: npm, mvn, a pyenv shim. So scripts
 * start at once, and while they fill every CPU the quick binaries hold back for a moment.
 */
export class ProbeOrder {
  private readonly scripts = new Set<Promise<unknown>>();

  constructor(private readonly cpus: number) {}

  async run<T>(isScript: boolean, probe: () => Promise<T>): Promise<T> {
    if (!isScript) {
      await nextTurn();
      if (this.scripts.size >= this.cpus)
        await Promise.race([...this.scripts, sleep(HEAD_START_MS, null, { ref: false })]);
      return probe();
    }
    const running = probe();
    this.scripts.add(running);
    return running.finally(() => this.scripts.delete(running));
  }
}
