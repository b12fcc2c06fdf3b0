import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { CLI, until } from './sandbox';

const sessions = [];
afterEach(() => sessions.splice(0).forEach((child) => child.kill('SIGKILL')));

/** An interactive bash on a terminal of 80 by 24, in which `ci-tools` is the bundle. Needs util-linux's `script`. */
export async function openTerminal(box, env = {}) {
  box.write('bin/ci-tools', `#!/bin/sh\nexec '${process.execPath}' '${CLI}' "$@"\n`);
  const child = spawn(
    'script',
    ['-qc', 'stty rows 24 cols 80; tty > .tty; exec bash --norc --noediting', '/dev/null'],
    {
      cwd: box.dir,
      env: {
        ...box.env,
        SHELL: '/bin/sh',
        TERM: 'xterm',
        HISTFILE: '/dev/null',
        PROMPT_COMMAND: 'PS1="<$?> "',
        ...env,
      },
      detached: true,
    },
  );
  sessions.push(child);
  let unread = '';
  child.stdout.setEncoding('utf8').on('data', (text) => (unread += text));

  const terminal = {
    type: (keys) => child.stdin.write(keys),
    /** Waits for `pattern`, and gives all that was shown since the last wait, up to its end. */
    async sees(pattern) {
      const expected = new RegExp(pattern);
      await until(() => expected.test(unread)).catch(() => expect(unread).toMatch(expected));
      const match = expected.exec(unread);
      const seen = unread.slice(0, match.index + match[0].length);
      unread = unread.slice(seen.length);
      return seen;
    },
    /** Waits for the next prompt. */
    async prompt() {
      const [, text, status] = /^([^]*)<(\d+)> $/.exec(await terminal.sees(/<\d+> /));
      return { text, status: Number(status) };
    },
    run(line) {
      terminal.type(`${line}\n`);
      return terminal.prompt();
    },
    stty(...args) {
      const fd = fs.openSync(box.read('.tty').trim(), fs.constants.O_RDWR | fs.constants.O_NOCTTY);
      const { stdout } = spawnSync('stty', args, { stdio: [fd, 'pipe', 'inherit'], encoding: 'utf8' });
      fs.closeSync(fd);
      return stdout;
    },
    hangUp: () => child.kill('SIGKILL'),
  };
  await terminal.prompt();
  return terminal;
}

/** Whether a process is stopped, as by Ctrl-Z. Only Linux can tell. */
export function isStopped(pid) {
  return /\) T/.test(fs.readFileSync(`/proc/${Number(pid)}/stat`, 'utf8'));
}
