import { posix } from 'node:path';
import type { Repository } from '../repository';

/** In the order that make tries them. */
export const MAKEFILE_NAMES = ['GNUmakefile', 'makefile', 'Makefile'];

export function makefileIn(repository: Repository, folder: string): string | null {
  const name = MAKEFILE_NAMES.find((each) => repository.list(folder).includes(each));
  return name ? posix.join(folder, name) : null;
}
