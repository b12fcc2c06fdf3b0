import fs from 'node:fs';
import { editText, InputError } from '@ci-tools/text';
import { replaceFile } from '../replace-file';
import { parseYamlFile } from '../yaml/parse';
import { child, textOf, type Mapping, type Node } from '../yaml/tree';

export interface Checksum {
  /** Where the download entry starts in the file. */
  readonly offset: number;
  readonly sha256: string;
}

/** Sets the `sha256` of download entries by editing the text, so that comments and layout stay as they are. */
export function writeChecksums(path: string, name: string, checksums: readonly Checksum[]): void {
  const edited = editText(fs.readFileSync(path), (text) => {
    // Offsets were taken with LF line endings. The same entries, in the same order, are found in the text as it is.
    const offsets = entriesIn(parseYamlFile(name, text.replaceAll('\r\n', '\n'))).map((entry) => entry.range[0]);
    const entries = entriesIn(parseYamlFile(name, text));
    const edits = [...new Map(checksums.map(({ offset, sha256 }) => [offset, sha256]))].map(([offset, sha256]) => {
      const entry = entries[offsets.indexOf(offset)];
      if (!entry) throw new InputError(`${name} changed while it was being pinned. Run the command again.`);
      return editFor(text, entry, sha256);
    });
    return edits
      .sort((a, b) => b.start - a.start)
      .reduce((rest, { start, end, insert }) => rest.slice(0, start) + insert + rest.slice(end), text);
  });
  replaceFile(path, edited);
}

function entriesIn(node: Node): Mapping[] {
  if (node.kind === 'text') return [];
  if (node.kind === 'list') return node.items.flatMap(entriesIn);
  const inner = [...node.entries.values()].flatMap(({ value }) => entriesIn(value));
  return textOf(child(node, 'url')) === undefined ? inner : [node, ...inner];
}

function editFor(text: string, entry: Mapping, sha256: string): { start: number; end: number; insert: string } {
  const own = [...entry.entries.values()].filter(({ key }) => key.range[0] >= entry.range[0]);
  const existing = own.find(({ key }) => key.text === 'sha256');
  if (existing && existing.value.range[0] >= existing.key.range[1] && textOf(existing.value)) {
    const [start, end] = existing.value.range;
    const mark = /["']/.exec(text.charAt(start))?.[0] ?? '"';
    return { start, end, insert: `${mark}${sha256}${mark}` };
  }
  if (existing) {
    const start = existing.key.range[1];
    const end = start + (/^ *: *(?:""|''|\*\S+?(?=[\s,}]))|^ *:/.exec(text.slice(start))?.[0].length ?? 0);
    return { start, end, insert: `: "${sha256}"` };
  }

  const { key, value } = own.find((each) => each.key.text === 'url') ?? own[0] ?? { key: entry, value: entry };
  const after = Math.max(key.range[1], value.range[1]);
  if (entry.flow) return { start: after, end: after, insert: `, sha256: "${sha256}"` };
  const indent = ' '.repeat(key.range[0] - text.lastIndexOf('\n', key.range[0]) - 1);
  const lineEnd = after - 1 + text.slice(after - 1).search(/\r?\n|$/);
  return {
    start: lineEnd,
    end: lineEnd,
    insert: `${text.includes('\r\n') ? '\r\n' : '\n'}${indent}sha256: "${sha256}"`,
  };
}
