import { SOURCES } from '../../packages/discover/src';
import { markdownTable } from '../markdown-table';

export const page = 'docs/discovery.md';

export function table(): string {
  const rows = SOURCES.map(({ name, files, gives }) => [name, files.map((file) => `\`${file}\``).join(', '), gives]);
  return markdownTable(['Source', 'Files', 'Gives'], rows);
}
