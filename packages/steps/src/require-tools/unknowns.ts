import { UNKNOWN_MARK, type Evaluated } from '@ci-tools/project';
import type { SourceText } from '@ci-tools/text';
import { toolRequirement, type Requirement } from '@ci-tools/tools';

const CONTINUES = /^(?:[<>=^@*|\uE001]|~(?![\\/])|v?\d+(?:$|\.)|-$)/;

function unknownsOf(source: SourceText): Evaluated['unknowns'] {
  return 'unknowns' in source ? (source as Evaluated).unknowns : [];
}

export function whyUnknown(reason: string): string {
  return `It cannot be known here: ${reason}.`;
}

/** Parses a workflow's list. An entry that holds an expression only GitHub can evaluate is skipped, and the rest kept. */
export function withoutUnknowns(
  source: SourceText,
  kind: 'tool' | 'library' | 'env',
  parse: (source: SourceText) => Requirement[],
): Requirement[] {
  const unknowns = [...unknownsOf(source)];
  if (unknowns.length === 0) return parse(source);

  // An entry is a name and what follows it on its line. An expression after a name may be that name's range.
  const entries: { start: number; end: number; open: boolean }[] = [];
  for (const { 0: word, index } of source.text.matchAll(/#.*|\n|,|"[^"\n]*"|[^\s,]+/g)) {
    const last = entries.at(-1);
    const joins = last?.open && kind !== 'env' && (CONTINUES.test(word) || source.text.charAt(last.end - 1) === '|');
    if (last && joins) last.end = index + word.length;
    else if (last) last.open = false;
    if (!joins && word !== '\n' && word !== ',') entries.push({ start: index, end: index + word.length, open: true });
  }

  let known = source.text;
  const skipped = entries.flatMap(({ start, end }): Requirement[] => {
    const text = source.text.slice(start, end);
    const own = unknowns.splice(0, text.split(UNKNOWN_MARK).length - 1);
    if (!own[0] || text.startsWith('#')) return [];
    known = known.slice(0, start) + ' '.repeat(end - start) + known.slice(end);
    const word = /^[^\s<>=^~@]*/.exec(text)?.[0] || text;
    const name = word.replaceAll(UNKNOWN_MARK, own[0].expression);
    return [{ ...toolRequirement(name), kind, source: source.placeAt(start), skip: whyUnknown(own[0].reason) }];
  });
  return [...parse({ ...source, text: known }), ...skipped].sort(
    (a, b) => (a.source?.line ?? 0) - (b.source?.line ?? 0),
  );
}
