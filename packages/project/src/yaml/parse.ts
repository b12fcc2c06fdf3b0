import { lineFinder, quote, refuse, textAt, type SourceText } from '@ci-tools/text';
import { isAlias, isMap, isScalar, isSeq, parseDocument, type ParsedNode, type Scalar, type YAMLError } from 'yaml';
import type { Node, Text } from './tree';

const DEEPEST = 64;
/** Counted with aliases expanded, which is what bounds a "billion laughs". */
const MOST_VALUES = 200_000;

/**
 * In `{ bin: gen-{version}/bin }` YAML takes the inner brace for the start of a mapping. Nobody means that, so the
 * parser is shown a stand-in of the same length.
 */
const BARE_PLACEHOLDER = /(?<=[^\s,[{])\{version\}|\{version\}(?=[^\s,\]}])/g;
const STAND_IN = '\uE002version\uE002';

export function parseYamlFile(name: string, text: string): Node {
  const lineAt = lineFinder(text);
  return parseYaml({ text, label: '', placeAt: (offset) => ({ file: name, line: lineAt(offset) }) });
}

export function parseYaml(source: SourceText): Node {
  const { text } = source;
  const lineAt = lineFinder(text);
  const locate = (start: number, end = start) => {
    const place = source.placeAt(start);
    return {
      place,
      label: place ? source.label : `${source.label}, line ${lineAt(start)}`,
      range: [start, end] as const,
    };
  };
  const fail = (offset: number, problem: string): never =>
    refuse(textAt('', locate(offset).label, source.placeAt(offset)), problem);
  const nesting = new RegExp(`(?:[[{] ?){${DEEPEST}}|(?:- ){${DEEPEST}}`).exec(text);
  if (nesting) fail(nesting.index, `it is nested more than ${DEEPEST} levels deep.`);

  // The library's own check for duplicate keys takes quadratic time.
  const document = parseDocument(text.replace(BARE_PLACEHOLDER, STAND_IN), {
    schema: 'failsafe',
    uniqueKeys: false,
    prettyErrors: false,
  });
  const [error] = document.errors;
  if (error) fail(error.pos[0], explain(error, lineAround(text, error.pos[0])));

  const anchors = new Map<string, { node: Node; size: number }>();
  let size = 0;
  const convert = (node: ParsedNode | null, at: number, depth: number): Node => {
    const [start = at, end = at] = node?.range ?? [];
    const before = size;
    const target = isAlias(node)
      ? (anchors.get(node.source) ??
        fail(start, `the alias *${node.source} has no anchor before it. If it is a value, put it in quotes.`))
      : null;
    size += target?.size ?? 1;
    if (size > MOST_VALUES) fail(start, `with its aliases expanded it has more than ${MOST_VALUES} values.`);
    if (depth > DEEPEST) fail(start, `it is nested more than ${DEEPEST} levels deep.`);
    if (target) return target.node;
    if (node?.tag?.startsWith('!') && !(isScalar(node) && node.value === ''))
      fail(text.lastIndexOf(node.tag, start), `YAML reads ${quote(node.tag)} as a tag. Put it in quotes.`);

    let converted: Node;
    if (isSeq(node)) {
      converted = {
        kind: 'list',
        ...locate(start, end),
        items: node.items.map((item) => convert(item, start, depth + 1)),
      };
    } else if (isMap(node)) {
      const entries = new Map<string, { key: Text; value: Node }>();
      const merged: Node[] = [];
      for (const pair of node.items) {
        const key = convert(pair.key, start, depth + 1);
        if (key.kind !== 'text')
          return fail(key.range[0], 'a key must be text. Put a value that starts with "{" in quotes.');
        const value = convert(pair.value, key.range[1], depth + 1);
        if (entries.has(key.text)) fail(key.range[0], `${quote(key.text)} is given twice.`);
        if (key.text === '<<') merged.push(...(value.kind === 'list' ? value.items : [value]));
        else entries.set(key.text, { key, value });
      }
      const inherited = merged.flatMap((each) => (each.kind === 'map' ? [...each.entries] : []));
      for (const [name, entry] of inherited) if (!entries.has(name)) entries.set(name, entry);
      converted = { kind: 'map', ...locate(start, end), flow: node.flow === true, entries };
    } else {
      const scalar = isScalar(node) ? (node as Scalar<string | null>) : null;
      // `>2` is a valid header of an empty block, and would silently mean "any version".
      if (scalar?.value === '' && /^>\d/.test(text.slice(start, start + 2)))
        fail(start, quoteAdvice(lineAround(text, start)));
      // YAML reads an unquoted `!windows` as a tag with no value.
      const value = scalar?.tag?.startsWith('!') ? scalar.tag : (scalar?.value ?? '').replaceAll(STAND_IN, '{version}');
      const content = scalar?.type?.startsWith('BLOCK')
        ? text.indexOf('\n', start)
        : start + (scalar?.type === 'PLAIN' ? 0 : 1);
      const offsetOf = offsetMapper(value, text, content, end);
      converted = {
        kind: 'text',
        ...locate(start, end),
        text: value,
        plain: (scalar?.type ?? 'PLAIN') === 'PLAIN',
        placeAt: (offset) => source.placeAt(offsetOf(offset) ?? start),
      };
    }
    if (node && !isAlias(node) && node.anchor) anchors.set(node.anchor, { node: converted, size: size - before });
    return converted;
  };
  return convert(document.contents, 0, 0);
}

