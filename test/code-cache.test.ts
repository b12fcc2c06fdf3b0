import fs from 'node:fs';
import path from 'node:path';
import { CLI, Sandbox } from './support/sandbox';

/** A copy of the bundle that has never run. */
function installed(folder = 'packages/cli') {
  const box = new Sandbox();
  fs.cpSync(path.dirname(CLI), box.path(`${folder}/dist`), { recursive: true });
  const cache = box.path(`${folder}/.cache`);
  const files = () => (fs.existsSync(cache) ? fs.readdirSync(cache).map((name) => path.join(cache, name)) : []);
  const cli = (args, options) => box.run(process.execPath, [`${folder}/dist/index.js`, ...args], options);
  const expectRight = async () =>
    expect(await cli(['check', 'node'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(process.versions.node),
      stderr: '',
    });
  return { box, files, cli, expectRight };
}

test('the first run saves its bytecode, and the next one takes it as it is', async () => {
  const { files, expectRight } = installed();
  const stamps = () => files().map((file) => [file, fs.statSync(file).mtimeMs]);
  await Promise.all([expectRight(), expectRight(), expectRight()]);
  const saved = stamps();
  expect(saved.length).toBeGreaterThan(2);
  expect(files().filter((file) => !file.endsWith(process.arch))).toEqual([]);
  await expectRight();
  expect(stamps()).toEqual(saved);
});

test('verdicts are not kept with it', async () => {
  const { box, cli } = installed();
  box.tool('gen', 'gen 2.0.0');
  expect((await cli(['check', 'gen>=2'])).status).toBe(0);
  box.tool('gen', 'gen 1.0.0');
  expect((await cli(['check', 'gen>=2'])).status).toBe(1);
});

test('changed code of the same length is compiled again', async () => {
  const { box, cli } = installed();
  const main = 'packages/cli/dist/main.js';
  for (const word of ['old', 'new']) {
    box.write(main, `console.log('${word}')`);
    expect((await cli([])).stdout).toBe(`${word}\n`);
  }
});

test.each([
  ['empty', () => ''],
  ['cut short', (bytes) => bytes.subarray(0, -100)],
  ['all zeros', (bytes) => bytes.fill(0)],
])('a file that is %s is replaced', async (_, damage) => {
  const { files, expectRight } = installed();
  await expectRight();
  const damaged = files().map((file) => [file, Buffer.from(damage(fs.readFileSync(file)))]);
  for (const [file, bytes] of damaged) fs.writeFileSync(file, bytes);
  await expectRight();
  expect(damaged.filter(([file, bytes]) => fs.readFileSync(file).equals(bytes))).toEqual([]);
});

test('a cache that cannot be written is done without', async () => {
  const { box, expectRight } = installed();
  box.write('packages/cli/.cache', 'in the way');
  await expectRight();
});

test('nothing is written outside the package, or when Node is told not to cache', async () => {
  const copied = installed('elsewhere');
  await copied.expectRight();
  const told = installed();
  expect((await told.cli(['platform'], { env: { NODE_DISABLE_COMPILE_CACHE: '1' } })).status).toBe(0);
  expect([...copied.files(), ...told.files()]).toEqual([]);
});

test("bytecode beside a copied bundle is somebody else's, and is not run", async () => {
  const { box, cli, files } = installed();
  const [planted, own] = ["console.log('bad')", "console.log('own')"];
  box.write('packages/cli/dist/main.js', planted);
  await cli([]);
  const [file] = files();
  const copied = installed('elsewhere');
  copied.box.write('elsewhere/dist/main.js', own);
  copied.box.write(`elsewhere/.cache/${path.basename(file)}`, fs.readFileSync(file).fill(own, 0, own.length));
  expect((await copied.cli([])).stdout).toBe('own\n');
});
