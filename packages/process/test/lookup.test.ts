import { fakeMachine } from '../../../test/support/fake-machine';
import { findOnPath, findProgram, getVariable, prependPath } from '../src';
import { invocationOf } from '../src/command-line';

describe('on Unix', () => {
  const machine = fakeMachine({
    env: { PATH: '/a:/b:/c:/d e::/f' },
    files: {
      '/a/tool/inside': '',
      '/b/tool': { content: '', executable: false },
      '/c/tool': { link: '/gone' },
      '/d e/tool': '',
      '/f/tool': '',
      '/project/local': '',
    },
  });

  test('what cannot run is passed over, and remembered', () => {
    expect([...findOnPath(machine, 'tool')].map(({ problem }) => problem)).toEqual([
      'directory',
      'not-executable',
      'dangling-link',
      null,
      null,
    ]);
    expect(findProgram(machine, 'tool')).toBe('/d e/tool');
  });

  test('an empty entry is the current directory', () => {
    expect(findProgram(machine, 'local')).toBe('/project/local');
  });

  test('a path is not looked for on PATH', () => {
    expect(findProgram(machine, './tool')).toBeNull();
  });
});

describe('on Windows', () => {
  const machine = fakeMachine({
    platform: 'win32',
    env: { Path: '"C:\\a;b";;C:\\Program Files\\nodejs;C:\\U\\WindowsApps', PathExt: '.EXE;.CMD' },
    files: {
      'C:\\a;b\\odd.exe': '',
      'C:\\Program Files\\nodejs\\npm': '#!/bin/sh',
      'C:\\Program Files\\nodejs\\npm.cmd': '',
      'C:\\Program Files\\nodejs\\both.cmd': '',
      'C:\\Program Files\\nodejs\\both.exe': '',
      'C:\\Program Files\\nodejs\\python3.11.exe': '',
      'C:\\U\\WindowsApps\\winget.exe': { alias: true },
      'C:\\U\\WindowsApps\\App_8we\\deep.exe': { alias: true },
      'C:\\a;b\\linked.exe': { link: 'C:\\Program Files\\WindowsApps\\App_1.0\\linked.exe' },
      'C:\\work\\local.exe': '',
    },
  });

  test.each([
    ['odd', 'C:\\a;b\\odd.exe'],
    ['npm', 'C:\\Program Files\\nodejs\\npm.cmd'],
    ['both', 'C:\\Program Files\\nodejs\\both.exe'],
    ['both.cmd', 'C:\\Program Files\\nodejs\\both.cmd'],
    ['python3.11', 'C:\\Program Files\\nodejs\\python3.11.exe'],
    ['linked', 'C:\\a;b\\linked.exe'],
    ['C:\\U\\WindowsApps\\App_8we\\deep', 'C:\\U\\WindowsApps\\App_8we\\deep.exe'],
    ['winget', 'C:\\U\\WindowsApps\\winget.exe'],
    ['local', null],
    ['./local', 'C:\\work\\local.exe'],
  ])('%s is %s', (name, path) => {
    expect(findProgram(machine, name)).toBe(path);
  });

  test('PATH is one variable, in any case', () => {
    const changed = prependPath(machine, ['D:\\x']);
    expect(Object.keys(changed.env).filter((name) => /^path$/i.test(name))).toHaveLength(1);
    expect(getVariable(changed, 'path')).toMatch(/^D:\\x;"C:/);
  });

  test('a batch file goes through cmd.exe with its arguments quoted', () => {
    expect(
      invocationOf(machine, {
        program: 'C:\\a b\\t.cmd',
        args: ['plain', 'a&b', 'say "hi"', '%PATH%', 'end\\ x\\', ''],
      }),
    ).toEqual({
      program: 'C:\\Windows\\System32\\cmd.exe',
      args: [
        '/d',
        '/e:on',
        '/v:off',
        '/s',
        '/c',
        '""C:\\a b\\t.cmd" plain "a&b" "say ""hi""" "%%cd:~,%PATH%%cd:~,%" "end\\ x\\\\" """',
      ],
      verbatim: true,
    });
  });

  test('a line break, which would end the command, is refused', () => {
    expect(() => invocationOf(machine, { program: 't.bat', args: ['a\nb'] })).toThrow('line break');
  });
});
