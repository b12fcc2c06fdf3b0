/** A macro's call, with its arguments as written but for their outer quotes. */
export interface MacroCall {
  readonly name: string;
  readonly args: readonly Piece[];
  readonly offset: number;
}

/** Text, and where it starts in its file. */
export interface Piece {
  readonly text: string;
  readonly offset: number;
}

/** A comment, or a name that by custom is a macro's. */
const TOKEN = /\bdnl\b.*|(?<=^|\s)#.*|(?<![\w$])(?:m4_\w+|[A-Za-z_][A-Za-z\d]*_[A-Z\d_]+)\b/gm;
const ALWAYS_A_MACRO = /^_?(?:AC|AM|AS|AX|AH|LT|PKG_PROG|PKG_INSTALLDIR|IT_PROG|m4)(?:_|$)/;

/** Replaces each macro's call with what `expand` makes of it. Comments and m4's quotes are dropped. */
export function replaceMacros({ text, offset }: Piece, expand: (call: MacroCall) => string): string {
  const token = new RegExp(TOKEN);
  let result = '';
  let at = 0;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const name = match[0];
    const end = token.lastIndex;
    const isComment = /^(?:#|dnl\b)/.test(name);
    if (!isComment && text[end] !== '(' && (!ALWAYS_A_MACRO.test(name) || /[=+]/.test(text.charAt(end)))) continue;
    const call = !isComment && text[end] === '(' ? argumentsAt(text, end, offset) : { args: [], end };
    result += unquoted(text.slice(at, match.index));
    if (!isComment) result += expand({ name, args: call.args, offset: offset + match.index });
    at = token.lastIndex = call.end;
  }
  return result + unquoted(text.slice(at));
}

function unquoted(text: string): string {
  return text.replace(/[[\]]/g, '');
}

function argumentsAt(text: string, open: number, base: number): { args: Piece[]; end: number } {
  const args: Piece[] = [];
  let [quotes, brackets, start] = [0, 0, open + 1];
  for (let at = start; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === '[') quotes++;
    else if (character === ']') quotes = Math.max(0, quotes - 1);
    if (quotes > 0) continue;
    if (character === '#' && /\s/.test(text.charAt(at - 1))) at = text.indexOf('\n', at) >>> 0;
    if (brackets === 0 && (character === ',' || character === ')')) {
      args.push(argument(text.slice(start, at), base + start));
      start = at + 1;
      if (character === ')') return { args, end: start };
    } else if (character === '(') brackets++;
    else if (character === ')') brackets--;
  }
  return { args, end: text.length };
}

function argument(written: string, offset: number): Piece {
  const text = written.trim();
  const start = offset + written.length - written.trimStart().length;
  return text.startsWith('[') && text.endsWith(']')
    ? { text: text.slice(1, -1), offset: start + 1 }
    : { text, offset: start };
}
