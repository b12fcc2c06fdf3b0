import type { Argument } from './syntax';

export interface Facts {
  variable(name: string): string | undefined;
  exists(path: string): boolean;
}

export function isTrue(value = ''): boolean {
  return !/^(?:|0|off|no|false|n|ignore|.*notfound)$/i.test(value);
}

function compare(a: string, b: string): number {
  return a.localeCompare(b, 'en', { numeric: true });
}

/** Only a pattern of plain words is matched, since a repository's own could take for ever. */
function matches(text: string, pattern: string): boolean {
  const words = pattern.replace(/[()^$]|\.[*+]/g, '').split('|');
  return words.some(
    (word) => word !== '' && text.toLowerCase().includes(word.replace(/\[(\w)\w*\]/g, '$1').toLowerCase()),
  );
}

const BINARY: ReadonlyMap<string, (a: string, b: string) => boolean> = new Map([
  ['STREQUAL', (a: string, b: string) => a === b],
  ['MATCHES', matches],
  ['IN_LIST', (a, b) => b.split(';').includes(a)],
  ['EQUAL', (a, b) => compare(a, b) === 0],
  ['LESS', (a, b) => compare(a, b) < 0],
  ['GREATER', (a, b) => compare(a, b) > 0],
  ['LESS_EQUAL', (a, b) => compare(a, b) <= 0],
  ['GREATER_EQUAL', (a, b) => compare(a, b) >= 0],
]);

/** Whether the arguments of an `if` hold. As in CMake, what nothing has set is false. */
export function holds(args: readonly Argument[], facts: Facts): boolean {
  const rest = args.toReversed();
  const isNext = (word: string) => rest.at(-1)?.text === word && !rest.at(-1)?.quoted;
  const operand = (arg?: Argument) => (arg && !arg.quoted ? facts.variable(arg.text) : undefined) ?? arg?.text ?? '';

  const logical = (): boolean => {
    let result = term();
    while (isNext('AND') || isNext('OR')) {
      const isAnd = rest.pop()?.text === 'AND';
      const next = term();
      result = isAnd ? result && next : result || next;
    }
    return result;
  };
  const term = (): boolean => {
    const first = rest.pop();
    const word = first?.quoted ? '' : first?.text;
    if (word === 'NOT') return !term();
    if (word === '(') {
      const result = logical();
      rest.pop();
      return result;
    }
    if (word && /^(?:DEFINED|EXISTS|IS_DIRECTORY|TARGET|COMMAND|POLICY)$/.test(word))
      return unary(word, rest.pop()?.text ?? '', facts);
    const binary = BINARY.get(rest.at(-1)?.text.replace(/^VERSION_/, '') ?? '');
    if (!binary)
      return /^(?:[1-9]\d*|on|yes|true|y)$/i.test(first?.text ?? '') || (!!word && isTrue(facts.variable(word)));
    rest.pop();
    return binary(operand(first), operand(rest.pop()));
  };
  return logical();
}

function unary(operator: string, operand: string, facts: Facts): boolean {
  if (operator === 'DEFINED') return facts.variable(operand) !== undefined;
  if (operator === 'TARGET') return isTrue(facts.variable(`target ${operand}`));
  return operator === 'POLICY' || operator === 'COMMAND' || facts.exists(operand);
}
