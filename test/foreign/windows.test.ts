import fs from 'node:fs';
import path from 'node:path';
import { describeIf, isWindows, testIf } from '../support/conditions';
import { runAction } from '../support/runner';
import { CLI, ROOT, Sandbox } from '../support/sandbox';
import { serve, sha256 } from '../support/server';

// On Windows these run natively. Elsewhere they need Wine and a Windows Node, which .ci/run installs.
const WINE_NODE = process.env.CI_TOOLS_TEST_WINDOWS_NODE;
const windowsPath = (file) => (isWindows ? file : `Z:${file.replaceAll('/', '\\')}`);
const NODE = windowsPath(WINE_NODE ?? process.execPath);

/** Runs a script on the Windows Node, with "my tools" first on PATH. */
async function onWindows(box, script, args = [], { env = {} } = {}) {
  const tools = box.path('my tools');
  if (isWindows) return box.run(NODE, [script, ...args], { env: { ...env, PATH: `${tools};${box.env.PATH}` } });
  const variables = Object.entries(env).map(([name, value]) => [
    name,
    value.startsWith('/') ? windowsPath(value) : value,
  ]);
  // Wine's Node cannot write to a Unix pipe, so its output goes through files.
  const { status } = await box.run(
    'sh',
    ['-c', 'exec wine "$@" </dev/null >../out 2>../err', 'sh', WINE_NODE, windowsPath(script), ...args],
    {
      env: {
        ...Object.fromEntries(variables),
        CI_TOOLS_CACHE: windowsPath(box.cache),
        WINEPATH: windowsPath(tools),
        WINEDEBUG: '-all',
        LC_ALL: 'C.UTF-8',
      },
    },
  );
  return { status, stdout: box.read('../out'), stderr: box.read('../err') };
}

async function json(box, command, ...args) {
  const { status, stdout, stderr } = await onWindows(box, CLI, [command, '--json', ...args]);
  return { ...JSON.parse(stdout), status, stderr };
}

/** A .cmd file that hands its arguments to a script, as npm's shims do. */
function shim(box, name, source) {
  box.write(`my tools/${name}.js`, source);
  box.write(`my tools/${name}.cmd`, `@"${NODE}" "%~dp0${name}.js" %*\r\n@exit /b %errorlevel%\r\n`);
}

const AWKWARD = ['a b', '100%', '%PATH%', 'a&b', 'a^b', 'say "hi"', '"&echo pwned&"', 'a|b>c', '!x!', 'C:\\a b\\', ''];

