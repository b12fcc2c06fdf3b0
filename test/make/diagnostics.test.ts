import { describeIf, has, hasModernMake, testIf } from '../support/conditions';
import { runAction } from '../support/runner';
import { Sandbox } from '../support/sandbox';

const GOOD = 'int main(void) {\n  return 0;\n}\n';
const BAD = 'int main(void) {\n  return missing;\n}\n';
const WARNS = 'int main(void) {\n  int unused;\n}\n';
const places = ({ diagnostics }) => diagnostics.map(({ severity, file, line }) => `${severity} ${file}:${line}`);

for (const compiler of ['gcc', 'clang']) {
  describeIf(hasModernMake && has(compiler))(compiler, () => {
    // Through a file, because clang writes a line in pieces, and two at once would garble each other's.
    const compile = `all:\n\t${compiler} -Wall -fdiagnostics-color=always -c util.c 2>log; s=$$?; cat log >&2; exit $$s\n`;
    const tree = (Makefile) =>
      new Sandbox({
        Makefile,
        'util.c': GOOD,
        'a/Makefile': compile,
        'a/util.c': WARNS,
        'b/Makefile': compile,
        'b/util.c': BAD,
      });

    test.each([[[]], [['-j2']], [['-s']], [['-sj2']], [['-j2', '-Otarget']]])(
      'files of one name are told apart with %j',
      async (flags) => {
        const box = tree('.PHONY: a b\nall: a b\na b:\n\t$(MAKE) -C $@\n');
        expect(places(await box.json(['make', ...flags]))).toEqual(['error b/util.c:2', 'warning a/util.c:2']);
      },
    );

    test('a recipe that changes folder by itself is followed', async () => {
      const box = tree(`all:\n\tfor d in b; do (cd $$d; ${compiler} -c util.c) || exit 1; done\n`);
      expect(places(await box.json(['make']))).toEqual(['error b/util.c:2']);
    });

    test("a header's warning is given once, and errors come first within the runner's limit", async () => {
      const box = new Sandbox({
        'src/Makefile': `all:\n\t${compiler} -c one.c two.c\n`,
        'src/both.h': '#warning careful\n',
        'src/one.c': '#include "both.h"\n',
        'src/two.c': `#include "both.h"\n${Array.from({ length: 15 }, (_, index) => `int v${index} = gone${index};\n`).join('')}`,
      });
      const { errors, warnings, summary } = await runAction(box, 'make-run', { 'working-directory': 'src' });
      expect(errors.map(({ file }) => file)).toEqual(Array(10).fill('src/two.c'));
      expect([errors[0], warnings]).toMatchObject([{ line: '2', col: '10' }, [{ file: 'src/both.h', line: '1' }]]);
      expect(summary).toMatch(/^### ❌ make failed: src\/two\.c:2: .*gone0.*\n\nKind of failure: compile\./);
    });

    testIf(process.platform === 'linux')("the linker's error is kept", async () => {
      const box = new Sandbox({
        Makefile: `all:\n\t${compiler} -gdwarf-4 main.c\n`,
        'main.c': 'int gone(void);\nint main(void) { return gone(); }\n',
      });
      expect((await box.json(['make'])).diagnostics).toMatchObject([
        { file: 'main.c', line: 2, message: expect.stringContaining('undefined reference to') },
      ]);
    });
  });
}

describeIf(hasModernMake)('other compilers, from their logs', () => {
  const SOURCE = 'one\n    let x = y;\nthree\n';
  const replay = (log, recipe = 'cat log; exit 1') =>
    new Sandbox({
      Makefile: `all:\n\t@${recipe}\n`,
      log,
      'src/a.c': SOURCE,
      'src/a.ts': SOURCE,
      'src/main.rs': SOURCE,
      'main.go': SOURCE,
      'cmd/main.go': SOURCE,
    }).json(['make']);

  test.each([
    ["src\\a.c(2,5): error C2065: 'y': undeclared identifier\r\n", 'src/a.c', 5, "C2065: 'y': undeclared identifier"],
    ["src/a.ts(2,13): error TS2304: Cannot find name 'y'.\n", 'src/a.ts', 13, "TS2304: Cannot find name 'y'."],
    [
      '\x1b[96msrc/a.ts\x1b[0m:\x1b[93m2\x1b[0m:\x1b[93m13\x1b[0m - \x1b[91merror\x1b[0m\x1b[90m TS2304: \x1b[0mNo.\n\n2     let x = y;\n',
      'src/a.ts',
      13,
      'TS2304: No.',
    ],
    [
      'error[E0425]: cannot find value `y`\n --> src/main.rs:2:13\n  |\n2 |     let x = y;\n\nerror: aborting due to 1 previous error\n',
      'src/main.rs',
      13,
      'E0425: cannot find value `y`',
    ],
    ['src/main.rs:2:13: error[E0425]: no `y`\n', 'src/main.rs', 13, 'E0425: no `y`'],
    ['/usr/bin/ld : src/a.c:2 : référence indéfinie vers « y »\n', 'src/a.c', null, 'référence indéfinie vers « y »'],
    ['# demo\n./main.go:2:13: undefined: y\n', 'main.go', 13, 'undefined: y'],
    ['src/a.c:2:13: Fehler: »y« nicht deklariert\n', 'src/a.c', 13, '»y« nicht deklariert'],
  ])('%j', async (log, file, column, message) => {
    expect((await replay(log)).diagnostics).toMatchObject([{ severity: 'error', file, line: 2, column, message }]);
  });

  test('a folder that is entered out of sight leaves two files that fit undecided', async () => {
    expect(places(await replay('./main.go:2:13: undefined: y\n', 'sh -c "cat log"; exit 1'))).toEqual([
      'error null:null',
    ]);
  });

  test("the failed recipe's cd decides between two files that both fit", async () => {
    expect(places(await replay('./main.go:2:13: undefined: y\n', 'cd $(D) && cat ../log && exit 1\nD = cmd'))).toEqual([
      'error cmd/main.go:2',
    ]);
  });

  test.each([
    'gone.c:2:1: error: no such file here\n',
    'src/a.c:99:1: error: past its end\n',
    'src/a.c:2:1: error: another line\n    2 | int other;\n',
    '/usr/include/stdio.h:2:1: error: not ours\n',
    'main.obj : error LNK2019: unresolved external symbol gone\n',
  ])('%j is pinned on no file', async (log) => {
    expect(places(await replay(log))).toEqual(['error null:null']);
  });
});
