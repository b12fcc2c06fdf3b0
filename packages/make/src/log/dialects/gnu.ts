import type { Block } from '@ci-tools/log';
import type { MakeFormat, Message, Report } from '../message';
import * as phrases from '../phrases';
import { afterPrefix, ANY_PREFIX, levelOf, makefileError, numberOf, report } from './reading';

const QUOTED = /[`'„»«“"]\s?(.+?)\s?['“«»”"](?=[\s,.，。]|$)/g;
const MAKEFILE_NAME = /make|\.(?:mk|mak|am)$/i;
const STARS = [': *** ', ': ** '];

/** GNU make and mingw32-make. Newer BSD makes announce folders in the same way. */
export const GNU: readonly MakeFormat[] = [
  {
    trigger: [...ANY_PREFIX, ...STARS, '(ignored)'],
    pattern: /[a-z\d](?:\[(?<level>\d+)\])?\s?: (?<stars>\*{2,3} )?\[(?<where>.+)\] (?<how>[^[\]]+)$/,
    read: readRecipe,
    examples: [
      ['make[1]: *** [Makefile:7: t] Error 3', { report: { level: 1, file: 'Makefile', line: 7, exitCode: 3 } }],
      ['make: *** [t] Killed: 9', { report: { kind: 'recipe', target: 't', signal: 'SIGKILL' } }],
      ['gmake: *** [<builtin>: a.o] Error 1 shuffle=12', { report: { target: 'a.o', exitCode: 1 } }],
      ['make-4.3: [Makefile:7: t] Fehler 3 (ignoriert)', { report: { exitCode: 3, ignored: true } }],
      ['mingw32-make.exe[2] : [t] Erreur 3 (ignorée)', { report: { level: 2, ignored: true } }],
      ['50%other: [t] Killed (ignored)', { report: { signal: 'SIGKILL', ignored: true } }],
      ['make: [step] done 3', null],
    ],
  },
  {
    trigger: STARS,
    pattern: /^(?<file>\S.*?):(?<line>\d+): \*{2,3} (?<text>.+)/,
    read({ groups: { file = '', line, text = '' } }) {
      // Test frameworks print stars too. An $(error) of several lines has its "Stop." on the last.
      const isMakes = /[.。]\s{1,2}\S+[.。]$/.test(text) || MAKEFILE_NAME.test(file);
      return isMakes ? readError({ file, line: Number(line) }, text) : null;
    },
    examples: [
      ['rules.win32:7: *** missing separator.  Stop.', { report: { line: 7, text: 'missing separator' } }],
      ['Makefile:2: *** Fehlender Trenner.  Schluss.', { report: { text: 'missing separator' } }],
      ['x.c:3: *** FAIL', null],
    ],
  },
  {
    trigger: STARS,
    pattern: afterPrefix(/\*{2,3} +(?<text>.+)/),
    read: readFatal,
    examples: [
      [
        "make: *** No rule to make target `x.c', needed by `x.o'.  Stop.",
        { report: { target: 'x.c', neededBy: 'x.o' } },
      ],
      [
        'make: *** Keine Regel vorhanden, um das Ziel „x.c“,\n  benötigt von „x.o“, zu erstellen.  Schluss.',
        { report: { kind: 'no-rule', target: 'x.c', neededBy: 'x.o' } },
      ],
      ['make: *** No targets specified and no makefile found.  Stop.', { report: { kind: 'no-makefile' } }],
      ['make: *** Waiting for unfinished jobs....', { type: 'aside' }],
    ],
  },
  {
    trigger: 'recipe for target',
    pattern: /^(?<file>\S.*?):(?<line>\d+): recipe for target '(?<target>.+)' failed$/,
    read: readPlace,
    examples: [["Makefile:7: recipe for target 't' failed", { type: 'place', target: 't', line: 7 }]],
  },
  {
    trigger: phrases.NO_SUCH_FILE,
    pattern: /^(?<file>[^\s:][^:]*):(?<line>\d+): (?<target>[^:]+?)\s?: [^:]+$/,
    read: (block) => (isAboutInclude(block) ? readPlace(block) : null),
    examples: [
      ['Makefile:7: gone.mk: No such file or directory', { type: 'place', target: 'gone.mk' }],
      [
        "rules:7: gone: No such file or directory\nmake: *** No rule to make target 'gone'.  Stop.",
        { type: 'place', file: 'rules' },
      ],
      ['Makefile:7: gone.mk: Datei oder Verzeichnis nicht gefunden', { type: 'place', target: 'gone.mk' }],
      ['read_test.go:7: open x: No such file or directory', null],
    ],
  },
  {
    trigger: ANY_PREFIX,
    pattern: afterPrefix(
      /(?<before>[^:'"`„«»“]{1,40})['"`„«»“]\s?(?<path>(?:\/|[A-Za-z]:[\\/]).*?)\s?['"“»«”](?<after>[^'"“»«”]{0,20})$/,
    ),
    read({ groups }) {
      const { path = '', before = '', after = '' } = groups;
      const phrase = before + after;
      const isAboutGoal = phrases.IDLE.test(phrase) || phrases.NOT_REMADE.test(phrase);
      return isAboutGoal ? null : { type: 'directory', level: levelOf(groups), path, phrase };
    },
    examples: [
      ["make[1]: Entering directory `/a b'", { type: 'directory', level: 1, path: '/a b' }],
      ['make[2]: Verzeichnis „/a“ wird verlassen', { type: 'directory', level: 2, path: '/a' }],
      ["make: Nothing to be done for '/a'.", null],
    ],
  },
  {
    trigger: ANY_PREFIX,
    pattern: afterPrefix(/(?<text>[^:*].*)/),
    read({ groups }) {
      const { text = '' } = groups;
      const [target] = namesIn(text);
      if (target !== undefined && phrases.IDLE.test(text)) return { type: 'idle', level: levelOf(groups), target };
      return phrases.NOT_REMADE.test(text) ? { type: 'aside' } : null;
    },
    examples: [
      ["make: 'test' is up to date.", { type: 'idle', level: 0, target: 'test' }],
      ["make[1]: Nothing to be done for `all'.", { type: 'idle', level: 1, target: 'all' }],
      ["make: Target 'all' not remade because of errors.", { type: 'aside' }],
    ],
  },
];

function namesIn(text: string): (string | undefined)[] {
  return Array.from(text.matchAll(QUOTED), ([, name]) => name);
}

function readPlace({ groups: { target = '', file = '', line } }: Block): Message {
  return { type: 'place', target, file, line: Number(line) };
}

/** Any tool may say this of a file. make goes on to say that it cannot make it. */
function isAboutInclude(block: Block): boolean {
  const { file = '', target = '' } = block.groups;
  const fatal = block.all(/: \*{2,3} /, { within: 20 });
  return MAKEFILE_NAME.test(file) || fatal.some(({ text }) => namesIn(text).includes(target));
}

function readRecipe(block: Block): Message | null {
  const { stars, where = '' } = block.groups;
  const how = (block.groups.how ?? '').replace(/ shuffle=\w+/, '');
  const [, code, note] = /^\p{L}+ (-?\d+|0x[\da-f]+) ?(\(.+[)）])?$/u.exec(how) ?? [];
  // macOS adds the number to the name: "Killed: 9".
  const signal = code ? undefined : phrases.SIGNALS.find(([, words]) => words.test(how))?.[0];
  const saysIgnored = code ? note !== undefined : signal !== undefined && how.endsWith(')');
  if (phrases.HOUSEKEEPING.test(how) || (!stars && !saysIgnored)) return null;

  const [, file, line, target = where] = /^(?:(.+?):(\d+)|<[^>]+>)\s?(?:: |：)(.+)$/.exec(where) ?? [];
  return report({
    kind: 'recipe',
    gnu: true,
    level: levelOf(block.groups),
    target,
    file,
    line: numberOf(line),
    previous: block.find(/^(?!.*: recipe for target )/, { back: true, within: 2 })?.text,
    ignored: !stars,
    ...(code ? { exitCode: Number(code) } : { signal, text: how }),
  });
}

function readFatal(block: Block): Message {
  const { text: start = '' } = block.groups;
  // In German, "No rule to make target" takes two lines.
  const text = /[“«],$/.test(start) ? `${start} ${block.line(1) ?? ''}` : start;
  if (phrases.HOUSEKEEPING.test(text)) return { type: 'aside' };
  const base = { gnu: true, level: levelOf(block.groups) } as const;
  if (phrases.NO_RULE.test(text)) {
    // Japanese names the target that needs it first.
    const [target, neededBy] = text.includes('ルール') ? namesIn(text).reverse() : namesIn(text);
    return report({ ...base, kind: 'no-rule', target, neededBy });
  }
  if (phrases.NO_MAKEFILE.test(text) && !text.includes(': ')) return report({ ...base, kind: 'no-makefile' });
  return readError(base, text);
}

function readError(fields: Partial<Report>, text: string): Message {
  const said = text.replace(phrases.STOP, '');
  return makefileError({ ...fields, gnu: true }, phrases.NO_TARGETS.test(said) ? 'no targets' : said);
}
