import fs from 'node:fs';
import { checkout } from './support/checkout';
import { describeUnix } from './support/conditions';
import { Sandbox } from './support/sandbox';

describeUnix('npm installs a working ci-tools, with no script and no dependency', () => {
  test.each([
    ['from a tarball', (source) => source.path(source.must('npm', 'pack', '--silent'))],
    ['from a git URL', (source) => `git+file://${source.dir}`],
  ])('%s', async (_, specOf) => {
    const user = new Sandbox({ 'package.json': '{}', 'ci-tools.yml': 'tools: node >=20' });
    user.must('npm', 'install', '--offline', '--no-audit', '--cache', user.cache, specOf(checkout()));
    expect(user.must(user.path('node_modules/.bin/ci-tools'), 'check')).toContain('✔ node');
    expect(fs.readdirSync(user.path('node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['ci-tools']);
    expect(user.exists('node_modules/ci-tools/schema/ci-tools.schema.json')).toBe(true);
  });
});
