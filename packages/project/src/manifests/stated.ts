import { lineFinder, quote, type Place } from '@ci-tools/text';
import { toolRequirement, translatedRange, tryRange, type ToolRequirement } from '@ci-tools/tools';
import type { ProjectFile } from '../project';
import { refuseAt } from '../version-files/plain';

export type Grammar = (written: string) => string | null;

const LONGEST_RANGE = 200;

/** For a version that is the oldest that will do. */
export const asFloor: Grammar = (written) => `>=${written}`;

export function placeAt({ name, text }: ProjectFile, offset: number): Place {
  return { file: name, line: lineFinder(text)(offset) };
}

/** The first line that matches. Parsers of TOML and JSON keep no positions. */
export function placeOf(file: ProjectFile, pattern: RegExp): Place {
  return placeAt(file, file.text.search(pattern));
}

/** The requirement that a manifest states. The range is shown as written where that means the same to a reader. */
export function stated(command: string, written: string, grammar: Grammar, source: Place): ToolRequirement {
  const ours = written.length > LONGEST_RANGE ? null : grammar(written.trim());
  const isClear = /^[<>~^!=]/.test(written.trim());
  const range = ours && (isClear ? translatedRange(written.trim(), ours) : tryRange(ours));
  if (!range) refuseAt(source, `${quote(written)} is not a range of ${command} versions.`);
  return toolRequirement(command, { range, source, names: command === 'python' ? ['python3', 'python'] : [command] });
}

/** The file's text with its comments turned into spaces. `comment` must also match strings, which are kept. */
export function withoutComments({ text }: ProjectFile, comment: RegExp): string {
  return text.replace(comment, (token) => (/^["']/.test(token) ? token : token.replace(/./g, ' ')));
}

export const HASH_COMMENTS = /"(?:[^"\\\n]|\\.)*"?|'[^'\n]*'?|#.*/g;
export const SLASH_COMMENTS = /"(?:[^"\\\n]|\\.)*"?|'[^'\n]*'?|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
