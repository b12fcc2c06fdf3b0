import { describeIf } from '../support/conditions';
import { runAction } from '../support/runner';
import { Sandbox } from '../support/sandbox';

// These need qemu and an arm64 root with Node in it, which .ci/run installs.
const ROOT = process.env.CI_TOOLS_TEST_ARM64_ROOT;

function onArm64(box, name, inputs) {
  const start = (main, options) => box.run('qemu-aarch64-static', ['-L', ROOT, `${ROOT}/usr/bin/node`, main], options);
  return runAction(box, name, inputs, { start });
}

describeIf(ROOT)('on a real arm64 Node', () => {
  test('the platform is arm64, emulated on x64', async () => {
    const { outputs, env } = await onArm64(new Sandbox(), 'setup-platform', {
      supported: 'linux-aarch64',
      'set-env': 'arm64: { A: arm }\nx64: { A: intel }',
    });
    expect({ outputs, env }).toMatchObject({
      env: { A: 'arm' },
      outputs: {
        id: 'linux-arm64',
        'host-arch': 'x64',
        emulated: 'true',
        triple: 'aarch64-unknown-linux-gnu',
        goarch: 'arm64',
      },
    });
  });

  test("the host's x64 tools are fine, since they do run here, and a probe can time out", async () => {
    const box = new Sandbox({ 'bin/gen': '#!/bin/sh\nexec sleep 300\n' });
    const { json } = await onArm64(box, 'require-tools', { tools: 'git >=2, gen >=1', timeout: '3s' });
    expect(json.results).toMatchObject([{ status: 'ok' }, { cause: 'timeout' }]);
  });

  test('a build is run and explained', async () => {
    const { outputs } = await onArm64(
      new Sandbox({ Makefile: 'unit:\n\t@echo x > /dev/stderr; exit $(CODE)\n' }),
      'make-run',
      { variables: 'CODE=3' },
    );
    expect(outputs).toMatchObject({ 'failed-target': 'unit', 'recipe-exit-code': '3' });
  });
});
