import fs from 'node:fs';
import path from 'node:path';
import { onFatalSignal } from '@ci-tools/process';
import { reasonOf } from '@ci-tools/text';
import { InstallError } from '../console';

/** What a killed run left behind is removed once it is too old to be another job's work in progress. */
const ABANDONED_MS = 24 * 3_600_000;

/** Gives `work` a new folder in `parent`, which is removed however the work ends. */
export async function inScratchFolder<T>(parent: string, work: (folder: string) => Promise<T>): Promise<T> {
  let folder: string | undefined;
  const cleanUp = () => {
    if (folder) remove(folder);
  };
  const release = onFatalSignal(cleanUp);
  try {
    fs.mkdirSync(parent, { recursive: true });
    folder = fs.mkdtempSync(path.join(parent, 'ci-tools-'));
    return await work(folder);
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    throw new InstallError(`Cannot write in ${parent}: ${reasonOf(error)}.`);
  } finally {
    cleanUp();
    release();
  }
}

export function removeAbandoned(staging: string): void {
  for (const name of fs.readdirSync(staging)) {
    const age = Date.now() - (fs.statSync(path.join(staging, name), { throwIfNoEntry: false })?.mtimeMs ?? Infinity);
    if (age > ABANDONED_MS) remove(path.join(staging, name));
  }
}

function remove(folder: string): void {
  try {
    fs.rmSync(folder, { recursive: true, force: true });
  } catch {
    // No later run trusts what is left here, so it must not fail this one.
  }
}
