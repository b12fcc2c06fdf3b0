import { describeUnix } from '../support/conditions';
import { runAction } from '../support/runner';
import { onBareMachine, verdicts, workflow } from './bare-machine';

const MAKEFILE = { Makefile: 'all:\n\tbison x.y\nlint:\n\tshellcheck x.sh\ndocs:\n\tdoxygen\n' };
const MAKE = { make: '4.4' };
const lastLine = ({ stdout }) => stdout.trimEnd().split('\n').at(-1);

describeUnix('a check where nothing is declared', () => {
  test('fails on what the build needs, groups the rest, and gives each need its source', async () => {
    const box = onBareMachine(MAKEFILE, MAKE);
    const answer = await box.json(['check']);
    expect([answer.status, answer.ok, ...verdicts(answer)]).toEqual([
      1,
      false,
      'make build ok',
      'bison build missing',
      'shellcheck test missing optional',
      'doxygen other missing optional',
    ]);
    expect(answer.results.map(({ source }) => source)).toEqual([1, 2, 4, 6].map((line) => `Makefile:${line}`));
    const lines = (await box.cli(['check'])).stdout.split('\n').filter((line) => /^\S/.test(line));
    expect(lines.slice(0, 7)).toEqual([
      'To build',
      '✔ make   4.4      Makefile:1',
      '✖ bison  missing  Makefile:2',
      'To test and lint',
      '! shellcheck  missing  Makefile:4',
      'For other work (releases, docs), this machine lacks doxygen.',
      '✖ 1 of 2 requirements for building is not met. For tests, 1 is not met.',
    ]);
  });

  test('passes without what only tests and docs need', async () => {
    expect(await onBareMachine(MAKEFILE, { ...MAKE, bison: '3.8' }).json(['check'])).toMatchObject({ status: 0 });
  });

  test.each([
    ['a version file', { '.terraform-version': '1.9' }, []],
    ['--allow-empty', {}, ['--allow-empty']],
    ['a setup-platform step', workflow(' { a: { steps: [{ uses: org/setup-platform@v1 }] } }'), []],
  ])('only warns where it passes on %s, and ends with how much is unmet', async (_, files, flags) => {
    const box = onBareMachine({ ...MAKEFILE, ...files }, { ...MAKE, terraform: 'v1.9.0' });
    const result = await box.cli(['check', ...flags]);
    expect([result.status, lastLine(result)]).toEqual([
      0,
      '! Only a warning: 3 discovered needs are not met (1 build, 1 test, 1 other).',
    ]);
    expect((await box.json(['check', ...flags, '--install'])).installs).toEqual([]);
    expect((await box.cli(['check', ...flags, '--discover'])).status).toBe(1);
  });

  test('gives no advice that would not work', async () => {
    const box = onBareMachine({ Makefile: 'all:\n\tmakr x\nlint:\n\tgolangci-lint run\n' }, MAKE);
    const hints = async (...flags) => (await box.json(['check', ...flags])).results.map(({ hint }) => hint).join('\n');
    expect(await hints('--allow-empty')).toContain('Add --discover --install');
    expect(await hints()).toContain('Add --install');
    expect(await hints('--target', 'all')).toBe('\nInstall it, or add its folder to PATH.');
  });

  test('warns of the version that CI uses, while the floor decides', async () => {
    const files = {
      'go.mod': 'module x\n\ngo 1.21\n',
      ...workflow(' { test: { steps: [{ uses: actions/setup-go@v5, with: { go-version: "1.22" } }] } }'),
    };
    expect(await onBareMachine(files, { go: '1.23.4' }).json(['check'])).toMatchObject({
      status: 0,
      results: [{ name: 'go', source: 'go.mod:3', need: 'build' }],
      warnings: ['CI uses Go 1.22; this is 1.23 (.github/workflows/ci.yml:2).'],
    });
    expect((await onBareMachine(files, { go: '1.22.1' }).json(['check'])).warnings).toEqual([]);
    expect((await onBareMachine(files, { go: '1.20.1' }).json(['check'])).status).toBe(1);
  });

  test('says what it looked at when it finds nothing', async () => {
    const { status, error } = await onBareMachine({ 'CMakeLists.txt.md': '' }).json(['check']);
    expect([status, error.message]).toEqual([
      2,
      expect.stringMatching(/Looked for ci-tools\.yml, .*Makefiles.* workflows/),
    ]);
  });

  test('takes a file that does not parse for a note', async () => {
    const box = onBareMachine(
      { Makefile: 'all:\n', 'Cargo.toml': '[', ...workflow(' [') },
      { ...MAKE, rustc: '1.80.0', cargo: '1.80.0', cc: '12.0' },
    );
    const { status, notes, warnings } = await box.json(['check']);
    expect([status, notes, warnings]).toEqual([
      0,
      [expect.stringContaining('Cargo.toml')],
      [expect.stringContaining('ci.yml')],
    ]);
  });
});

describeUnix('discovery', () => {
  const step = (inputs) => workflow(` { a: { steps: [{ uses: org/require-tools@v1, with: { ${inputs} } }] } }`);
  const findsBison = ({ results }) => results?.some(({ name }) => name === 'bison') ?? false;

  test.each([
    ['a config', { 'ci-tools.yml': 'tools: make' }, [], false],
    ['a require-tools step', step('tools: make'), [], false],
    ['named tools', {}, ['make'], false],
    ['--no-discover', {}, ['--no-discover'], false],
    ['a config and --discover', { 'ci-tools.yml': 'tools: make' }, ['--discover'], true],
    ['named tools and --discover', {}, ['make', '--discover'], true],
    ['the key in the config', { 'ci-tools.yml': 'discover: true' }, [], true],
    ['the key and --no-discover', { 'ci-tools.yml': 'tools: make\ndiscover: true' }, ['--no-discover'], false],
    ["a step's input", step('discover: true'), [], true],
  ])('with %s', async (_, files, flags, expected) => {
    expect(findsBison(await onBareMachine({ ...MAKEFILE, ...files }, MAKE).json(['check', ...flags]))).toBe(expected);
  });

  test('leaves it to the config whether a tool is needed', async () => {
    const box = onBareMachine({ ...MAKEFILE, 'ci-tools.yml': 'discover: true\noptional-tools: bison' }, MAKE);
    expect((await box.json(['check'])).status).toBe(0);
  });

  test('is never done by the action unasked', async () => {
    const box = onBareMachine({ ...MAKEFILE, '.terraform-version': '1.9' }, { ...MAKE, terraform: 'v1.9.0' });
    expect((await runAction(box, 'require-tools')).json.results).toHaveLength(1);
    const asked = await runAction(box, 'require-tools', { discover: true });
    expect([asked.status, asked.outputs.missing, asked.errors.length, asked.warnings.length]).toEqual([
      1,
      'bison',
      1,
      1,
    ]);
    expect(asked.summary).toContain('#### To test and lint\n');
  });

  test('takes only true or false in the config', async () => {
    expect((await onBareMachine({ 'ci-tools.yml': 'discover: auto' }).json(['check'])).error.message).toBe(
      'ci-tools.yml:1: "discover" must be true or false, but is "auto".',
    );
  });
});
