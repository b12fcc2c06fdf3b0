import { pathsOf, readSmallText, type Machine } from '@ci-tools/process';

/**
 * A workspace file's path in the repository that the workflow belongs to, which checkout's `path` may have put in a
 * folder. Null for a file that is not in that repository.
 */
export function pathInRepository(machine: Machine, file: string): string | null {
  if (file.startsWith('../')) return null;
  const paths = pathsOf(machine);
  const parts = file.split('/');
  const gitFolderAt = (depth: number) =>
    paths.join(machine.env.GITHUB_WORKSPACE ?? machine.cwd, ...parts.slice(0, depth), '.git');
  const checkouts = [...parts.keys()].filter((depth) => machine.files.lstat(gitFolderAt(depth)));
  if (checkouts.length === 0) return file;
  const owners = checkouts.map((depth) => ({ depth, owner: ownerOf(machine, gitFolderAt(depth)) }));
  const own = owners.findLast(({ owner }) => owner === 'ours') ?? owners[0];
  return own === undefined || (own.owner === 'other' && own.depth > 0) ? null : parts.slice(own.depth).join('/');
}

/** Whose checkout it is, going by its remotes. */
function ownerOf(machine: Machine, gitFolder: string): 'ours' | 'other' | 'unknown' {
  const repository = machine.env.GITHUB_REPOSITORY?.toLowerCase();
  const config = readSmallText(machine.files, pathsOf(machine).join(gitFolder, 'config')) ?? '';
  const remotes = Array.from(
    config.matchAll(/^\s*url\s*=.*[/:]([^/:\s]+\/[^/\s]+?)(?:\.git)?\/?\s*$/gm),
    ([, name]) => name,
  );
  if (!repository || remotes.length === 0) return 'unknown';
  return remotes.some((name) => name?.toLowerCase() === repository) ? 'ours' : 'other';
}
