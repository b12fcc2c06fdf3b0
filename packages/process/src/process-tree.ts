import { spawnSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { windowsProgram } from './command-line';
import type { Lifeline } from './lifeline';
import type { Machine } from './machine';
import { listProcesses, writesTo, type ProcessRow } from './process-table';
import { sendSignal } from './signals';

/** Everything is gone after this long, well inside the ten seconds that the runner allows a cancelled step. */
const GRACE_MS = 5000;
/** A shell starts `&` jobs with SIGINT ignored, so a first signal that is not obeyed is followed by SIGTERM. */
const SECOND_SIGNAL_MS = 2000;
/** How long children are held still, in all, while their parents deal with a signal. */
const HOLD_MS = 1000;
const POLL_MS = 25;

/**
 * A child and all that it started. Signalling the child alone leaves its children running, and signalling its group
 * misses those that made their own. So members are also found by descent and by the pipes they hold, and remembered.
 */
export class ProcessTree {
  private known = new Set<number>();

  constructor(
    private readonly machine: Machine,
    private readonly root: number,
    private readonly ties: { readonly fifos: readonly string[]; readonly lifeline?: Lifeline } = { fifos: [] },
  ) {
    this.remember(new Set([root]));
  }

  members(): ProcessRow[] {
    if (this.machine.platform === 'win32') return [];
    const rows = listProcesses().filter((row) => row.pid !== process.pid);
    const found = new Set(
      rows
        .filter((row) => this.known.has(row.pid) || row.group === this.root || writesTo(row.pid, this.ties.fifos))
        .map((row) => row.pid),
    );
    // A Set's iterator also visits what is added on the way.
    for (const pid of found) for (const row of rows) if (row.parent === pid) found.add(row.pid);
    this.remember(found);
    return rows.filter((row) => found.has(row.pid));
  }

  /** Asks with `first` (null: it was already asked, by the terminal), then insists. */
  async stop(first: NodeJS.Signals | null): Promise<void> {
    // Windows has no signal that a console program can catch.
    if (this.machine.platform === 'win32') return this.kill();
    const began = Date.now();
    if (first) await this.sendFromTheTop(first);
    let insisted = first === 'SIGTERM';
    for (let left = this.members(); left.length > 0 && Date.now() - began < GRACE_MS; left = this.members()) {
      if (!insisted && Date.now() - began > SECOND_SIGNAL_MS) {
        insisted = true;
        this.send('SIGTERM');
      }
      await sleep(POLL_MS);
    }
    this.kill();
  }

  kill(): void {
    if (this.machine.platform === 'win32') {
      const taskkill = windowsProgram(this.machine, 'taskkill.exe');
      spawnSync(taskkill, ['/f', '/t', '/pid', String(this.root)], {
        stdio: 'ignore',
        timeout: GRACE_MS,
        windowsHide: true,
      });
      sendSignal(this.root, 'SIGKILL');
    } else {
      // Frozen first, so that nothing can fork between being listed and being killed.
      this.send('SIGSTOP');
      this.send('SIGKILL');
      sendSignal(-this.root, 'SIGKILL');
    }
  }

  private remember(pids: Set<number>): void {
    this.known = pids;
    this.ties.lifeline?.guard([-this.root, ...pids]);
  }

  /**
   * Parents first, with their children held still. A make whose recipe dies as its own signal arrives loses track of
   * the recipe. And make passes SIGTERM on: a sub-make that got it twice could die before it has deleted its target.
   */
  private async sendFromTheTop(name: NodeJS.Signals): Promise<void> {
    const all = this.members();
    if (all.length === 0) return this.send(name);
    // Another group would be sent SIGHUP by the kernel, if its parent ended while it was held.
    const group = all.find(({ pid }) => pid === this.root)?.group;
    // The root is the first to be signalled, and a shell whose job it is would take its stop for Ctrl-Z.
    for (const row of all) if (row.group === group && row.pid !== this.root) sendSignal(row.pid, 'SIGSTOP');

    const deadline = Date.now() + HOLD_MS;
    for (let left = this.members(); left.length > 0;) {
      const pids = new Set(left.map(({ pid }) => pid));
      const eldest = new Set(left.filter(({ parent }) => !pids.has(parent)).map(({ pid }) => pid));
      left = left.filter(({ pid }) => !eldest.has(pid));
      for (const pid of eldest) for (const each of [name, 'SIGCONT'] as const) sendSignal(pid, each);
      const isAnyBusy = () => listProcesses().some(({ pid, busy }) => busy && eldest.has(pid));
      while (left.length > 0 && Date.now() < deadline && isAnyBusy()) await sleep(POLL_MS);
    }
  }

  private send(name: NodeJS.Signals): void {
    const members = this.members();
    // Where processes cannot be listed, the group is all that can be reached.
    if (members.length === 0) sendSignal(-this.root, name);
    for (const { pid } of members) sendSignal(pid, name);
  }
}
