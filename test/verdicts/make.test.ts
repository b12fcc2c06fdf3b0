import { describeUnix } from '../support/conditions';
import { Sandbox } from '../support/sandbox';

describeUnix('beside a make that is too old', () => {
  const withBoth = () => {
    const box = new Sandbox({ Makefile: 'all:\n' });
    box.tool('make', 'GNU Make 3.81');
    box.tool('gmake', 'GNU Make 4.4.1');
    return box;
  };

  test('gmake is used', async () => {
    const { status, stdout } = await withBoth().cli(['make', '--make-version', '>=4']);
    expect([status, stdout]).toEqual([0, expect.stringContaining('GNU Make 4.4.1')]);
  });

  test('gmake is only pointed to, if make was named', async () => {
    const { status, stderr } = await withBoth().cli(['make', '--make', 'make', '--make-version', '>=4']);
    expect(status).not.toBe(0);
    expect(stderr).toContain('gmake is 4.4.1 and would do');
  });
});
