import { closingOf, findOutside, splitArguments } from './syntax';
import { eachWord, patsubst, TEXT_FUNCTIONS } from './text-functions';
import type { Variables } from './variables';

/** The functions that reach outside the text. */
export interface Host {
  readonly unknown: string;
  shell(command: string): string;
  wildcard(pattern: string): string;
  absolute(path: string): string;
  evaluate(text: string): void;
  fail(): void;
  /** A value as a condition sees it. */
  settle(value: string): string;
}

const DEEPEST = 40;
const LONGEST_VALUE = 100_000;
/** Characters produced for one Makefile, which is what bounds variables that double each other. */
const MOST_WORK = 20_000_000;

/** Expands make's variables and functions. */
export class Expander {
  private depth = 0;
  private work = 0;

  constructor(
    private readonly variables: Variables,
    private readonly host: Host,
  ) {}

  get isExhausted(): boolean {
    return this.work > MOST_WORK;
  }

  expand(text: string): string {
    if (!text.includes('$')) return text;
    if (this.depth > DEEPEST || this.isExhausted) return this.host.unknown;
    this.depth++;
    let result = '';
    let at = 0;
    for (let dollar = text.indexOf('$'); dollar >= 0 && result.length < LONGEST_VALUE; dollar = text.indexOf('$', at)) {
      const next = text.charAt(dollar + 1);
      const isBracket = next === '(' || next === '{';
      const end = isBracket ? closingOf(text, dollar + 1) : dollar + 1;
      if (end < 0) break;
      result += text.slice(at, dollar);
      result += next === '$' ? '$' : this.reference(isBracket ? text.slice(dollar + 2, end) : next);
      at = end + 1;
    }
    this.depth--;
    this.work += text.length + result.length + 100;
    return result.length < LONGEST_VALUE ? result + text.slice(at) : this.host.unknown;
  }

  variable(name: string): string {
    const variable = this.variables.get(name);
    if (!variable?.recursive) return variable?.value ?? '';
    // A variable that refers to itself finds nothing there.
    return this.variables.with([[name, '']], () => this.expand(variable.value));
  }

  private reference(inside: string): string {
    const name = /^[a-z-]+(?=\s)/.exec(inside)?.[0];
    if (name) return this.call(name, inside.slice(name.length).trimStart());
    const colon = findOutside(inside, ':');
    if (colon < 0) return this.variable(this.expand(inside));
    const [from = '', to = ''] = this.expand(inside.slice(colon + 1)).split('=');
    const value = this.variable(this.expand(inside.slice(0, colon)));
    return from.includes('%') ? patsubst(from, to, value) : patsubst(`%${from}`, `%${to}`, value);
  }

  private call(name: string, text: string): string {
    const args = splitArguments(text);
    const [first = '', second = '', ...rest] = args;
    const holds = (arg: string) => this.host.settle(this.expand(arg)).trim() !== '';
    switch (name) {
      case 'if':
        return this.expand(holds(first) ? second : rest.join(','));
      case 'or':
        return this.expand(args.find(holds) ?? '').trim();
      case 'and':
        return args.every(holds) ? this.expand(args.at(-1) ?? '') : '';
      case 'foreach':
        return eachWord(this.expand(second), (word) =>
          this.variables.with([[first.trim(), word]], () => this.expand(rest.join(','))),
        );
      case 'call':
        return this.callVariable(args.map((arg) => this.expand(arg)));
      case 'value':
        return this.variables.get(this.expand(text))?.value ?? '';
      case 'origin':
        return this.variables.get(this.expand(text))?.origin ?? 'undefined';
      case 'shell':
        return this.host.shell(this.expand(text));
      case 'wildcard':
        return eachWord(this.expand(text), (pattern) => this.host.wildcard(pattern));
      case 'abspath':
      case 'realpath':
        return eachWord(this.expand(text), (path) => this.host.absolute(path));
      case 'eval':
        this.host.evaluate(this.expand(text));
        return '';
      case 'error':
        this.host.fail();
        return '';
      default:
        return TEXT_FUNCTIONS.get(name)?.(...args.map((arg) => this.expand(arg))) ?? '';
    }
  }

  private callVariable([name = '', ...args]: readonly string[]): string {
    const bound = Array.from({ length: 9 }, (_, index) => [String(index + 1), args[index] ?? ''] as const);
    return this.variables.with(bound, () => this.expand(this.variables.get(name.trim())?.value ?? ''));
  }
}