/** Folding and indentation change only white space, so a value's nth word is its source's nth word. */
function offsetMapper(value: string, text: string, start: number, end: number): (offset: number) => number | undefined {
  let wordAt: ((offset: number) => number) | undefined;
  let starts: number[] = [];
  return (offset) => {
    if (!wordAt) {
      // With one line break put before each word, the line of an offset counts its word.
      wordAt = lineFinder(
        ` ${value}`.replace(/\s(?=\S)|\n/g, (space, at: number, all: string) =>
          /\S/.test(all.charAt(at + space.length)) ? '\n' : ' ',
        ),
      );
      starts = Array.from(text.slice(start, end).matchAll(/\S+/g), (match) => start + match.index);
    }
    return starts[Math.min(Math.max(wordAt(offset + 1) - 2, 0), starts.length - 1)];
  };
}

function lineAround(text: string, offset: number): string {
  return (
    text
      .slice(text.lastIndexOf('\n', Math.max(offset - 1, 0)) + 1)
      .split('\n', 1)[0]
      ?.slice(0, 500) ?? ''
  );
}

const NEEDS_QUOTES = /([\w.+-]+:|-)[ \t]+((?:>=?\s?v?\d|[*@%`])[^#,}\]]*)/;

function quoteAdvice(line: string): string {
  const [, lead = '', value = ''] = NEEDS_QUOTES.exec(line) ?? [];
  return `YAML gives a leading "${value.charAt(0)}" a meaning of its own. Put the value in quotes: ${lead} "${value.trim()}"`;
}

function explain(error: YAMLError, line: string): string {
  if (error.code === 'TAB_AS_INDENT' || /^ *\t/.test(line)) return 'YAML cannot be indented with tabs. Use spaces.';
  if (/(?:^ *|:)\u00a0/.test(line)) return 'this line has a no-break space (U+00A0). Type a plain space in its place.';
  if (NEEDS_QUOTES.test(line)) return quoteAdvice(line);
  if (/^\s*![\w-]+:/.test(line)) return 'YAML reads a leading "!" as a tag. Put the key in quotes.';
  if (error.code === 'MULTIPLE_DOCS') return 'a second YAML document starts here. Remove the "---".';
  if (error.code === 'RESOURCE_EXHAUSTION') return `it is nested more than ${DEEPEST} levels deep.`;
  return `this is not valid YAML: ${error.message.replace(/\.?$/, '.')}`;
}
