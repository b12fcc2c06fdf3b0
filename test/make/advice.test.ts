import { spawnSync } from 'node:child_process';
import { describeIf, has, hasModernMake, testIf } from '../support/conditions';
import { BAD_C, build } from './builds';

const shellIsDash = spawnSync('/bin/sh', ['-c', '[[ a ]]']).status === 127;
const FAILS = { 'check.sh': '#!/bin/sh\nexit 1\n' };

describeIf(hasModernMake && shellIsDash)('what only bash has', () => {
  test.each([
    ['source ./env.sh && true', 'source'],
    ['source env.sh', 'source'],
    ['[[ -f Makefile ]]', '[['],
    ['if [[ -f Makefile ]]; then true; else exit 1; fi', '[['],
    ['pushd . && true', 'pushd'],
    ['set -o pipefail; true', 'pipefail'],
    ['diff <(true) <(true)', '<('],
    ['cat <<< a', '<<<'],
    ['[ a == a ]', '=='],
    ['x=a; echo $${x//a/b}', '${x//a/b}'],
  ])('%s', async (recipe, construct) => {
    const { failures } = await build(`a:\n\t${recipe}\n`, { files: { 'env.sh': '' } });
    const reason = `The recipe for "a" uses "${construct}", which bash has and /bin/sh does not.`;
    expect(failures).toMatchObject([
      { reason, kind: 'shell', missingTool: null, hint: expect.stringContaining('SHELL := bash') },
    ]);
  });

  test("in a script, it is the script's fault", async () => {
    const { failures, places } = await build('a:\n\tsh ci.sh\n', {
      files: { 'ci.sh': '#!/bin/bash\nset -o pipefail\n' },
    });
    expect([failures[0].hint, places]).toEqual(['Run it with bash, not with sh.', ['ci.sh:2', 'Makefile:2']]);
  });

  test('a plain syntax error is none', async () => {
    expect((await build('a:\n\techo (a)\n')).said).not.toContain('bash');
  });
});

describeIf(hasModernMake)('a program that could not be started', () => {
  test.each([
    ['{ "devDependencies": { "shoptest": "2" } }', 'It comes with the dependencies in package.json. Run: pnpm install'],
    ['{ "scripts": { "shoptest": "shoptest" } }', 'Install it, or add its folder to PATH.'],
    ['null', 'Install it, or add its folder to PATH.'],
  ])('beside the package.json %s', async (manifest, hint) => {
    const files = { 'package.json': manifest, 'pnpm-lock.yaml': '' };
    expect((await build('a:\n\tshoptest\n', { files })).failures).toMatchObject([{ hint }]);
  });

  test.each([
    [
      'LINT := $(shell command -v shoplint)\na:\n\t$(LINT) run ./...\n',
      '$(LINT) is empty: shoplint was not found',
      'Makefile:3',
    ],
    ['a:\n\t@$(PYTHON) ./gen.py\n', '$(PYTHON) is empty', 'Makefile:2'],
    ['a:\n\t$(SHOPCTL) images\n', '$(SHOPCTL) is empty', 'Makefile:2'],
    ['a:\n\t$(SHOP_NPM) install\n', '$(SHOP_NPM) is empty', 'Makefile:2'],
    ['a:\n\t$(SHOP_BIN)/lint run\n', '$(SHOP_BIN) is empty', 'Makefile:2'],
    ['a:\n\t$(SUDO) shoptool x\n', 'needs shoptool, which was not found', 'Makefile:2'],
    ['SHELL := $(shell command -v shopsh)\na:\n\ttrue; true\n', 'because SHELL is empty', 'Makefile:1'],
    ['SHELL := /no/sh\na:\n\ttrue; true\n', 'Write "SHELL := sh"', 'Makefile:1'],
    ['a:\n\t./crlf.sh\n', 'has Windows line endings', 'crlf.sh:1'],
    ['a:\n\t./old.py\n', 'needs the interpreter "/no/python2"', 'Makefile:2'],
    ['a:\n\t./inner.sh\n', 'needs shoptool', 'inner.sh:2'],
    ['a:\n\t./lib\n', './lib, which is a folder', 'Makefile:2'],
    ['a:\n\t$(MAKE) -C lib\n', 'Run: chmod +x lib/gen.sh', 'lib/Makefile:2'],
    ['a:\n\tshoplocal\n', 'Call it as node_modules/.bin/shoplocal', 'Makefile:2'],
  ])('%j', async (Makefile, says, place) => {
    const files = {
      'gen.py': '',
      'crlf.sh': '#!/bin/sh\r\n',
      'old.py': '#!/no/python2\n',
      'inner.sh': '#!/bin/sh\nshoptool\n',
      'lib/Makefile': 'gen:\n\t./gen.sh\n',
      'lib/gen.sh': '',
      'node_modules/.bin/shoplocal': '#!/bin/sh\n',
    };
    const { said, places } = await build(Makefile, { files });
    expect([said, places[0]]).toEqual([expect.stringContaining(says), place]);
  });

  test('a folder of its name on PATH is not to be made executable', async () => {
    const { said } = await build('export PATH := .:$(PATH)\na:\n\tshoptool\n', { files: { 'shoptool/x': '' } });
    // Later makes pass over the folder.
    expect(said).toMatch(/found the folder shoptool\/ on PATH|needs shoptool/);
    expect(said).not.toContain('chmod');
  });
});

