import { lineFinder, reasonOf, type Place } from '@ci-tools/text';
import type { ProjectFile } from '../project';
import { refuseAt } from './plain';

export function fieldOf(value: unknown, key: string): unknown {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>)[key] : undefined;
}

export function parseJson(file: ProjectFile): { data: unknown; placeOf: (...keys: string[]) => Place } {
  const lineAt = lineFinder(file.text);
  const placeAt = (offset: number) => ({ file: file.name, line: lineAt(offset) });
  // global.json may have comments. They become spaces, so that offsets hold.
  const text = file.text.replace(/"(?:[^"\\\n]|\\.)*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)/g, (token) =>
    token.startsWith('"') ? token : token.replace(/./g, ' '),
  );
  const placeOf = (...keys: string[]) => {
    let depth = 0;
    let found = 0;
    for (const { 0: token, index } of text.matchAll(/"(?:[^"\\]|\\.)*"(?:\s*:)?|[{}]/g)) {
      depth += token === '{' ? 1 : token === '}' ? -1 : 0;
      const isKey = depth === found + 1 && token.endsWith(':') && token.startsWith(`"${keys[found] ?? ''}"`);
      if (isKey && ++found === keys.length) return placeAt(index);
    }
    return placeAt(0);
  };
  try {
    return { data: text.trim() === '' ? null : JSON.parse(text), placeOf };
  } catch (error) {
    const [, reason = '', offset = 0] =
      /^(.*?)(?: in JSON at position (\d+)|, (?:\.\.\.)?"|$)/s.exec(reasonOf(error)) ?? [];
    return refuseAt(placeAt(Number(offset)), `this is not valid JSON: ${reason}.`);
  }
}
