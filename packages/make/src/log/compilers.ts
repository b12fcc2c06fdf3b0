import { ERROR_WORDS, FATAL_PREFIXES, LINK_FAULTS, LINKER_COMPLAINTS, WARNING_WORDS } from './phrases';

/** A compiler's or linker's message, with its file as printed. */
export interface Finding {
  readonly severity: 'error' | 'warning';
  message: string;
  file?: string;
  line?: number;
  column?: number;
  /** The source line as the compiler quoted it, which tells files of one name apart. */
  excerpt?: string;
  /** It counts only if a place follows. */
  needsPlace?: boolean;
}

const SEVERITY = `(?:${FATAL_PREFIXES})?(?<severity>${ERROR_WORDS}|${WARNING_WORDS})(?: fatale)?`;
const FILE = String.raw`(?<file>(?:[A-Za-z]:)?[^\s:][^:]{0,500}?)`;
const LINKER = String.raw`(?:\S*[/\\])?(?:[\w.-]+-)?(?:ld|lld|mold)(?:[.\d]\w*)*`;
const WARNING = new RegExp(`^(?:${WARNING_WORDS})$`);

/** The first that matches a line reads it. One with no `severity` group is an error. */
const FORMATS: readonly RegExp[] = [
  // gcc, clang, as, and the many tools that copy them
  String.raw`^${FILE}:(?<line>\d+):(?:(?<column>\d+):)? ${SEVERITY}(?:\[(?<code>\w+)\])?\s?: (?<message>.+)`,
  // MSVC, tsc
  String.raw`^\s*(?:\d+>)?${FILE}\((?<line>\d+)(?:,(?<column>\d+))?\) ?: ${SEVERITY}(?: |(?=:))(?<message>(?:[A-Z]+\d+)?: .+)`,
  // tsc --pretty
  String.raw`^${FILE}:(?<line>\d+):(?<column>\d+) - ${SEVERITY} (?<message>TS\d+: .+)`,
  // go
  String.raw`^(?:vet: )?(?<file>(?:[A-Za-z]:)?[^\s:]+\.go):(?<line>\d+):(?<column>\d+): (?!can inline|inlining call|.* (?:escapes to heap|does not escape)$)(?<message>.+)`,
  // GNU ld
  String.raw`^(?:${LINKER}\s?: )?(?:[^\s:]+\.o:)?${FILE}(?::(?<line>\d+))?(?::\([^)]+\))?\s?: (?<message>(?:${LINK_FAULTS})[^;]*)`,
  String.raw`^${LINKER}: (?:error: )?(?<message>(?:${LINKER_COMPLAINTS}).*)`,
  // link.exe
  String.raw`^\S.{0,300}? : ${SEVERITY} (?<message>LNK\d+: .+)`,
  // A compiler's driver; its report that the linker failed only repeats the linker's own.
  String.raw`^(?:[\w.-]+-)?(?:cc|cc1\w*|gcc|[gc]\+\+|clang(?:\+\+)?)(?:-\d+)?: (?:fatal )?error: (?!linker command failed)(?<message>.+)`,
  // rustc, whose place is on the next line
  String.raw`^(?<severity>error|warning)(?:\[(?<code>\w+)\])?: (?<message>.+)(?<needsPlace>)`,
].map((source) => new RegExp(source));

export function readFinding(text: string): Finding | null {
  for (const format of FORMATS) {
    const groups = format.exec(text)?.groups as Partial<Record<string, string>> | undefined;
    if (!groups) continue;
    const { severity = 'error', message = '', code, file, line, column, needsPlace } = groups;
    return {
      severity: WARNING.test(severity) ? 'warning' : 'error',
      message: `${code ? `${code}: ` : ''}${message.replace(/^: /, '')}`,
      file,
      line: Number(line) || undefined,
      column: Number(column) || undefined,
      needsPlace: needsPlace !== undefined,
    };
  }
  return null;
}

/** Takes what a line after a finding adds to it. Returns whether more may follow. */
export function extendFinding(finding: Finding, text: string, between: readonly string[]): boolean {
  const [, file, line, column] = /^\s*(?:-->|>>> referenced by) (?:.*\()?(.+?):(\d+)(?::(\d+))?\)?$/.exec(text) ?? [];
  if (file && !finding.file) {
    Object.assign(finding, { file, line: Number(line), column: Number(column) || undefined, needsPlace: false });
    return true;
  }
  if (finding.needsPlace) return false;
  const [, number, source] = /^\s*(\d+) (?:\|(?: [/|])?)?(.*)/.exec(text) ?? [];
  const numbered = Number(number) === finding.line && (text.includes(' |') || finding.message.startsWith('TS'));
  // Before version 17 clang prints the line with no number, and then a caret. Another job's output may come between.
  const excerpt = numbered ? source : /^[\s~]*\^[\s~]*$/.test(text) && between.length === 1 ? between[0] : undefined;
  finding.excerpt = excerpt;
  return excerpt === undefined;
}
