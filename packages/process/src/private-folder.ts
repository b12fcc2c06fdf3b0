import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { orNull } from './files';

/** A new folder that only we can enter, in each place for temporary files in turn. Each is removed after its turn. */
export function* privateFolders(): Generator<string> {
  for (const parent of [os.tmpdir(), '/tmp', '/dev/shm']) {
    const folder = orNull(() => fs.realpathSync.native(fs.mkdtempSync(path.join(parent, 'ci-tools-'))));
    if (!folder) continue;
    try {
      yield folder;
    } finally {
      // `rmSync` would load a module of its own.
      for (const name of orNull(() => fs.readdirSync(folder)) ?? [])
        orNull(() => fs.unlinkSync(path.join(folder, name)));
      orNull(() => fs.rmdirSync(folder));
    }
  }
}
