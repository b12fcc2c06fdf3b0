import fs from 'node:fs';
import { InputError, reasonOf } from '@ci-tools/text';
import type { Config } from './config/config';
import type { Project } from './project';
import { replaceFile } from './replace-file';

const LOCK_NAME = 'ci-tools.lock';

/** The path of the lock beside the config, or else of the nearest one. */
export function findLock(project: Project, config: Config | null): string | null {
  const folders = config ? [config.folder, ...project.folders] : project.folders;
  return folders.map((folder) => project.resolve(folder, LOCK_NAME)).find((path) => project.isFile(path)) ?? null;
}

/** Where `ci-tools pin` writes: beside the config, or else over the nearest lock, or else at the repository's root. */
export function lockPathFor(project: Project, config: Config | null): string {
  if (config) return project.resolve(config.folder, LOCK_NAME);
  return findLock(project, null) ?? project.resolve(project.gitRoot ?? project.workspace, LOCK_NAME);
}

export function writeLock(path: string, text: string): void {
  if (fs.existsSync(path)) return replaceFile(path, Buffer.from(text));
  try {
    fs.writeFileSync(path, text);
  } catch (error) {
    if (fs.existsSync(path)) fs.rmSync(path);
    throw new InputError(`Cannot write ${path}: ${reasonOf(error)}.`);
  }
}
