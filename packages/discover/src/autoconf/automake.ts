import { posix } from 'node:path';
import { lineFinder } from '@ci-tools/text';
import type { Requirement } from '@ci-tools/tools';
import { toolNamed } from '../knowledge/tool-named';
import type { Repository } from '../repository';

const GRAMMAR = /(?<=\s)([\w/-]+)\.([ly])(?=\s)/g;

/** Automake itself, and the generators of each grammar among the sources whose C has not been committed. */
export function automakeTools(repository: Repository, folder: string): Requirement[] {
  const files = ['.', 'src', 'lib'].flatMap((each) => repository.read(posix.join(folder, each, 'Makefile.am')) ?? []);
  return files.flatMap(({ name, text }) => {
    const has = (path: string) => repository.has(posix.join(posix.dirname(name), path));
    const lineAt = lineFinder(text);
    const generators = [...text.matchAll(GRAMMAR)]
      .filter(([source, stem = '']) => has(source) && !has(`${stem}.c`))
      .map(({ 2: ending, index }) => toolNamed(ending === 'y' ? 'yacc' : 'flex', { file: name, line: lineAt(index) }));
    return [toolNamed('automake', { file: name, line: 1 }), ...generators];
  });
}
