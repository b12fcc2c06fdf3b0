/** A line with its continuations joined. */
export interface Line {
  readonly number: number;
  readonly text: string;
}

export interface Rule {
  readonly targets: readonly string[];
  readonly prerequisites: readonly string[];
  readonly line: number;
  lastLine: number;
  readonly recipe: Line[];
}

/** What can be seen in a Makefile without running it. Nothing is expanded, and every branch of a conditional counts. */
export interface Makefile {
  readonly rules: readonly Rule[];
  readonly includes: readonly string[];
  readonly variables: ReadonlyMap<string, string>;
  /** All but comments and blank lines. A recipe's line keeps its tab. */
  readonly lines: readonly Line[];
}

const CONDITIONAL = /^(?:ifn?eq|ifn?def|else|endif)\b|^\.\s*(?:if|else|elif|endif|for|endfor)/;
const ASSIGNMENT = /^(?:(?:export|override|private)\s+)*([^\s:=+?!]+)\s*(:{0,3}|[+?!])=\s*(.*)/s;

export function parseMakefile(text: string): Makefile {
  const rules: Rule[] = [];
  const includes: string[] = [];
  const variables = new Map<string, string>();
  const lines: Line[] = [];
  let rule: Rule | null = null;
  let inDefine = false;

  for (const { last, ...line } of joinLines(text)) {
    if (rule && !inDefine && line.text.startsWith(variables.get('.RECIPEPREFIX')?.[0] ?? '\t')) {
      lines.push({ number: line.number, text: `\t${line.text.slice(1)}` });
      rule.recipe.push({ number: line.number, text: line.text.slice(1).trim() });
      rule.lastLine = last;
      continue;
    }
    const code = line.text.replace(/(?<!\\)#.*/s, '').trim();
    if (code === '') continue;
    lines.push({ number: line.number, text: code });
    if (inDefine || /^(?:(?:export|override) +)?define\s/.test(code)) {
      inDefine = !/^endef\b/.test(code);
      continue;
    }
    if (CONDITIONAL.test(code)) continue;

    const [, name, operator, value = ''] = ASSIGNMENT.exec(code) ?? [];
    const included = /^(?:[-s]?include|\.\s*include)\s+(.*)/s.exec(code)?.[1];
    if (name && operator !== '+' && operator !== '!' && !variables.has(name)) variables.set(name, value);
    if (!name && included) includes.push(...(included.match(/[^\s"<>]+/g) ?? []));
    rule = name || included ? null : ruleOf(code, line.number, last);
    if (rule) rules.push(rule);
  }
  return { rules, includes, variables, lines };
}

function* joinLines(text: string): Generator<Line & { last: number }> {
  let pieces: string[] = [];
  for (const [index, line] of [...text.split('\n'), ''].entries()) {
    const continues = line.endsWith('\\');
    pieces.push(continues ? line.slice(0, -1) : line);
    if (continues) continue;
    yield { number: index + 2 - pieces.length, last: index + 1, text: pieces.join(' ') };
    pieces = [];
  }
}

function ruleOf(code: string, line: number, lastLine: number): Rule | null {
  // A reference may hold a colon or a space, so each becomes a bare `$`.
  let plain = code;
  for (let depth = 0; depth < 4; depth++) plain = plain.replace(/\$[({][^(){}]{0,500}[)}]/g, '$');
  const [head = ''] = plain.split(';', 1);
  const colon = head.search(/(?<!\\):/);
  if (colon <= 0 || head.includes('=')) return null;
  const words = (text: string) => (text.match(/(?:\\:|[^\s:|&])+/g) ?? []).map((word) => word.replaceAll('\\:', ':'));
  const inline = code.includes(';') ? [{ number: line, text: code.slice(code.indexOf(';') + 1).trim() }] : [];
  return {
    targets: words(head.slice(0, colon)),
    prerequisites: words(head.slice(colon)),
    line,
    lastLine,
    recipe: inline,
  };
}
