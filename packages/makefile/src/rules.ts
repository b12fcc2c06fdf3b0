import type { Place } from '@ci-tools/text';
import { stemOf } from './text-functions';

export interface RecipeLine {
  readonly text: string;
  readonly place: Place;
}

export interface Rule {
  readonly prerequisites: readonly string[];
  readonly recipe: RecipeLine[];
  readonly place: Place;
}

/** A rule as it applies to one target. */
export interface Match extends Rule {
  readonly stem: string;
}

/** What make knows how to do unasked, by the ending of a source file. */
const BUILT_IN: readonly (readonly [string, string])[] = [
  ['.c', '$(CC) $(CFLAGS) $(LDFLAGS) $(LDLIBS)'],
  ['.cc', '$(CXX) $(CXXFLAGS) $(LDFLAGS) $(LDLIBS)'],
  ['.cpp', '$(CXX) $(CXXFLAGS) $(LDFLAGS) $(LDLIBS)'],
];

export class Rules {
  /** The first target that is neither special nor a pattern. */
  first: string | null = null;
  readonly named = new Map<string, Match[]>();
  private readonly patterns: (Rule & { readonly pattern: string })[] = [];

  constructor(private readonly exists: (path: string) => boolean) {}

  /** `pattern` is the middle of a static pattern rule. */
  add(target: string, rule: Rule, pattern = ''): void {
    const [, from, to] = /^(\.[a-z]+)(\.[a-z]+)$/.exec(target) ?? [];
    if (from && to) {
      this.patterns.push({ ...rule, pattern: `%${to}`, prerequisites: [`%${from}`] });
    } else if (target.includes('%')) {
      this.patterns.push({ ...rule, pattern: target });
    } else {
      const rules = this.named.get(target) ?? [];
      rules.push(withStem(rule, stemOf(target, pattern) ?? ''));
      this.named.set(target, rules);
      if (!/^\.[^/]*$/.test(target)) this.first ??= target;
    }
  }

  /** The rules that make would follow for a target. */
  of(target: string, place: Place): Match[] {
    const explicit = this.named.get(target) ?? [];
    if (explicit.some(({ recipe }) => recipe.length > 0)) return explicit;
    const implicit = this.byPattern(target) ?? this.builtIn(target, explicit[0]?.place ?? place);
    return implicit ? [...explicit, implicit] : explicit;
  }

  private byPattern(target: string): Match | undefined {
    const matches = this.patterns.flatMap((rule) => {
      const stem = rule.recipe.length > 0 ? stemOf(target, rule.pattern) : null;
      return stem ? [withStem(rule, stem)] : [];
    });
    const canBeMade = ({ prerequisites: [source] }: Match) => !source || this.named.has(source) || this.exists(source);
    // An object's source may be on a search path, or be generated.
    return matches.find(canBeMade) ?? (target.endsWith('.o') ? matches[0] : undefined);
  }

  private builtIn(target: string, place: Place): Match | undefined {
    if (/\.(?!o$)\w+$/.test(target)) return undefined;
    const stem = target.replace(/\.o$/, '');
    const text = BUILT_IN.find(([ending]) => this.exists(stem + ending))?.[1];
    return text ? { stem, prerequisites: [], recipe: [{ text, place }], place } : undefined;
  }
}

function withStem(rule: Rule, stem: string): Match {
  if (stem === '') return { ...rule, stem };
  return { ...rule, stem, prerequisites: rule.prerequisites.map((name) => name.replace('%', () => stem)) };
}
