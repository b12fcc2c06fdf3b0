import { describeLinux } from '../support/conditions';
import { brief, HERE, repository } from './repository';

const asks = (tools) => `{ uses: org/require-tools@v1, with: { tools: ${tools} } }`;

describe('steps that run side by side', () => {
  test('are checked, in a job and in its composite actions', async () => {
    const box = repository(
      `
  test:
    runs-on: ${HERE}
    steps:
      - parallel:
          - ${asks('gone')}
          - uses: ./prepare`,
      { 'prepare/action.yml': `runs: { using: composite, steps: [${asks('gen')}] }` },
    );
    expect(brief(await box.json(['check']))).toEqual(['gone missing ci.yml:7', 'gen ok prepare/action.yml:1']);
  });

  const platform = `uses: org/setup-platform@v1, with: { set-env: 'default: { TOOL: gen }' }`;
  const later = asks(`"\${{ env.TOOL || 'unset' }}"`);
  test.each([
    ['a group', `[{ parallel: [{ ${platform} }, ${later}] }, ${later}]`],
    ['wait', `[{ id: p, background: true, ${platform} }, ${later}, { wait: [p] }, ${later}]`],
    ['wait-all', `[{ background: true, ${platform} }, ${later}, { wait-all: }, ${later}]`],
  ])("see each other's variables only after %s", async (_, steps) => {
    const { results } = await repository(`\n  test: { runs-on: ${HERE}, steps: ${steps} }`).json(['check']);
    expect(results.map(({ name }) => name)).toEqual(['unset', 'gen']);
  });
});

describe("a reference to the job's own repository", () => {
  test.each(['$/prepare', '$//prepare/', '.\\prepare'])('%s is followed to a composite action', async (uses) => {
    const box = repository(`\n  test: { runs-on: ${HERE}, steps: [{ uses: '${uses}' }] }`, {
      'prepare/action.yml': 'runs: { using: composite, steps: [{ uses: $/inner }] }',
      'inner/action.yml': `runs: { using: composite, steps: [${asks('gone')}] }`,
    });
    expect(brief(await box.json(['check']))).toEqual(['gone missing inner/action.yml:1']);
  });

  test.each(['$/', './'])('%s is followed to a reusable workflow, with its inputs', async (prefix) => {
    const box = repository(`\n  test: { uses: ${prefix}.github/workflows/shared.yml, with: { range: 3 } }`, {
      '.github/workflows/shared.yml': `on: { workflow_call: { inputs: { range: {}, tool: { default: gen } } } }
jobs:
  inner: { runs-on: ${HERE}, steps: [${asks("'${{ inputs.tool }} ${{ inputs.range }}'")}] }`,
    });
    expect(brief(await box.json(['check', '--job', 'test']))).toEqual(['gen 3 wrong-version shared.yml:3']);
  });
});

describeLinux('where a job runs', () => {
  const check = (job, ...flags) =>
    repository(`
  here: { runs-on: ${HERE}, steps: [${asks('gen')}] }
  there: { ${job}, steps: [${asks('gone')}] }`).json(['check', ...flags]);

  test.each([
    '{ group: windows-large }',
    '{ group: org/Win-Builders }',
    '{ group: linux-and-more, labels: [self-hosted, windows] }',
    '{ group: apple, labels: mac-mini }',
    '[self-hosted, darwin]',
    '[self-hosted, FreeBSD]',
    'win2022',
    'ubuntu-24.04-s390x',
    "'windows-${{ vars.SIZE }}'",
    `"\${{ github.repository == 'linux/x' && 'macos-large' || 'macos-15' }}"`,
  ])('runs-on: %s is another machine', async (runsOn) => {
    expect(brief(await check(`runs-on: ${runsOn}`))).toEqual(['gen ok ci.yml:3']);
  });

  test.each(['{ group: build-machines }', '{ group: windows-or-not, labels: linux }', 'twin-farm', "'${{ vars.R }}'"])(
    'runs-on: %s may be this one',
    async (runsOn) => {
      expect((await check(`runs-on: ${runsOn}`)).status).toBe(1);
    },
  );

  test.each([
    ['node:20', 'node:20'],
    ['{ image: alpine }', 'alpine'],
    ["'${{ vars.IMAGE }}'", '${{ vars.IMAGE }}'],
  ])('what is asked of container: %s is skipped', async (container, image) => {
    expect(await check(`runs-on: ${HERE}, container: ${container}`)).toMatchObject({
      status: 0,
      results: [{}, { status: 'skipped', message: `Its job runs in the container ${image}, not on this machine.` }],
    });
  });

  test('an empty image is no container, and that combination is the one checked', async () => {
    const job = `runs-on: ${HERE}, strategy: { matrix: { image: [alpine, ''] } }, container: '\${{ matrix.image }}'`;
    expect(brief(await check(job))).toEqual(['gen ok ci.yml:3', 'gone missing ci.yml:4']);
  });

  test('a container job that is asked for by name is checked here, with a note', async () => {
    expect(await check(`runs-on: ${HERE}, container: alpine`, '--job', 'there')).toMatchObject({
      status: 1,
      notes: ['The job there runs in the container alpine. This machine stands in for it.'],
    });
  });
});
