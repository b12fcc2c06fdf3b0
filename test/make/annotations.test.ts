import { describeIf, hasModernMake } from '../support/conditions';
import { runAction } from '../support/runner';
import { Sandbox } from '../support/sandbox';

const remote = (name) => `[remote "origin"]\n\turl = https://github.com/${name}\n`;
const env = { GITHUB_REPOSITORY: 'Shop/app' };
const filesOf = (annotations) => annotations.map(({ file }) => file);

describeIf(hasModernMake)('with the repository checked out into a folder', () => {
  const Makefile = 'all:\n\t@exit 3\n';
  const box = new Sandbox({
    'app/.git/config': remote('shop/app'),
    'app/Makefile': Makefile,
    'app/ci-tools.yml': 'tools:\n  no-such-tool: "*"\n',
    'app/vendor/kit/.git': 'gitdir: ../../.git/modules/kit\n',
    'app/vendor/kit/Makefile': Makefile,
    'bare/.git/HEAD': '',
    'bare/Makefile': Makefile,
    'tools/.git/config': remote('shop/tools.git'),
    'tools/Makefile': Makefile,
  });

  test.each([
    ['app', 'Makefile'],
    ['app/vendor/kit', 'vendor/kit/Makefile'],
    ['bare', 'Makefile'],
    ['tools', undefined],
  ])('a failure in %s is shown on %s, and the JSON has the whole path', async (folder, file) => {
    const { errors, json } = await runAction(box, 'make-run', { 'working-directory': folder }, { env });
    expect([filesOf(errors), json.failures[0].file]).toEqual([[file], `${folder}/Makefile`]);
  });

  test("require-tools' annotations are in the repository too", async () => {
    const { errors } = await runAction(box, 'require-tools', { 'working-directory': 'app' }, { env });
    expect(filesOf(errors)).toEqual(['ci-tools.yml']);
  });
});

describeIf(hasModernMake)("where a problem matcher may have used up the step's errors", () => {
  const noticesFor = async (count) => {
    const box = new Sandbox({
      Makefile: `all:\n\t@seq -f 'a.ts(1,%g): error TS2304: No such name.' ${count}; exit 2\n`,
      'a.ts': 'gone\n',
    });
    const { commands, errors } = await runAction(box, 'make-run');
    return { notices: commands.filter(({ command }) => command === 'notice'), errors };
  };

  test('the root cause is a notice as well', async () => {
    const { notices, errors } = await noticesFor(12);
    expect(notices).toEqual([{ ...errors[0], command: 'notice' }]);
  });

  test('a few errors leave room for it', async () => {
    expect((await noticesFor(2)).notices).toEqual([]);
  });
});
