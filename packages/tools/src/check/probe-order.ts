/** Enough for an ordinary list to be probed all at once; few enough that a long one does not time itself out. */
const MOST_AT_ONCE = 16;
/** Probes that take longer are probably waiting, and not using their CPUs. */
const LONGEST_WAIT_MS = 200;

export interface Task<T> {
  readonly isSlow: boolean;
  run(): Promise<T>;
}

/**
 * A check takes as long as its slowest probe, and that is nearly always a script (npm, mvn, a pyenv shim). So
 * those start first, and the quick binaries take turns on the CPUs that they leave.
 */
export class ProbeOrder {
  /** Whether each is slow, by a promise that is fulfilled when it has ended. */
  private readonly running = new Map<Promise<unknown>, boolean>();

  constructor(private readonly cpus: number) {}

  /** The results keep the order of the tasks. */
  async runAll<T>(tasks: readonly Task<T>[]): Promise<T[]> {
    const entries = [...tasks.entries()];
    const slowFirst = [...entries.filter(([, task]) => task.isSlow), ...entries.filter(([, task]) => !task.isSlow)];
    const deadline = { isPast: false };
    const late = new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS).unref()).then(
      () => (deadline.isPast = true),
    );
    const mustWait = (task: Task<T>) =>
      this.running.size >= MOST_AT_ONCE || (!task.isSlow && !deadline.isPast && this.isBusy());

    const results: Promise<T>[] = [];
    for (const [index, task] of slowFirst) {
      while (mustWait(task)) await Promise.race([...this.running.keys(), ...(deadline.isPast ? [] : [late])]);
      results[index] = this.start(task);
    }
    return Promise.all(results);
  }

  /** One more than there are CPUs may run, so that none idles while the next is being started. */
  private isBusy(): boolean {
    return [...this.running.values()].filter(Boolean).length >= this.cpus || this.running.size > this.cpus;
  }

  private start<T>(task: Task<T>): Promise<T> {
    const result = task.run();
    const ended: Promise<unknown> = Promise.allSettled([result]).then(() => this.running.delete(ended));
    this.running.set(ended, task.isSlow);
    return result;
  }
}
