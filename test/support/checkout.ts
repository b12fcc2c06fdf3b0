import fs from 'node:fs';
import path from 'node:path';
import { ROOT, Sandbox } from './sandbox';

/** A git repository with this one's files as they are now, committed, and nothing installed. */
export function checkout() {
  const box = new Sandbox();
  fs.cpSync(ROOT, box.dir, {
    recursive: true,
    filter: (source) => !/^(?:\.git|\.cache|node_modules)$|\.tgz$/.test(path.basename(source)),
  });
  box.must('git', 'init', '-q');
  box.commit = (message) =>
    [
      ['add', '-A'],
      ['commit', '-q', '--allow-empty', '-m', message],
    ].forEach((args) => box.must('git', ...args));
  box.commit('First');
  return box;
}