describeIf(hasModernMake)('an empty submodule', () => {
  const inRepository = (Makefile, files) =>
    build(Makefile, {
      files: { '.gitmodules': '[submodule "kit"]\n\tpath = vendor/kit\n', ...files },
      setup: 'mkdir -p vendor/kit',
    });

  test.each([
    'include vendor/kit/rules.mk\n',
    'a: vendor/kit/kit.c\n',
    'a:\n\t$(MAKE) -C vendor/kit\n',
    'a:\n\tvendor/kit/bin/run\n',
    'a:\n\tcd vendor/kit && ./configure\n',
  ])('%j', async (Makefile) => {
    const { failures, places } = await inRepository(Makefile);
    expect([failures[0].hint, places[0]]).toEqual([
      expect.stringContaining('The submodule vendor/kit is empty'),
      expect.stringMatching(/^Makefile:/),
    ]);
  });

  testIf(has('cc'))('is behind a missing header, and not behind a slip', async () => {
    const compile = (source) => inRepository('a:\n\t$(CC) -Ivendor/kit/include a.c\n', { 'a.c': source });
    expect((await compile('#include "kit.h"\n')).said).toContain('submodule');
    expect((await compile(BAD_C)).said).not.toContain('submodule');
  });
});

describeIf(hasModernMake)('a recipe that says little', () => {
  test.each([
    ['test -z "$$(ls -a)"', '`ls -a` printed something, and the recipe wants it to print nothing'],
    ['@grep -q needle check.sh', '`grep -q needle check.sh` found no match'],
    ['! grep -n exit check.sh', '`grep -n exit check.sh` found a match, and the recipe wants none'],
    ['test -f out/app', 'there is no file at out/app, and the recipe wants one'],
    ['@test -n "$(SHOP_TAG)"', 'SHOP_TAG is empty, and the recipe wants it set'],
    ['@command -v shoptool >/dev/null', 'the recipe checks for shoptool, which was not found'],
    ['cmp -s Makefile check.sh', 'Makefile and check.sh are not the same'],
    ['./check.sh', '`./check.sh` exited with 1, and printed nothing'],
    ['@false || { echo "Run the formatter on:"; echo a.go; exit 1; }', 'Run the formatter on: a.go'],
    ['@echo Testing; ./check.sh; exit $$?', null],
    ['@true && false', null],
    ['@exit 3', null],
  ])('%s', async (recipe, reason) => {
    const { failures, outputs } = await build(`a:\n\t${recipe}\n`, { files: FAILS });
    expect([failures[0].reason, outputs.reason]).toEqual([reason, reason ?? '']);
  });

  test('the line is the one that failed, although make miscounts after a continued one', async () => {
    const { failures } = await build('a:\n\ttrue \\\n\t  x\n# note\n\n\ttest -d out\n\ttrue\n');
    expect(failures).toMatchObject([{ line: 6, reason: expect.stringContaining('no folder at out') }]);
  });
});

