import { FORMATS, KINDS } from '../../packages/log/src';
import { markdownTable } from '../markdown-table';

export const page = 'docs/formats.md';

/** One entry may read several tools' output, and then its examples name them. */
function toolsOf({ tool, kind, examples }: (typeof FORMATS)[number]) {
  const shown = examples.flatMap(([, expected]) =>
    expected?.tool ? [{ tool: expected.tool, kind: expected.kind ?? kind }] : [],
  );
  return [{ tool, kind }, ...shown];
}

export function table(): string {
  const all = FORMATS.flatMap(toolsOf);
  const rows = KINDS.flatMap((kind) => {
    const tools = new Set(all.filter((each) => each.kind === kind).map(({ tool }) => tool));
    const names = [...tools].sort((a, b) => a.localeCompare(b, 'en'));
    return names.length > 0 ? [[`\`${kind}\``, names.join(', ')]] : [];
  });
  return markdownTable(['Usual `kind`', '`tool`'], rows);
}
