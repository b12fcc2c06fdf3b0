import { describeUnix } from '../support/conditions';
import { onBareMachine, verdicts, workflow } from './bare-machine';

describeUnix('--job', () => {
  const files = workflow(`
  test:
    strategy: { matrix: { go: ['1.21', '1.22'] } }
    steps:
      - uses: actions/setup-go@v5
        with: { go-version: '\${{ matrix.go }}' }
      - run: go install example.com/mockgen@latest && mockgen && go test ./...
      - { run: gh release create, if: "startsWith(github.ref, 'refs/tags/')" }
  docs: { steps: [{ run: doxygen && own-indexer }] }
  built: { steps: [{ run: pip install . && own-indexer }] }
  greet: { steps: [{ run: echo hello }, { uses: some/greeter@v1 }] }`);
  const check = (tools, ...flags) => onBareMachine(files, tools).json(['check', '--job', ...flags]);

  test('requires the version that the job sets up, in any one combination', async () => {
    expect(verdicts(await check({ go: '1.22.3' }, 'test'))).toEqual(['go 1.22 test ok']);
    expect(await check({ go: '1.23.0' }, 'test')).toMatchObject({ status: 1, results: [{ status: 'wrong-version' }] });
    expect((await check({ go: '1.22.3' }, 'test', '--matrix', 'go=1.21')).status).toBe(1);
  });

  test('requires all that it uses, whatever that is for', async () => {
    expect(verdicts(await check({}, 'docs'))).toEqual(['doxygen other missing', 'own-indexer other missing']);
  });

  test('does not require an unknown command that the job may have installed', async () => {
    expect((await check({ python3: '3.12.0' }, 'built')).status).toBe(0);
  });

  test('never calls a job fine of which nothing was checked', async () => {
    const nothing = 'Nothing of the job greet was checked: its commands and actions (.github/workflows/ci.yml:12) show';
    const { status, error } = await check({}, 'greet');
    expect([status, error.message]).toEqual([2, expect.stringContaining(nothing)]);
    expect(error.message).toContain('What some/greeter may need is not known');

    const box = onBareMachine({ ...files, '.go-version': '1.22' }, { go: '1.22.3' });
    const { stdout } = await box.cli(['check', '--job', 'greet']);
    expect([stdout.includes(`! ${nothing}`), stdout.includes('is met')]).toEqual([true, false]);
    expect((await box.json(['check', '--job', 'greet'])).warnings).toEqual([expect.stringContaining(nothing)]);
  });
});

describeUnix('--target', () => {
  const files = {
    Makefile: 'app: parser\n\tgo build\nparser:\n\tbison x.y\ndocs:\n\tdoxygen\n',
    'go.mod': 'module x\n\ngo 1.22\n',
  };
  const check = (target) => onBareMachine(files, { make: '4.4', go: '1.21.0' }).json(['check', '--target', target]);

  test("requires what it and its prerequisites use, with the manifests' versions", async () => {
    expect(verdicts(await check('app')).sort()).toEqual([
      'bison build missing',
      'go >=1.22 build wrong-version',
      'make build ok',
    ]);
  });

  test('requires nothing else, and all of its own whatever that is for', async () => {
    expect(verdicts(await check('docs'))).toEqual(['make build ok', 'doxygen other missing']);
  });

  test('that does not exist is bad input', async () => {
    expect(await check('doc')).toMatchObject({ status: 2, error: { message: expect.stringContaining('"docs"') } });
  });
});

describeUnix('a tool that is asked for in two places', () => {
  test('is one row, led by its worst result, and still two results', async () => {
    const box = onBareMachine(
      { 'ci-tools.yml': 'tools: go >=1.20\nversion-files: auto', '.go-version': '1.22' },
      { go: '1.21.0' },
    );
    const { stdout } = await box.cli(['check']);
    expect(stdout.match(/^[✔✖] .*/gm)).toEqual([
      '✖ go  1.21.0  1.22  .go-version:1',
      '✖ 1 of 1 requirement is not met.',
    ]);
    expect(stdout).toContain('    Also asked for in ci-tools.yml:1 (>=1.20, met).\n');
    expect(verdicts(await box.json(['check']))).toEqual(['go >=1.20 ok', 'go 1.22 wrong-version']);
  });

  test("is one row under a version file's name for it too", async () => {
    const files = { 'ci-tools.yml': 'tools: python3\nversion-files: auto', '.python-version': '3.12' };
    const { stdout } = await onBareMachine(files, { python3: '3.12.1' }).cli(['check']);
    expect(stdout.match(/^✔ .*/gm)).toEqual(['✔ python  3.12.1  3.12  .python-version:1', '✔ The requirement is met.']);
  });
});
