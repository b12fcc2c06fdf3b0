import fs from 'node:fs';
import { describeUnix } from '../support/conditions';
import { release } from '../support/github';
import { Sandbox } from '../support/sandbox';
import { genConfig, INSTALL, withGitHub } from './repository';

/** A cache with gen 1.0.0 and 2.0.0, both last used 40 days ago. The config asks for the second. */
async function aged() {
  const { box } = await withGitHub({ 'acme/gen': ['v2.0.0', 'v1.0.0'].map((tag) => release('gen', tag)) });
  await box.cli(INSTALL);
  box.write('ci-tools.yml', genConfig('^2'));
  await box.cli(INSTALL);
  const then = new Date(Date.now() - 40 * 24 * 3_600_000);
  for (const { path } of (await box.json(['cache'])).entries) fs.utimesSync(`${path}/path`, then, then);
  const left = async (...args) => {
    expect((await box.cli(['cache', 'prune', ...args])).status).toBe(0);
    return (await box.json(['cache', 'list'])).entries.map(({ version }) => version);
  };
  return { box, left };
}

describeUnix('cache', () => {
  test('lists each entry, and prunes the old ones that this repository does not use', async () => {
    const { box, left } = await aged();
    expect((await box.cli(['cache'])).stdout).toMatch(
      /gen +1.0.0 +1 kB +last used \d{4}-\d\d-\d\d\n.*gen +2.0.0[^]*holds 2 entries/,
    );
    expect(await left('--dry-run')).toEqual(['1.0.0', '2.0.0']);
    expect(await left('--older-than', '50d')).toEqual(['1.0.0', '2.0.0']);
    expect(await left()).toEqual(['2.0.0']);
    expect((await box.cli(['check'])).status).toBe(0);
  });

  test('a check counts as a use, and --all removes only what is an entry', async () => {
    const { box, left } = await aged();
    await box.cli(['check', 'gen 1']);
    expect(await left()).toEqual(['1.0.0', '2.0.0']);
    box.write(`${box.cache}/v1/notes/mine.txt`, 'kept');
    expect([await left('--all'), box.read(`${box.cache}/v1/notes/mine.txt`)]).toEqual([[], 'kept']);
  });
});

test('a cache that does not exist is empty, and bad input is explained', async () => {
  const box = new Sandbox();
  expect([(await box.cli(['cache', 'prune'])).stdout, fs.existsSync(box.cache)]).toEqual([
    expect.stringContaining('Removed nothing.'),
    false,
  ]);
  expect(await box.cli(['cache', 'prun'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean "prune"?'),
  });
});