describeIf(isWindows || WINE_NODE)('on a real Windows Node', () => {
  test('the platform, from the action', async () => {
    const box = new Sandbox({ 'ci-tools.yml': 'set-env: { windows: { CC: cl }, unix: { CC: cc } }' });
    const start = (main, options) => onWindows(box, main, [], options);
    const { status, outputs, env } = await runAction(box, 'setup-platform', { supported: 'windows' }, { start });
    expect({ status, outputs, env }).toMatchObject({
      status: 0,
      env: { CC: 'cl' },
      outputs: { os: 'windows', 'exe-suffix': '.exe', libc: '', 'os-version': expect.stringMatching(/^\d+$/) },
    });
  });

  testIf(!isWindows)(
    "jest's patterns find the same tests as here",
    async () => {
      const box = new Sandbox();
      const jest = fs.realpathSync(path.join(ROOT, 'node_modules/jest/bin/jest.js'));
      const names = (listing) => listing.match(/[\w-]+\.test\.ts/g)?.sort();
      const here = await box.run(process.execPath, [jest, '--listTests'], { cwd: ROOT });
      const args = ['--listTests', '--projects', windowsPath(ROOT)];
      const env = {
        NAPI_RS_NATIVE_LIBRARY_PATH: path.join(__dirname, 'plain-resolver.cjs'),
        SKIP_UNRS_RESOLVER_FALLBACK: '1',
      };
      const there = await onWindows(box, jest, args, { env });
      expect(names(here.stdout)).toContain('windows.test.ts');
      expect(names(there.stdout) ?? there.stderr).toEqual(names(here.stdout));
    },
    300_000,
  );

  // It writes to the registry, which under Wine is the tests' own.
  testIf(!isWindows)(
    "choco's 3010 is success, and the folder that it registered is added for later steps",
    async () => {
      const box = new Sandbox({
        'ci-tools.yml': 'tools:\n  gen: { version: ">=1.4", packages: gen }\n',
        'Program Files/Gen/gen.cmd': '@echo gen 1.4.2\r\n',
      });
      const folder = windowsPath(box.path('Program Files/Gen'));
      const register = `@reg add HKCU\\Environment /v Path /t REG_EXPAND_SZ /d "${folder}" /f`;
      box.write('my tools/choco.cmd', `${register}\r\n@exit /b 3010\r\n`);
      const start = (main, options) => onWindows(box, main, [], options);
      const { status, json, paths } = await runAction(box, 'require-tools', { install: 'system' }, { start });
      box.write('forget.js', "require('child_process').execSync('reg delete HKCU\\\\Environment /v Path /f');");
      await onWindows(box, box.path('forget.js'));
      expect({ status, json, paths }).toMatchObject({
        status: 0,
        json: { installs: [{ ok: true }], results: [{ status: 'ok', version: '1.4.2' }] },
        paths: [folder],
      });
    },
  );

  test('PATHEXT finds a .cmd tool in a folder with spaces, and not a bare script or the current directory', async () => {
    const box = new Sandbox({
      'my tools/gen': '#!/bin/sh\n',
      'my tools/gen.cmd': '@echo gen 1.4.2\r\n',
      'my tools/unixy': '#!/bin/sh\n',
      'local.cmd': '@echo 1.0\r\n',
    });
    const { results } = await json(box, 'check', 'gen>=1.4', 'unixy', 'local', './local>=1', `"${NODE}" >=20`);
    expect(results.map(({ status }) => status)).toEqual(['ok', 'missing', 'missing', 'ok', 'ok']);
    expect(results[0]).toMatchObject({ version: '1.4.2', path: windowsPath(box.path('my tools/gen.cmd')) });
  });

  test('arguments reach a .cmd tool as they were given', async () => {
    const box = new Sandbox();
    shim(
      box,
      'show',
      'require("fs").writeFileSync("args.json", JSON.stringify(process.argv.slice(2))); process.exit(7)',
    );
    const { status } = await onWindows(box, CLI, ['exec', '--', 'show', ...AWKWARD]);
    expect([status, JSON.parse(box.read('args.json'))]).toEqual([7, AWKWARD]);
  });

  test('a probe that hangs is a timeout', async () => {
    const box = new Sandbox();
    shim(box, 'gen', 'setTimeout(() => {}, 20_000)');
    expect((await json(box, 'check', '--timeout', '2s', 'gen>=1')).results).toMatchObject([
      { status: 'broken', cause: 'timeout' },
    ]);
  });

  test('a pinned download is installed and found', async () => {
    const script = '@echo gen 1.4\r\n';
    const { url } = await serve({ 'gen.cmd': script });
    const box = new Sandbox({
      'ci-tools.yml': `tools: { gen: { version: "1.4", download: { version: 1.4, windows: { url: "${url('gen.cmd')}", sha256: "${sha256(script)}" } } } }`,
    });
    expect(await json(box, 'check', '--install', 'download')).toMatchObject({
      status: 0,
      results: [{ version: '1.4' }],
    });
  });

  describe('make-run, through a stand-in make', () => {
    const STAND_IN = `const args = process.argv.slice(2);
      if (args[0] === '--version') return console.log('GNU Make 4.4.1');
      require('fs').writeFileSync('args.json', JSON.stringify(args));
      if (args[0] === 'slow') return setTimeout(() => {}, 20_000);
      console.error('src\\\\a.c(1,5): error C2065: undeclared');
      console.error('mingw32-make: *** [Makefile:2: all] Error 3');
      process.exitCode = 2;`;
    const project = () => {
      const box = new Sandbox({ Makefile: 'all:\n\tcl src\\a.c\n', 'src/a.c': 'int x = y;\n' });
      shim(box, 'make', STAND_IN);
      return box;
    };

    test('a failure is explained, with paths that GitHub understands', async () => {
      const box = project();
      const start = (main, options) => onWindows(box, main, [], options);
      const { outputs, errors } = await runAction(
        box,
        'make-run',
        { targets: 'all', variables: 'A=50% & "b" ^c' },
        { start },
      );
      expect(outputs).toMatchObject({
        outcome: 'failed',
        'exit-code': '2',
        'failed-target': 'all',
        'recipe-exit-code': '3',
      });
      expect(errors.map(({ file }) => file)).toEqual(['src/a.c', 'Makefile']);
      expect(JSON.parse(fs.readFileSync(path.join(box.dir, 'args.json'), 'utf8'))).toEqual(['all', 'A=50% & "b" ^c']);
    });

    test('a log is explained from a pipe', async () => {
      const box = new Sandbox();
      const feed = box.write(
        'feed.js',
        `const options = { input: 'a.c(1,5): error C2065: undeclared\\r\\n', stdio: ['pipe', 'inherit', 'inherit'] };
        require('child_process').spawnSync(process.execPath, [process.argv[2], 'explain', '--json'], options);`,
      );
      const { stdout } = await onWindows(box, feed, [windowsPath(CLI)]);
      expect(JSON.parse(stdout).reason).toMatch(/^a\.c:1: .*undeclared/);
    });

    test('a timeout ends it', async () => {
      expect(await json(project(), 'make', '--timeout', '3s', 'slow')).toMatchObject({
        status: 124,
        outcome: 'timeout',
      });
    });
  });
});
