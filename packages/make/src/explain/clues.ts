import { signalNamed } from '@ci-tools/process';
import { readMessage } from '../log/dialects';
import { DENIED, NOT_FOUND } from '../log/phrases';
import type { Located } from './tree/nodes';

/** How shells and makes say that a command does not exist. `why`, where there is one, is in the user's language. */
const MISSING = [
  /make[\w.-]*(?:\[\d+\])?: exec\((?<name>[^)]+)\)(?: failed|:) (?<why>.+)/,
  /^process_begin: CreateProcess\([^,]*, (?:"(?<quoted>[^"]+)"|(?<name>[^\s,]+)).*\) failed/,
  /^'(?<name>[^']+)' (?:is not recognized as|n'est pas reconnu|は、内部コマンド)|^Der Befehl "(?<quoted>[^"]+)" ist entweder/,
  /zsh(?::\d+)?: command not found: (?<name>\S+)/,
  /(?:^|\/)env: [‘'`„«]?\s?(?<name>[^\s’'“»]+)\s?[’'“»]?\s?: (?<why>[^:]+)$/,
  /(?:make[\w.-]*(?:\[\d+\])?|sh(?:\.exe)?|: (?:\p{L}+ )?\d+|\d 行|: exec)\s?: (?<name>[^\s:]+)\s?: (?<why>[^:]+)$/u,
];

/** How compiler drivers say that the real compiler was killed, usually for want of memory. */
const KILLED_CHILD =
  /(?:fatal error|internal compiler error): Killed|signal terminated program|unable to execute command: Killed|terminated with signal 9|\(signal: 9, SIGKILL|: signal: killed$|^Killed$|: line \d+: +\d+ Killed/;

export interface Clues {
  readonly missingTool: string | null;
  /** A program that is there, and may not be run. */
  readonly deniedTool: string | null;
  readonly missingLibrary: string | null;
  readonly signal: string | null;
  /** What was printed since the failure before it. */
  readonly ownLines: readonly string[];
  /** What the other stream had at the same moment. */
  readonly besideLines: readonly string[];
}

/** Reads the lines around a failed recipe. `taken` holds the missing tools that earlier failures were blamed on. */
export function cluesOf(report: Located, taken: ReadonlySet<string>): Clues {
  const { before, beside, exitCode = 0 } = report;
  const isBoundary = (line: string) =>
    readMessage(line)?.type === 'report' || line.startsWith(`--- ${report.target ?? ''} ---`);
  const own = before.slice(before.findLastIndex(isBoundary) + 1);
  const isOutput = (line: string) => line.trim() !== '' && (readMessage(line)?.type ?? 'place') === 'place';

  const named = (lines: readonly string[], why: RegExp) =>
    lines.flatMap((line) => {
      const groups = MISSING.map((pattern) => pattern.exec(line.slice(0, 500))?.groups).find(Boolean) as
        Partial<Record<string, string>> | undefined;
      const fits = groups && (groups.why === undefined ? why === NOT_FOUND : why.test(groups.why));
      return fits
        ? [{ name: groups.name ?? groups.quoted ?? '', byMake: !/sh(?:\.exe)?:|env:|: (?:\S+ )?\d+\s?:/.test(line) }]
        : [];
    });
  // A shell exits with 127. Where make or cmd.exe looked for the program, the status may be 1 or 2.
  const counts = ({ byMake }: { byMake: boolean }) => exitCode === 127 || (byMake && [1, 2, 9009].includes(exitCode));
  const recent = exitCode === 127 ? own : own.slice(-3);
  const near = named([...(report.gnu ? [] : beside), ...recent], NOT_FOUND)
    .filter(counts)
    .map(({ name }) => name);
  const far =
    exitCode === 127 || !report.gnu
      ? named(before, NOT_FOUND)
          .filter(counts)
          .map(({ name }) => name)
          .filter((name) => !taken.has(name))
      : [];
  const inRecipe = (name: string) => report.recipe?.text.split(/[\s;&|()@]+/).includes(name) === true;
  const missingTool =
    [...far, ...near].findLast(inRecipe) ??
    near.findLast((name) => !taken.has(name)) ??
    near.at(-1) ??
    (exitCode === 127 ? far.at(-1) : undefined);

  // A shell reports a command that a signal ended as 128 and the signal's number.
  const byStatus = [134, 137, 139, 143].includes(exitCode) ? signalNamed(exitCode - 128) : null;
  return {
    missingTool: missingTool ?? null,
    deniedTool: exitCode === 126 || exitCode === 127 ? (named(own.slice(-3), DENIED).at(-1)?.name ?? null) : null,
    missingLibrary: /error while loading shared libraries: ([^\s:]+)/.exec(own.slice(-3).join('\n'))?.[1] ?? null,
    signal: report.signal ?? byStatus ?? (own.slice(-12).some((line) => KILLED_CHILD.test(line)) ? 'SIGKILL' : null),
    ownLines: own.filter(isOutput),
    besideLines: beside.filter(isOutput),
  };
}
