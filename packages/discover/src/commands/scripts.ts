import { posix } from 'node:path';
import { lineFinder, textAt, type SourceText } from '@ci-tools/text';
import type { Repository } from '../repository';

const MANIFESTS = { node: 'package.json', php: 'composer.json' };

/** The commands of a script in the nearest package.json or composer.json, with those that run before and after it. */
export function scriptNamed(repository: Repository, ecosystem: 'node' | 'php', folder: string, name: string) {
  let home = folder;
  while (home !== '.' && !repository.has(posix.join(home, MANIFESTS[ecosystem]))) home = posix.dirname(home);
  const file = repository.read(posix.join(home, MANIFESTS[ecosystem]));
  if (!file) return { folder: home, commands: [] };

  const isWanted = (key: string) =>
    name.endsWith('*') ? key.startsWith(name.replace(/\*+$/, '')) : [`pre${name}`, name, `post${name}`].includes(key);
  const lineAt = lineFinder(file.text);
  const commands = scriptsOf(file.text)
    .filter(([key]) => isWanted(key))
    .flatMap(([key, value]): SourceText[] => {
      const line = lineAt(file.text.indexOf(JSON.stringify(key), file.text.indexOf('"scripts"')));
      return [value]
        .flat()
        .filter((command) => typeof command === 'string')
        .map((command) =>
          textAt(command.replace(/^@(?!php |composer )/, 'composer ').replace(/^@/, ''), '', { file: file.name, line }),
        );
    });
  return { folder: home, commands };
}

function scriptsOf(text: string): [string, unknown][] {
  try {
    return Object.entries((JSON.parse(text) as { scripts?: object }).scripts ?? {});
  } catch {
    // The manifest's own source makes a note of it.
    return [];
  }
}
