import type { Requirement } from '@ci-tools/tools';

export interface Feature {
  readonly kind: 'feature';
  readonly state: string;
}

/** A dependency or a program. Only a required one counts as found. */
export interface Searched {
  readonly kind: 'searched';
  readonly requirement: Requirement | null;
  found: boolean;
}

/** Null is a value that is not known. */
export type Value = string | number | boolean | null | Feature | Searched | readonly Value[];

const LONGEST = 1000;

export function isList(value: Value | undefined): value is readonly Value[] {
  return Array.isArray(value);
}

export function objectOf(value: Value | undefined): Feature | Searched | null {
  return typeof value === 'object' && !isList(value) ? value : null;
}

export function stringsOf(value: Value | undefined): string[] {
  const items = isList(value) ? value.flatMap((item) => (isList(item) ? item : [item])) : [value];
  return items.filter((item) => typeof item === 'string');
}

function add(left: Value, right: Value): Value {
  if (isList(left)) return left.concat(right).slice(0, LONGEST);
  return typeof left === 'string' && typeof right === 'string' ? (left + right).slice(0, LONGEST) : null;
}

function contains(whole: Value, part: Value): boolean | null {
  if (isList(whole)) return part === null ? null : whole.includes(part);
  return typeof whole === 'string' && typeof part === 'string' ? whole.includes(part) : null;
}

function not(value: Value): boolean | null {
  return typeof value === 'boolean' ? !value : null;
}

export function operate(operator: string, [left = null, right = null]: readonly Value[]): Value {
  switch (operator) {
    case 'not':
      return not(left);
    case 'and':
      return left === false || right === false ? false : left && right;
    case 'or':
      return not(operate('and', [not(left), not(right)]));
    case '==':
      return left === null || right === null ? null : left === right;
    case '!=':
      return not(operate('==', [left, right]));
    case 'in':
      return contains(right, left);
    case 'not in':
      return not(contains(right, left));
    case '+':
      return add(left, right);
    case '[]':
      return isList(left) && typeof right === 'number' ? (left[right] ?? null) : null;
    default:
      return null;
  }
}

/** The methods of strings, lists and feature options. */
export function callMethod(on: Value, name: string, args: readonly Value[]): Value {
  const [first = null] = args;
  const object = objectOf(on);
  if (name === 'contains') return contains(on, first);
  if (object?.kind === 'feature') {
    if (name === 'allowed') return object.state !== 'disabled';
    return /^(?:enabled|disabled|auto)$/.test(name) ? object.state === name : object;
  }
  if (typeof on !== 'string') return null;
  if (name === 'startswith') return typeof first === 'string' ? on.startsWith(first) : null;
  const texts = args.map((arg) => (typeof arg === 'string' || typeof arg === 'number' ? String(arg) : '?'));
  return name === 'format'
    ? on.replace(/@(\d)@/g, (_, digit: string) => texts[Number(digit)] ?? '?').slice(0, LONGEST)
    : null;
}
