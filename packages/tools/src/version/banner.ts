import { stripAnsi } from '@ci-tools/text';
import { versionAt, type Version } from './version';

const MOST_LINES = 200;
const LONGEST_LINE = 400;
/** Stands for the tool's own name, whose digits are no version. */
const SELF = '\uE000';

const VERSION_WORD = String.raw`(?:version[es]?|versión|versão|versi[eo]|versjon|wersja|verze|версия|версія|sürüm|バージョン|版本|버전|release|revision|ver\.?)`;
const JOINT = String.raw`[\s,:：=/@_"'-]{0,60}`;
const AFTER_SELF = new RegExp(`${SELF}${JOINT}(?:${VERSION_WORD}(?: is)?${JOINT})?(?:v\\.? ?)?$`, 'i');
/** util-linux and its kin: "column from util-linux 2.38.1". */
const FROM_SUITE = new RegExp(`^${SELF} from [\\w-]+ $`);
/** Every tool that is built on LLVM or wraps a compiler opens with this. */
const TOOLCHAIN = /^(?:\w+ )?(?:LLVM|clang) version $/;
const AFTER_WORD = new RegExp(`${VERSION_WORD}(?: is)?${JOINT}v?$`, 'i');
const LABEL_ONLY = new RegExp(
  `^[\\s{"*#|-]{0,40}(?:(?:client|cli|app|current|program)[ _]?)?${VERSION_WORD}${JOINT}v?$`,
  'i',
);

/** A number that the real version follows: a series in the name ("tool-3.0 2.42.1"), or MySQL's "Ver 15.1 Distrib". */
const FALSE_START =
  /(?<=\uE000)-\d{1,3}\.\d{1,3} (?:\([^()]*\) )?(?:version )?(?=v?\d{1,3}\.\d)| Ver [\d.]{1,12} Distrib /;

const PLAIN_OPENING = /^(?:([a-z]{2,20}) (?:version )?)?(v?\d{1,3}\.\d{1,4}\.\d{1,3})(?: \([\w -]{1,60}\))?$/i;

