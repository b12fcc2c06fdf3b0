import { signalNamed } from '@ci-tools/process';
import * as phrases from './phrases';

/** One thing that went wrong, as a make reported it. */
export interface Report {
  kind: 'recipe' | 'no-rule' | 'no-makefile' | 'makefile-error';
  gnu?: true;
  /** MAKELEVEL, where the message shows it. */
  level?: number;
  directory?: string;
  target?: string;
  neededBy?: string;
  file?: string;
  line?: number;
  exitCode?: number;
  signal?: string;
  /** make's own words, or for nmake the command. */
  text?: string;
  ignored?: boolean;
  /** make went on with other targets. */
  continuing?: boolean;
}

export type Message =
  | { readonly type: 'report'; readonly report: Report }
  /** More about the reports before it. */
  | { readonly type: 'afterword'; readonly details: Partial<Report> }
  /** The place of a report on `target`, said apart from it. */
  | { readonly type: 'place'; readonly target: string; readonly file: string; readonly line: number }
  | { readonly type: 'directory'; readonly level: number; readonly path: string; readonly phrase: string };

type Groups = Partial<Record<string, string>>;

/** The end of `make[1]: `. What precedes it may be a recipe's unfinished line. */
const PREFIX = String.raw`make[\w.-]{0,12}(?:\[(?<level>\d+)\])?\s?: `;
const QUOTED = /[`'„»«“"]\s?(.+?)\s?['“«»”"](?=[\s,.，。]|$)/g;
const report = (fields: Report): Message => ({ type: 'report', report: fields });
const pattern = (source: string) => new RegExp(source);
const numberOf = (text?: string) => (text === undefined ? undefined : Number(text));
const levelOf = ({ level }: Groups) => Number(level ?? 0);
const ending = ({ code, signal, note = '' }: Groups): Partial<Report> => ({
  exitCode: numberOf(code),
  signal: signal && (/^\d/.test(signal) ? signalNamed(Number(signal)) : signal),
  ignored: note.includes('ignored'),
  continuing: note.includes('continuing'),
});

/** Each dialect's messages. The first pattern that matches a line reads it. */
const MESSAGES: readonly (readonly [RegExp, (groups: Groups) => Message | null])[] = [
  // GNU make, mingw32-make
  [
    pattern(String.raw`[a-z\d](?:\[(?<level>\d+)\])?\s?: (?<stars>\*{2,3} )?\[(?<where>.+)\] (?<how>[^[\]]+)$`),
    readGnuRecipe,
  ],
  [
    /^(?<file>\S.*?):(?<line>\d+): \*{2,3} (?<text>.+)/,
    // Test frameworks print stars too. An $(error) of several lines has its "Stop." on the last.
    ({ file = '', line, text = '' }) =>
      /[.。]\s{1,2}\S+[.。]$/.test(text) || /make|\.(?:mk|mak|am)$/i.test(file)
        ? readGnuError({ file, line: Number(line) }, text)
        : null,
  ],
  [pattern(String.raw`${PREFIX}\*{2,3} +(?<text>.+)`), readGnuFatal],
  [/^(?<file>\S.*?):(?<line>\d+): recipe for target '(?<target>.+)' failed$/, readPlace],
  [
    /^(?<file>[^\s:][^:]*):(?<line>\d+): (?<target>[^:]+?)\s?: (?<why>[^:]+)$/,
    (groups) => (phrases.NOT_FOUND.test(groups.why ?? '') ? readPlace(groups) : null),
  ],

  // OpenBSD
  [
    /\*\*\* (?:Error (?<code>\d+)|Signal (?<signal>\w+)) in (?:target '(?<bare>.+)'|(?<directory>.+?) \((?:(?<file>[^\s:]+):(?<line>\d+) )?'(?<target>[^']+)'.*?\))(?<note> \(\w+\))?$/,
    (groups) =>
      report({
        kind: 'recipe',
        directory: groups.directory,
        file: groups.file,
        line: numberOf(groups.line),
        target: groups.target ?? groups.bare,
        ...ending(groups),
      }),
  ],
  [
    /^\*\*\* Parse error(?: in (?<directory>[^:]+))?: (?<text>.+) \((?<file>[^:]+):(?<line>\d+)\)$/,
    ({ directory, text = '', file, line }) => readError({ directory, file, line: Number(line) }, text),
  ],

  // FreeBSD, NetBSD, bmake; the first is also Solaris's
  [
    /\*\*\* (?:\[(?<target>.+)\] )?(?:Error code (?<code>\d+)|Signal (?<signal>\d+))(?<note> \(\w+\))?$/,
    (groups) => report({ kind: 'recipe', target: groups.target, ...ending(groups) }),
  ],
  [
    pattern(`${PREFIX}stopped (?:making ".*" )?in (?<directory>.+)`),
    (groups) => ({ type: 'afterword', details: { level: levelOf(groups), directory: groups.directory } }),
  ],
  [
    pattern(
      String.raw`${PREFIX}don't know how to make (?<target>.+?)(?:\. Stop\.?| \(prerequisite of: (?<neededBy>.+)\)| \((?<note>continuing)\))?$`,
    ),
    (groups) => report({ kind: 'no-rule', level: levelOf(groups), target: groups.target, neededBy: groups.neededBy }),
  ],
  [
    pattern(String.raw`${PREFIX}(?:"(?<quoted>.+)" line |(?<file>/[^:]+):)(?<line>\d+): (?!warning)(?<text>.+)`),
    (groups) =>
      readError(
        { level: levelOf(groups), file: groups.quoted ?? groups.file, line: Number(groups.line) },
        groups.text ?? '',
      ),
  ],
  [
    pattern(String.raw`${PREFIX}(?:no target to make|cannot open (?<target>.+?))\.?$`),
    (groups) => report({ kind: 'no-makefile', level: levelOf(groups), target: groups.target }),
  ],

  // Solaris
  [
    /make: (?:Fatal error|Warning): Command failed for target `(?<target>.+)'/,
    ({ target }) => ({ type: 'afterword', details: { target } }),
  ],
  [
    /make: (?:Fatal error|Warning): Don't know how to make target `(?<target>.+)'/,
    ({ target }) => report({ kind: 'no-rule', target }),
  ],
  [
    /make: Fatal error in reader: (?<file>.+), line (?<line>\d+): (?<text>.+)/,
    ({ file, line, text = '' }) => readError({ file, line: Number(line) }, text),
  ],
  [
    /make: Fatal error: (?:No arguments to build|Can't find `(?<target>.+)')/,
    ({ target }) => report({ kind: 'no-makefile', target }),
  ],

  // nmake
  [
    /^NMAKE ?: .*U1077: '(?<text>.*)'\s?: .*'(?<code>0x[\da-f]+)'/i,
    ({ text, code }) => report({ kind: 'recipe', text, exitCode: Number(code) }),
  ],
  [/^NMAKE ?: .*U1073: .*? ['"](?<target>.+)['"]/, ({ target }) => report({ kind: 'no-rule', target })],
  [/^NMAKE ?: .*U10(?:64|52): (?:.*?'(?<target>.+)')?/, ({ target }) => report({ kind: 'no-makefile', target })],
  [
    /^(?<file>\S.*?)\((?<line>\d+)\) ?: fatal error U\d+: (?<text>.+)/,
    ({ file, line, text = '' }) => readError({ file, line: Number(line) }, text),
  ],

  // GNU make and newer BSD makes, on entering and leaving a directory
  [
    pattern(
      String.raw`${PREFIX}(?<before>[^:'"\`„«»“]{1,40})['"\`„«»“]\s?(?<path>(?:/|[A-Za-z]:[\\/]).*?)\s?['"“»«”](?<after>[^'"“»«”]{0,20})$`,
    ),
    (groups) => ({
      type: 'directory',
      level: levelOf(groups),
      path: groups.path ?? '',
      phrase: `${groups.before ?? ''}${groups.after ?? ''}`,
    }),
  ],
];

export function readMessage(line: string): Message | null {
  if (!/\*\*|make|: recipe for|U\d{4}:|: \[|^[^:]+:\d+: [^:]+: [^:]+$/i.test(line)) return null;
  for (const [regex, read] of MESSAGES) {
    const match = regex.exec(line);
    const message = match && read(match.groups ?? {});
    if (message) return message;
  }
  return null;
}

function readPlace({ target = '', file = '', line }: Groups): Message {
  return { type: 'place', target, file, line: Number(line) };
}

function readGnuRecipe(groups: Groups): Message | null {
  const { stars, where = '' } = groups;
  const how = (groups.how ?? '').replace(/ shuffle=\w+/, '');
  const [, code, note] = /^\p{L}+ (-?\d+|0x[\da-f]+) ?(\(.+[)）])?$/u.exec(how) ?? [];
  // macOS adds the number to the name: "Killed: 9".
  const signal = code ? undefined : phrases.SIGNALS.find(([, words]) => words.test(how))?.[0];
  if (phrases.HOUSEKEEPING.test(how) || (!stars && !(code ? note : signal && how.endsWith(')')))) return null;
  const [, file, line, target = where] = /^(?:(.+?):(\d+)|<[^>]+>)\s?(?:: |：)(.+)$/.exec(where) ?? [];
  const ended = code ? { exitCode: Number(code) } : { signal, text: how };
  return report({
    kind: 'recipe',
    gnu: true,
    level: levelOf(groups),
    target,
    file,
    line: numberOf(line),
    ignored: !stars,
    ...ended,
  });
}

function readGnuFatal(groups: Groups): Message | null {
  const text = groups.text ?? '';
  if (phrases.HOUSEKEEPING.test(text)) return null;
  const base = { gnu: true, level: levelOf(groups) } as const;
  const names = Array.from(text.matchAll(QUOTED), ([, name]) => name);
  if (phrases.NO_RULE.test(text)) {
    // Japanese names the target that needs it first.
    const [target, neededBy] = text.includes('ルール') ? names.reverse() : names;
    return report({ ...base, kind: 'no-rule', target, neededBy });
  }
  if (phrases.NO_MAKEFILE.test(text) && !text.includes(': ')) return report({ ...base, kind: 'no-makefile' });
  return readGnuError(base, text);
}

function readGnuError(fields: Partial<Report>, text: string): Message {
  const said = text.replace(phrases.STOP, '');
  return readError({ ...fields, gnu: true }, phrases.NO_TARGETS.test(said) ? 'no targets' : said);
}

function readError(fields: Partial<Report>, text: string): Message {
  const english = phrases.MAKEFILE_ERRORS.find(([, wording]) => wording.test(text))?.[0];
  return report({ ...fields, kind: 'makefile-error', text: english ?? text });
}
