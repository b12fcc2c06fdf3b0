import { VERSION_FILES } from '../../packages/project/src/version-files/kinds';
import { markdownTable } from '../markdown-table';

export const page = 'docs/requirements.md';

export function table(): string {
  const rows = VERSION_FILES.map(({ names, rule, installers = [] }) => [
    names.map((name) => `\`${name}\``).join(', '),
    rule,
    installers.map(({ program }) => program).join(', '),
  ]);
  return markdownTable(['File', 'Asks for', 'Installed by'], rows);
}
