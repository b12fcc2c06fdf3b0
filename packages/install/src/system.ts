import { setTimeout as sleep } from 'node:timers/promises';
import { exec } from '@actions/exec';
import { findProgram, type Machine } from '@ci-tools/process';
import { formatDuration, quote, quoteForShell } from '@ci-tools/text';
import { installCommand, isPackageName } from '@ci-tools/tools';
import { InstallError, type Console } from './console';
import { asCommand } from './toolkit';

interface Manager {
  /** What keeps it from asking questions. */
  readonly flags: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
  /** For one that does not refresh its index by itself. */
  readonly index?: {
    readonly refresh: readonly string[];
    readonly folder: string;
    readonly file: RegExp;
    readonly stale: RegExp;
  };
}

const LOCK_WAIT_S = 300;
const LONGEST_MS = 30 * 60_000;
const LOCKED = /Could not get lock|unable to lock database/i;

const MANAGERS: Readonly<Partial<Record<string, Manager>>> = {
  apt: {
    // Without Pattern-Only, apt takes an unknown name that has a dot or a plus for a regular expression.
    flags: [
      '-y',
      '--no-install-recommends',
      '-o',
      `DPkg::Lock::Timeout=${LOCK_WAIT_S}`,
      '-o',
      'APT::Cmd::Pattern-Only=true',
      '--',
    ],
    env: { DEBIAN_FRONTEND: 'noninteractive', LC_ALL: 'C' },
    index: {
      refresh: ['update'],
      folder: '/var/lib/apt/lists',
      file: /_Packages/,
      stale: /Unable to locate package|no installation candidate|Failed to fetch/,
    },
  },
  dnf: { flags: ['-y'] },
  yum: { flags: ['-y'] },
  microdnf: { flags: ['-y'] },
  apk: { flags: ['--no-cache'] },
  pacman: {
    flags: ['--needed', '--noconfirm'],
    env: { LC_ALL: 'C' },
    index: {
      refresh: ['-Sy'],
      folder: '/var/lib/pacman/sync',
      file: /\.db$/,
      stale: /target not found|failed retrieving file/,
    },
  },
  brew: { flags: [], env: { NONINTERACTIVE: '1' } },
  choco: { flags: ['-y', '--no-progress'] },
  winget: {
    flags: ['--exact', '--disable-interactivity', '--accept-package-agreements', '--accept-source-agreements'],
  },
};

export async function installPackages(
  machine: Machine,
  name: string | null,
  packages: readonly string[],
  console: Console,
): Promise<void> {
  const command = installCommand(name);
  const manager = MANAGERS[name ?? ''];
  const [word = '', ...verb] = command?.words ?? [];
  const program = findProgram(machine, word);
  if (!command || !manager || !program) throw new InstallError(`${word || 'A package manager'} is not on PATH.`);
  const unsafe = packages.find((each) => !isPackageName(each));
  if (unsafe !== undefined) throw new InstallError(`${quote(unsafe)} is not the name of a package.`);

  const elevated = command.needsRoot && !machine.system.isRoot();
  const sudo = elevated ? (findProgram(machine, 'sudo') ?? findProgram(machine, 'doas')) : null;
  if (elevated && !sudo) throw new InstallError(`${word} needs root, and there is no sudo.`);
  // sudo drops the environment, and with nobody at a terminal it must not wait for a password.
  const variables = Object.entries(manager.env ?? {}).map((pair) => pair.join('='));
  const prefix = sudo
    ? [sudo, ...(console.confirm ? [] : ['-n']), ...(variables.length > 0 ? ['env', ...variables] : []), program]
    : [program];
  const install = [...prefix, ...verb, ...manager.flags, ...packages];
  const spelled = (words: string[]) => words.map((each) => quoteForShell(each)).join(' ');
  if (console.confirm && !(await console.confirm(`Run: ${spelled(install)}`)))
    throw new InstallError('You chose not to run the package manager.');

  const run = async (words: string[]) => {
    console.say(`Running: ${spelled(words)}`);
    const deadline = Date.now() + LOCK_WAIT_S * 1000;
    for (;;) {
      const result = await runLogged(machine, words, manager.env, console);
      // apt's own wait covers dpkg's lock, but not the locks on its lists and archives.
      if (result.code === 0 || !LOCKED.test(result.output) || Date.now() > deadline) return result;
      await sleep(3000);
    }
  };
  const { index } = manager;
  const empty = index && !machine.files.list(index.folder)?.some((file) => index.file.test(file));
  if (empty) await run([...prefix, ...index.refresh]);
  let result = await run(install);
  if (result.code !== 0 && !empty && index?.stale.test(result.output)) {
    await run([...prefix, ...index.refresh]);
    result = await run(install);
  }
  if (result.code !== 0)
    throw new InstallError(`${word} exited with ${result.code}: ${result.output.trim().split('\n').at(-1) ?? ''}`);
}

async function runLogged(machine: Machine, [program = '', ...args]: string[], extra: Manager['env'], console: Console) {
  let output = '';
  const listener = () => {
    let partial = '';
    return (chunk: Buffer) => {
      output = (output + chunk.toString()).slice(-16_384);
      const lines = (partial + chunk.toString()).split(/\r?\n/);
      partial = lines.pop()?.slice(-4096) ?? '';
      for (const line of lines) console.say(line.slice(line.lastIndexOf('\r') + 1));
    };
  };
  const env = { ...machine.env, ...extra } as Record<string, string>;
  // An empty input closes stdin, so that a question gets no answer instead of waiting for one.
  const options = {
    env,
    silent: true,
    ignoreReturnCode: true,
    input: Buffer.alloc(0),
    listeners: { stdout: listener(), stderr: listener() },
  };
  const code = await Promise.race([exec(asCommand(program), args, options), sleep(LONGEST_MS, null, { ref: false })]);
  if (code === null) throw new InstallError(`The package manager did not finish within ${formatDuration(LONGEST_MS)}.`);
  return { code, output };
}
