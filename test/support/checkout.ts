import fs from 'node:fs';
import path from 'node:path';
import { BUNDLED } from '../../scripts/layout';
import { BUILT, ROOT, Sandbox } from './sandbox';

/** A git repository with this one's files as they are now, committed, and nothing installed. */
export function checkout() {
  const box = new Sandbox();
  fs.cpSync(ROOT, box.dir, {
    recursive: true,
    filter: (source) => !/^(?:\.git|\.cache|node_modules|dist)$|\.tgz$/.test(path.basename(source)),
  });
  for (const folder of BUNDLED)
    fs.cpSync(path.join(BUILT, folder, 'dist'), box.path(`${folder}/dist`), { recursive: true });
  box.must('git', 'init', '-q');
  box.commit = (message) =>
    [
      ['add', '-A'],
      ['commit', '-q', '--allow-empty', '-m', message],
    ].forEach((args) => box.must('git', ...args));
  box.commit('First');
  return box;
}
