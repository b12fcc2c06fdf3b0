import { spawnSync } from 'node:child_process';

const TIMEOUT_MS = 300_000;

/** Without the credentials that a URL may hold. */
export function redact(text: string): string {
  return text.replace(/\/\/[^/@\s]+@/g, '//');
}

export function git(cwd: string, args: readonly string[], env: Record<string, string> = {}): string {
  const { status, stdout, stderr, error } = spawnSync('git', args, {
    cwd,
    env: { ...process.env, GIT_TERMINAL_PROMPT: '0', ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
    timeout: TIMEOUT_MS,
  });
  if (status !== 0) throw new Error(redact(`git ${args.join(' ')} failed: ${error?.message ?? stderr.trim()}`));
  return stdout.trim();
}

export interface RemoteRefs {
  /** The commit of each ref. */
  readonly commits: ReadonlyMap<string, string>;
  /** The default branch, as a ref. */
  readonly branch: string;
}

export function refsOf(cwd: string, url: string): RemoteRefs {
  const listing = git(cwd, ['ls-remote', '--symref', '--', url]);
  // An annotated tag is listed twice, the second time with its commit.
  const commits = new Map(
    Array.from(listing.matchAll(/^([\da-f]+)\t(\S+?)(?:\^\{\})?$/gm), ([, commit = '', ref = '']) => [ref, commit]),
  );
  return { commits, branch: /^ref: (\S+)\tHEAD$/m.exec(listing)?.[1] ?? 'refs/heads/main' };
}
