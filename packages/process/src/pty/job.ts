import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Launched } from '../launched';
import { cancelByKey } from '../lifetime';
import { sendSignal, signalNamed } from '../signals';
import type { Exit } from '../start';
import type { JobShell } from './job-shell';
import type { Relay } from './relay';

const STOPS = ['SIGTSTP', 'SIGSTOP', 'SIGTTIN', 'SIGTTOU'];
/** Time for a full-screen program that is being suspended to put the screen back. */
const LAST_OUTPUT_MS = 100;

/** A build on a terminal of its own. What happens to it there, Ctrl-Z or Ctrl-C, then happens to us. */
export class Job implements Launched {
  readonly exit: Promise<Exit>;
  readonly sources: readonly Readable[];
  private interruption: NodeJS.Signals | undefined;
  private isLetGo = false;

  constructor(
    readonly pid: number,
    private readonly shell: JobShell,
    private readonly relay: Relay,
  ) {
    this.sources = [shell.screen];
    process.on('SIGTSTP', this.passStop).on('SIGCONT', this.reattach);
    this.exit = this.follow();
  }

  hasReceived(signal: NodeJS.Signals): boolean {
    return signal === this.interruption;
  }

  letGo(): void {
    this.isLetGo = true;
    process.off('SIGTSTP', this.passStop).off('SIGCONT', this.reattach);
    this.relay.stopKeys();
  }

  close(): void {
    this.relay.detach();
  }

  async finish(): Promise<void> {
    // A daemon's writes would fail once the terminal was gone.
    const leftDaemon = sendSignal(-this.pid, 0);
    this.shell.order(leftDaemon ? `while kill -s 0 -- -${this.pid}; do sleep 2; done; exit` : 'exit');
    if (!leftDaemon) await this.shell.closed;
  }

  private async follow(): Promise<Exit> {
    let exit = exitOf(await this.shell.answer());
    while (exit.ending === 'signalled' && STOPS.includes(exit.signal)) {
      if (!this.isLetGo) await this.suspend();
      this.shell.order('fg');
      exit = exitOf(await this.shell.answer());
    }
    if (!this.isLetGo) this.interruption = this.keySignalBehind(exit);
    if (this.interruption) cancelByKey(this.interruption);
    return exit;
  }

  /** make answers Ctrl-\, and sometimes Ctrl-C, by failing. */
  private keySignalBehind(exit: Exit): NodeJS.Signals | undefined {
    if (exit.ending === 'signalled' && exit.signal === 'SIGINT') return 'SIGINT';
    return exit.ending === 'exited' && exit.code === 0 ? undefined : this.relay.lastKeySignal;
  }

  /** Stops our whole group, as the key would have, and returns when it is continued. */
  private async suspend(): Promise<void> {
    this.relay.stopKeys();
    await sleep(LAST_OUTPUT_MS);
    if (this.isLetGo) return;
    this.relay.detach();
    process.off('SIGTSTP', this.passStop);
    sendSignal(0, 'SIGTSTP');
    process.on('SIGTSTP', this.passStop);
    this.relay.attach();
  }

  private readonly passStop = () => sendSignal(-this.pid, 'SIGTSTP');
  private readonly reattach = () => this.relay.attach();
}

/** From a shell's `$?`. No make exits above 128 by itself. */
function exitOf(answer: string | null): Exit {
  if (answer === null) return { ending: 'signalled', signal: 'SIGHUP' };
  const status = Number(answer);
  return status > 128 ? { ending: 'signalled', signal: signalNamed(status - 128) } : { ending: 'exited', code: status };
}