describeIf(hasModernMake)('what the failed recipe did not do is not blamed', () => {
  test.each([
    ['X := $(shell shopdocker ps)\na:\n\t@./check.sh\n', 'shopdocker'],
    ['X := $(shell shopdocker ps)\na:\n\t@sh -c "exit 127"\n', 'shopdocker'],
    ['X := $(shell shopdocker ps | wc -l)\na:\n\t@./check.sh\n', 'shopdocker'],
    ['X := $(shell cat VERSION)\na:\n\t@./check.sh\n', 'VERSION'],
    ['a:\n\t-@cat VERSION\n\t@./check.sh\n', 'VERSION'],
    ['a:\n\t@echo "helper: signal: killed"; exit 1\n', 'memory'],
    ['a:\n\t@echo Killed; echo "1 of 2 is bad"; exit 1\n', 'memory'],
    ['cart.o: cart.h\n', 'Did you mean'],
  ])('%j', async (Makefile, never) => {
    const { said, failures } = await build(Makefile, { files: FAILS });
    expect([failures.length, said]).toEqual([1, expect.not.stringContaining(never)]);
  });

  testIf(has('timeout'))("the recipe's own timeout is no lack of memory", async () => {
    const { said } = await build('a:\n\ttimeout -s KILL 0.1 sleep 60\n');
    expect([said.includes('ran out of the time'), said.includes('memory')]).toEqual([true, false]);
  });
});

describeIf(hasModernMake)("make's own ways", () => {
  test.each([
    ['a:\n\tcd sub\n\tcat data\n', '"cd sub" has no effect on the next'],
    ['a:\n\tif true; then\n\t  true\n\tfi\n', 'over several lines'],
    ['-include a.d\na.o:\n', 'a.d is left from an earlier build'],
  ])('%j', async (Makefile, says) => {
    const { said } = await build(Makefile, { files: { 'sub/data': '', 'a.d': 'a.o: old.h\n' } });
    expect(said).toContain(says);
  });

  testIf(has('bmake'))('a BSD make under -j', async () => {
    const { said } = await build('a:\n\tcd sub && bmake\n', { files: { 'sub/Makefile': 'a:\n' }, args: '-j2' });
    expect(said).toContain('put "MAKEFLAGS=" before it');
  });

  testIf(has('autoreconf'))("stale autotools' files", async () => {
    const { failures, places } = await build(null, {
      files: {
        'configure.ac': 'AC_INIT([shop],[1])\nAM_INIT_AUTOMAKE([foreign])\nAC_CONFIG_FILES([Makefile])\nAC_OUTPUT\n',
        'Makefile.am': '',
      },
      setup: `autoreconf -i && perl -pi -e "s/am__api_version=.*/am__api_version=1.0/" configure && ./configure && touch -t 200001010000 aclocal.m4`,
    });
    expect([failures, places[0]]).toMatchObject([
      [{ kind: 'configure', missingTool: 'aclocal-1.0', hint: expect.stringContaining('autoreconf') }],
      'configure.ac',
    ]);
  });
});

describeIf(hasModernMake)("a build that needs the runner's cache variables", () => {
  const Makefile =
    'a:\n\t@test -n "$$ACTIONS_RESULTS_URL" || { echo "cache: error: ACTIONS_RESULTS_URL not found"; exit 2; }\n';

  test('is told of pass-env', async () => {
    expect((await build(Makefile)).failures[0].hint).toContain('"pass-env: ACTIONS_*"');
  });

  test('passes with it', async () => {
    expect((await build(Makefile, { inputs: { 'pass-env': 'ACTIONS_*' } })).status).toBe(0);
  });
});