/** Numbers that are never the version. */
const MASKS = [
  /\b(?:https?|ftp):\/\/\S+/g,
  /(?:^|(?<=[\s("'=]))(?:[a-z]:\\|~?\.{0,2}\/)[^\s)"']+/gi,
  /\b(?:[al]?gpl|licen[sz]\w*)\b.*/gi,
  /(?:copyright|©|\(c\) ?(?=\d)).*?(?=\bversion\b|$)/gi,
  /(?<![\w.])(?:\d{4}[-/]\d\d?[-/]\d\d?|\d\d?[./-]\d\d?[./-](?:19|20)\d\d(?![.\d])|\d\d?:\d\d(?::[\d.]+)?)/g,
  /\b(?:x86_64|i[3-6]86|aarch64|arm64|amd64)[\w.-]*/gi,
  /\b(?:127|0)\.0\.0\.[01]\b/g,
  /(?<![\w.])[\d.]{1,12}[ -]?(?:bits?|%|ms|sec(?:ond)?s?|[kmg]i?b|bytes)(?![a-z])/gi,
];
const NOTICE_BEFORE =
  /\b(?:warn(?:ing|ung)?|notice|note|hint|error|fatal|avertissement|attention|picked up|new(?:er)?|latest|upgrade|update|requires?|required|needs?|minimum|expected|since|default|e\.g|example)\b|deprecat|warning\b|警告|^\W*(?:debug\b|info\b(?!\W{1,3}\uE000))/i;
const NOTICE_AFTER = /\b(?:available|deprecated|required|no longer|end.of.life|or (?:later|newer|higher)|will be)\b/i;
/** In what a failed tool printed, a line with one of these is about the version that it wanted or could not use. */
const GRIEVANCE =
  /\b(?:not|no|cannot|can't|couldn't|unable|unsupported|incompatible|mismatch|missing|invalid|fail\w*|but|your|needs?|please)\b/i;
/** What comes after one of these is about something else. */
const RELATION =
  /\b(?:with|using|against|based|by|from|under|running|via|powered)\b|\b(?:on|for|at|to|in|of|took) \S* ?$/i;
const COMPONENT = new RegExp(
  String.raw`\b(?:api|abi|protocol|schema|format|settings|config\w*|database|kernel|linux|windows|os|plugin|runtime|server|library|lib\w+|` +
    String.raw`go|golang|java|jre|jdk|jvm|python|node(?:\.js)?|ruby|perl|php|rustc|gcc|clang|llvm|openssl|zlib|glibc|qt)` +
    `${JOINT}(?:${VERSION_WORD}${JOINT})?v?$`,
  'i',
);

/** From the least to the most telling. */
enum Evidence {
  None,
  FirstLine,
  SameLineAsName,
  Alone,
  VersionWord,
  AfterName,
}

/**
 * Reads a tool's version from what it printed. It weighs each number by what stands before it, and gives null in
 * preference to a number that may be something else's.
 */
export function readBanner(
  output: string,
  tool: { name: string; exitCode: number; onlyAfterName?: boolean },
): Version | null {
  const text = stripAnsi(output.slice(0, MOST_LINES * LONGEST_LINE));
  // An applet prints BusyBox's version, and BusyBox's sed claims to be "not GNU sed version 4.0".
  if (!/^busybox/.test(tool.name) && /^BusyBox v|\(busybox\)|is not GNU sed/m.test(text)) return null;

  // Most banners open with nothing but the name and the version. Those are spared the compiling of all the patterns.
  const [, opener, plain = ''] = (tool.exitCode === 0 && PLAIN_OPENING.exec(text.split('\n', 1)[0] ?? '')) || [];
  const isOwn = opener === undefined ? text.trim() === plain : tool.name.replace(/\d+$/, '') === opener.toLowerCase();
  if (plain && isOwn) return versionAt(plain);

  const self = namePattern(tool.name);
  let best: { version: Version; weight: number } | null = null;
  let first = true;
  for (const raw of text.split(/[\r\n]+/, MOST_LINES)) {
    if (tool.exitCode !== 0 && isGrievance(raw)) continue;
    const named = raw.slice(0, LONGEST_LINE).replace(self, SELF).replace(FALSE_START, ' version ');
    const line = MASKS.reduce((masked, mask) => masked.replace(mask, '…'), named).trim();
    for (const match of line.matchAll(/(?<![\d.]|\d[-+_~])\d+(?:\.\d+)*|(?<=\bv\.)\d+(?:\.\d+)+/gi)) {
      const version = versionAt(line.slice(match.index));
      if (!version) continue;
      const evidence = weigh(line.slice(0, match.index), version, line.slice(match.index + version.text.length), first);
      // A tool that failed may have printed anything, so its number must be labelled.
      if (evidence < (tool.exitCode === 0 ? Evidence.FirstLine : Evidence.VersionWord)) continue;
      if (tool.onlyAfterName && evidence < Evidence.AfterName) continue;
      // A lone number yields to any credible dotted one.
      const weight = version.parts.length > 1 ? evidence : evidence / 10;
      if (weight > (best?.weight ?? 0)) best = { version, weight };
    }
    if (/[\p{L}\d\uE000]/u.test(line) && !NOTICE_BEFORE.test(line) && !/^\s/.test(raw)) first = false;
  }
  return best?.version ?? null;
}

export function isGrievance(line: string): boolean {
  return GRIEVANCE.test(line.slice(0, LONGEST_LINE).replace(/\b(?:absolutely )?no warranty.*/i, ''));
}

function weigh(before: string, version: Version, after: string, firstLine: boolean): Evidence {
  const lead = before.replace(/\([^()]*\)|\[[^[\]]*\]/g, ' ');
  const trail = after.replace(/\([^()]*\)/g, '');
  if (NOTICE_BEFORE.test(before.replace(/\([^()]*\)/g, '')) || NOTICE_AFTER.test(trail)) return Evidence.None;
  // Part of a word, such as sha256 or darwin19.2.0.
  if (/(?<![a-z])v$|[^a-z]$|^$/i.exec(before) === null) return Evidence.None;
  const dotted = version.parts.length > 1;
  const labelled = AFTER_WORD.test(lead);
  // "3 files" is a count, "tool:12:" a line, "tool 2024" a year, and "version 36 (v5.36.0)" only a part.
  if (
    !dotted &&
    (/^(?: +\p{Ll}|:|[-/]\d)|\(v\d+\.\d/u.test(after) ||
      /\uE000:?$|revision\W*$/i.test(lead) ||
      (!labelled && /^(?:19|20)\d\d$/.test(version.text)))
  ) {
    return Evidence.None;
  }

  if (AFTER_SELF.test(lead) && (dotted || labelled || !lead.includes(':'))) return Evidence.AfterName;
  if (FROM_SUITE.test(lead) || (firstLine && TOOLCHAIN.test(lead))) return Evidence.SameLineAsName;
  if (LABEL_ONLY.test(lead)) return Evidence.VersionWord;
  if (/^["']?v?$/i.test(lead.trim()) && (dotted ? firstLine || !/^ \p{L}/u.test(trail) : firstLine && trail === ''))
    return Evidence.Alone;
  // Only a line's first version can be the tool's own.
  if (COMPONENT.test(lead) || RELATION.test(lead) || /\d\.\d/.test(lead) || /^usage\b/i.test(lead))
    return Evidence.None;
  const hasName = lead.includes(SELF);
  if (labelled && (hasName || firstLine)) return Evidence.VersionWord;
  if (!dotted) return Evidence.None;
  if (/[([]/.test(lead)) return hasName && /[([]v?$/.test(lead) ? Evidence.FirstLine : Evidence.None;
  if (hasName) return Evidence.SameLineAsName;
  return firstLine && lead.trim().split(/\s+/).length <= 8 ? Evidence.FirstLine : Evidence.None;
}

/** The name as a banner may spell it: in any case, with its folder or `.exe`, without the `3` of `python3`. */
function namePattern(name: string): RegExp {
  const spellings = [name, name.replace(/\.\w{1,3}$/, ''), name.replace(/-?\d[\d.]*$/, '')]
    .filter((spelling) => /[a-z]/i.test(spelling))
    .map((spelling) => spelling.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/[-_]/g, '[-_ ]?'));
  if (spellings.length === 0) return /(?!)/g;
  const folder = String.raw`(?:(?:[a-z]:|\.{0,2})[\\/](?:[^\s\\/]+[\\/])*)?`;
  return new RegExp(
    `(?<![\\w./\\\\-])${folder}(?:${spellings.join('|')})(?:\\.exe)?(?![a-z/\\\\]{2}|[a-uw-z]|[-_][a-z]{2}|\\.\\d)`,
    'gi',
  );
}
