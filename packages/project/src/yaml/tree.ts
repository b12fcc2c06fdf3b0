import { didYouMean, quote, refuse, textAt, type Place, type SourceText } from '@ci-tools/text';

interface Located {
  readonly place: Place | null;
  /** For text that came from an input, its name and the line within it. */
  readonly label: string;
  /** Offsets in the text that was parsed. */
  readonly range: readonly [number, number];
}

/** Every scalar is text, so `3.10` is never 3.1. */
export interface Text extends Located, SourceText {
  readonly kind: 'text';
  /** Written without quotes, so that YAML's own rules would give it a type. */
  readonly plain: boolean;
}

export interface List extends Located {
  readonly kind: 'list';
  readonly items: readonly Node[];
}

export interface Mapping extends Located {
  readonly kind: 'map';
  readonly flow: boolean;
  readonly entries: ReadonlyMap<string, { readonly key: Text; readonly value: Node }>;
}

/** A YAML document with its aliases resolved. */
export type Node = Text | List | Mapping;

const KINDS = { text: 'text', list: 'a list', map: 'a mapping' };

export function refuseNode(node: Node, problem: string): never {
  return refuse(textAt('', node.label, node.place), problem);
}

export function isEmpty(node: Node | undefined): boolean {
  return (
    node === undefined ||
    (node.kind === 'text' && (node.text.trim() === '' || (node.plain && /^(?:~|null)$/i.test(node.text))))
  );
}

export function child(node: Node | undefined, key: string): Node | undefined {
  return node?.kind === 'map' ? node.entries.get(key)?.value : undefined;
}

export function textOf(node: Node | undefined): string | undefined {
  return node?.kind === 'text' ? node.text : undefined;
}

export function expectText(node: Node, what: string): Text {
  return node.kind === 'text' ? node : refuseNode(node, `${what} must be text, but is ${KINDS[node.kind]}.`);
}

/** One text, or a list of them. */
export function expectTexts(node: Node | undefined, what: string): Text[] {
  if (!node || isEmpty(node)) return [];
  if (node.kind === 'map') refuseNode(node, `${what} must be text or a list, but is a mapping.`);
  return node.kind === 'list' ? node.items.map((item) => expectText(item, `each entry of ${what}`)) : [node];
}

export function expectEntries(node: Node | undefined, what: string): { key: Text; value: Node }[] {
  if (!node || isEmpty(node)) return [];
  if (node.kind === 'map') return [...node.entries.values()];
  const slip = node.kind === 'text' && /^\S+[:=]\S/.test(node.text) ? ' Put a colon and a space after the name.' : '';
  return refuseNode(node, `${what} must be a mapping of "name: value", but is ${KINDS[node.kind]}.${slip}`);
}

/** The values of a mapping that may hold only `keys`. One that is empty counts as absent. */
export function expectFields<Key extends string>(
  node: Node | undefined,
  what: string,
  keys: readonly Key[],
): Partial<Record<Key, Node>> {
  const fields: Partial<Record<Key, Node>> = {};
  for (const { key, value } of expectEntries(node, what)) {
    const known = keys.find((each) => each === key.text);
    if (!known)
      refuseNode(
        key,
        `unknown key ${quote(key.text)} in ${what}.${didYouMean(key.text, keys) || ` The keys are: ${keys.join(', ')}.`}`,
      );
    if (!isEmpty(value)) fields[known] = value;
  }
  return fields;
}
