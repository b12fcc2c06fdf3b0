import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { describeIf } from '../support/conditions';
import { runAction } from '../support/runner';
import { BUILT, ROOT, Sandbox } from '../support/sandbox';

/** The steps of the manual's container job. */
function recipe() {
  const page = fs.readFileSync(path.join(ROOT, 'docs/recipes.md'), 'utf8');
  const workflows = Array.from(page.matchAll(/```yaml\n([^]*?)```/g), ([, text]) => parse(text));
  const job = workflows.flatMap(({ jobs = {} }) => Object.values(jobs)).find(({ container }) => container);
  return Object.fromEntries(job.steps.map((step) => [step.uses.replace(/.*\/|@.*/g, ''), step.with]));
}

// It needs root, mmdebstrap and a Debian mirror, so only .ci/run asks for it.
describeIf(process.env.CI_TOOLS_TEST_CONTAINER)('the container recipe, in a minimal Debian root', () => {
  test('installs tools that work', async () => {
    const box = new Sandbox({
      Makefile: 'all: hello\n\t./hello\n\ttest -s /etc/ssl/certs/ca-certificates.crt\n',
      'hello.c': '#include <stdio.h>\nint main(void) { puts("it works"); }\n',
    });
    const root = path.join(box.top, 'root');
    box.must('mmdebstrap', '--quiet', '--variant=minbase', '--mode=root', 'bookworm', root);
    fs.copyFileSync(process.execPath, path.join(root, 'node'));
    fs.cpSync(box.dir, path.join(root, 'project'), { recursive: true });

    const inRoot = (name) => {
      fs.cpSync(path.join(BUILT, 'actions', name, 'dist'), path.join(root, name), { recursive: true });
      const start = (_, { env }) => {
        const inputs = Object.entries(env).filter(([key]) => key.startsWith('INPUT_'));
        const command = ['env', '-C', '/project', '/node', `/${name}/index.js`];
        const PATH = '/usr/sbin:/usr/bin:/sbin:/bin';
        return box.run('chroot', [root, ...command], { env: { ...Object.fromEntries(inputs), PATH, TMPDIR: '/tmp' } });
      };
      return runAction(box, name, recipe()[name], { start });
    };
    expect(await inRoot('require-tools')).toMatchObject({ status: 0 });
    expect(await inRoot('make-run')).toMatchObject({ status: 0, stdout: expect.stringContaining('it works') });
  }, 1_200_000);
});
