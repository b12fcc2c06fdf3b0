import { Sandbox } from '../support/sandbox';

export const HERE = { linux: 'ubuntu-latest', darwin: 'macos-latest', win32: 'windows-latest' }[process.platform];
export const ELSEWHERE = process.platform === 'linux' ? 'windows-latest' : 'ubuntu-latest';

/** A repository whose workflow has these lines below `jobs:`, which is its second line. */
export function repository(jobs, files = {}) {
  const box = new Sandbox({
    '.git/HEAD': '',
    'sub/.keep': '',
    '.github/workflows/ci.yml': `on: push\njobs:${jobs}`,
    ...files,
  });
  box.tool('gen', 'gen 2.1.0');
  return box;
}

export const brief = ({ results }) =>
  results.map(({ name, range, status, source }) =>
    [name, range, status, source.replace('.github/workflows/', '')].filter(Boolean).join(' '),
  );
