import fs from 'node:fs';
import { getVariable, pathsOf, readSmallText, type Machine } from '@ci-tools/process';
import { fieldsOf, tryJson } from '../json';
import { PATH_FILE } from './layout';

/** Which release an entry is, so that it can be found again without asking its publisher. */
export interface Origin {
  readonly version: string;
  /** Where it came from, and how it was chosen. */
  readonly source: string;
  readonly platform: string;
}

/** A repository, and in CI the job that is using it. */
export interface User {
  readonly machine: Machine;
  readonly workspace: string;
}

const ORIGIN_FILE = 'release.json';
const LONGEST_NAME = 200;
const JOB_VARIABLES = ['GITHUB_RUN_ID', 'GITHUB_RUN_ATTEMPT', 'GITHUB_JOB'];

export function writeOrigin(machine: Machine, entry: string, origin: Origin): void {
  quietly(() => fs.writeFileSync(pathsOf(machine).join(entry, ORIGIN_FILE), JSON.stringify({ format: 1, ...origin })));
}

export function readOrigin(machine: Machine, entry: string): Origin | null {
  const text = readSmallText(machine.files, pathsOf(machine).join(entry, ORIGIN_FILE));
  const { format, version, source, platform } = fieldsOf(tryJson(text ?? ''));
  const whole = typeof version === 'string' && typeof source === 'string' && typeof platform === 'string';
  return format === 1 && whole ? { version, source, platform } : null;
}

/** Keeps an entry from being pruned as unused. */
export function touch(machine: Machine, entry: string): void {
  const now = new Date();
  quietly(() => fs.utimesSync(pathsOf(machine).join(entry, PATH_FILE), now, now));
}

/** Says that this repository's tool is the release at `entry`. */
export function claim(user: User, entry: string): void {
  const file = claimFile(user, entry);
  quietly(() => {
    fs.mkdirSync(pathsOf(user.machine).dirname(file), { recursive: true });
    fs.writeFileSync(file, jobOf(user.machine));
  });
}

/** When the repository last claimed the entry, and whether that was in this job, or like now outside any. */
export function claimOn(user: User, entry: string): { time: number; inThisJob: boolean } | null {
  const file = claimFile(user, entry);
  const job = readSmallText(user.machine.files, file);
  if (job === null) return null;
  return { time: fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0, inThisJob: job === jobOf(user.machine) };
}

function claimFile({ machine, workspace }: User, entry: string): string {
  // Not a hash, since loading node:crypto would slow every check.
  const name = Buffer.from(workspace).toString('base64url').slice(-LONGEST_NAME);
  return pathsOf(machine).join(entry, 'projects', name);
}

function jobOf(machine: Machine): string {
  return JOB_VARIABLES.map((name) => getVariable(machine, name) ?? '').join(' ');
}

/** A cache that is read-only, or that another job is pruning, is still good to read. */
function quietly(write: () => void): void {
  try {
    write();
  } catch {
    // Without the record, the tool is only looked up again.
  }
}
