import { describeIf, has, hasModernMake, testIf } from '../support/conditions';
import { BAD_C, build, hasPytest, inFolder, PYTEST_FILES } from './builds';

const PYTEST = 'python3 -m pytest -q';

async function expectWarning(Makefile, options, says, place) {
  const { status, json, places, errors } = await build(Makefile, options);
  expect([status, errors, json.warnings, places[0]]).toEqual([0, [], [expect.stringMatching(says)], place]);
}

async function expectNone(Makefile, options) {
  const { status, json, commands } = await build(Makefile, options);
  expect([status, json.warnings, commands]).toEqual([0, [], []]);
}

describeIf(hasPytest)('a failed test in a build that passes', () => {
  const files = { ...PYTEST_FILES, 'all.sh': `#!/bin/sh\n${PYTEST}\necho done\n` };

  test.each([
    [`a:\n\t${PYTEST} | tee log\n`, /test_total.*Makefile:2 loses its status in a pipe/],
    [`T = ${PYTEST}\na:\n\t@$(MAKE) -s b\nb:\n\t@$(T) 2>&1 | tee log\n`, /Makefile:5 loses/],
    [`a:\n\t${PYTEST}; rm -f log\n`, /goes on after it/],
    [`.ONESHELL:\na:\n\t${PYTEST}\n\techo done\n`, /goes on after it/],
    ['a:\n\t./all.sh\n', /runs a script that does not pass/],
  ])('%j', (Makefile, says) => expectWarning(Makefile, { files }, says, 'tests/test_cart.py:5'));

  test('one that is meant to fail gets none', () => expectNone(`a:\n\t! ${PYTEST}\n\tls | wc -l\n`, { files }));

  test('a passing suite that prints errors gets none', () => {
    const noisy = `import subprocess, sys
def test_errors():
    print("a.c:1:1: error: expected")
    subprocess.run("shoptool", shell=True)
    subprocess.run([sys.executable, "-c", "import shopkit"])
`;
    return expectNone(`a:\n\t${PYTEST} -s 2>&1 | tee log\n`, { files: { 'test_a.py': noisy, 'a.c': 'int a;\n' } });
  });
});

describeIf(hasModernMake && has('cc'))('an error in a build that passes', () => {
  const files = { 'a.c': BAD_C, 'b.c': '', ...inFolder('x', { Makefile: 'a:\n', 'a.c': BAD_C }), 'y/Makefile': 'a:\n' };

  test.each([
    ['for f in a.c b.c; do $(CC) -c $$f; done', /prise.*a loop has the status of its last turn/, 'a.c:2'],
    ['$(foreach f,a.c b.c,$(CC) -c $(f);)', /prise.*a loop/, 'a.c:2'],
    ['find a.c -exec $(CC) -c {} \\;', /prise.*find -exec/, 'a.c:2'],
    ['$(CC) -c a.c 2>&1 | tee log', /prise.*pipe/, 'a.c:2'],
    ['@for f in a b; do shoptool $$f; echo $$f; done', /shoptool: command not found/, 'Makefile:2'],
    ['@for f in gone b.c; do cp $$f copy; done', /cp: .*gone/, 'Makefile:2'],
    ['test -z "$$(shopfmt -l .)"', /shopfmt: command not found/, 'Makefile:2'],
    ['$(SHOPLINT) --fix', /\$\(SHOPLINT\) is empty/, 'Makefile:2'],
  ])('%s', (recipe, says, place) => expectWarning(`all:\n\t${recipe}\n`, { files }, says, place));

  const LOOP = 'all:\n\tfor d in x y; do (cd $$d && $(MAKE)); done\n';

  test('a sub-make in a loop', () =>
    expectWarning(LOOP, { files: { ...files, 'a.c': 'int a;\nint b;\n' } }, /prise.*a loop/, 'x/a.c:2'));

  // On a busy machine, it cannot be told whether the error came before or after "Entering directory".
  test('a file with the same name and line in another folder is not blamed', () =>
    expectWarning(LOOP, { files }, /prise.*a loop/, expect.stringMatching(/^(?:x\/a\.c:2)?$/)));

  test.each([
    '! $(CC) -c a.c',
    'if $(CC) -c a.c; then exit 1; fi',
    '$(CC) -c a.c || true',
    '$(CC) -c a.c; test $$? != 0',
    'shoptool --version || echo "going without"',
    'rm gone; echo clean',
  ])('%s is expected', (recipe) => expectNone(`all:\n\t${recipe}\n`, { files }));

  testIf(has('python3'))('a traceback counts only if it ended its script', async () => {
    const Makefile = 'a:\n\t@for t in a.py b.py; do python3 $$t; done\n';
    const scripts = (first) => ({ files: { 'a.py': first, 'b.py': 'print("OK")\n' } });
    await expectWarning(Makefile, scripts('assert 1 == 2\n'), /AssertionError/, 'a.py:1');
    await expectNone(
      Makefile,
      scripts('import traceback\ntry:\n    1/0\nexcept Exception:\n    traceback.print_exc()\n'),
    );
  });
});

describeIf(hasModernMake)('a target that has the name of a folder', () => {
  const files = { 'test/x': '', 'lib/x': '', 'build/x': '' };

  test.each([
    ['test:\n\tfalse\n', '', /took the folder test\/ for its result. Add ".PHONY: test"/, 'Makefile:1'],
    ['test:\n\tfalse\n', '-s', /PHONY: test/, 'Makefile:1'],
    ['all: test\n\t@true\ntest:\n\tfalse\n', '', /PHONY: test/, 'Makefile:3'],
    ['lib:\n\t$(MAKE) -C lib\n', '', /PHONY: lib/, 'Makefile:1'],
    ['all:\n\t@true\n', 'test', /and no recipe/, ''],
  ])('%j %s', (Makefile, args, says, place) => expectWarning(Makefile, { files, args }, says, place));

  test.each([
    ['.PHONY: test\ntest:\n\t@true\n', ''],
    ['P = test\n.PHONY: $(P)\ntest:\n\t@true\n', ''],
    ['test:\n\t@true\n', '-B'],
    ['all:\n\t@true\ntest:\n\tfalse\n', ''],
    ['build:\n\tmkdir -p build\n', ''],
  ])('%j %s is in order', (Makefile, args) => expectNone(Makefile, { files, args }));
});
