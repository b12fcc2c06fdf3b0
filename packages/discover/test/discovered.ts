import { Project } from '@ci-tools/project';
import { fakeMachine } from '../../../test/support/fake-machine';
import { discover } from '../src';

export const LINUX = { os: 'linux', arch: 'x64', goos: 'linux', goarch: 'amd64', packageManager: 'apt' };
export const MACOS = { os: 'macos', arch: 'arm64', goos: 'darwin', goarch: 'arm64', packageManager: 'brew' };

/** Discovery in a repository of these files, on a machine that fails the test if anything is started. */
export function discoverIn(files, { platform = LINUX, cwd = '', ...options } = {}) {
  const entries = Object.entries({ '.git/HEAD': '', ...files }).map(([name, content]) => [`/project/${name}`, content]);
  const machine = fakeMachine({ cwd: `/project${cwd}`, files: Object.fromEntries(entries) });
  return discover(new Project(machine), platform, options);
}

/** Each need as `name range`, with `(test)` or `(other)` after one that is not for building. */
export async function needsIn(files, options) {
  const { needs, notes } = await discoverIn(files, options);
  expect(notes).toEqual([]);
  return needs
    .map(({ requirement: { name, range }, need }) =>
      [name, range?.text, need !== 'build' && `(${need})`].filter(Boolean).join(' '),
    )
    .sort();
}
