import fs from 'node:fs';
import { InputError, reasonOf } from '@ci-tools/text';

/** Replaces a file's content in one step, so that a full disk or a kill leaves the old content whole. */
export function replaceFile(path: string, content: Buffer): void {
  const real = fs.realpathSync(path);
  const temporary = `${real}.${process.pid}.tmp`;
  try {
    fs.writeFileSync(temporary, content);
    fs.chmodSync(temporary, fs.statSync(real).mode);
    fs.renameSync(temporary, real);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw new InputError(`Cannot write ${path}: ${reasonOf(error)}.`);
  }
}
