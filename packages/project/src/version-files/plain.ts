import { InputError, type Place } from '@ci-tools/text';
import { toolRequirement, tryRange, type ToolRequirement } from '@ci-tools/tools';
import type { ProjectFile } from '../project';
import { pinned, splitPins } from './pins';

/** The words of each line that has any, without its comment. */
export function rowsOf({ name, text }: ProjectFile, comment = /#.*/): { words: string[]; place: Place }[] {
  return text.split('\n').flatMap((line, index) => {
    const words = line.replace(comment, '').match(/\S+/g);
    return words ? [{ words, place: { file: name, line: index + 1 } }] : [];
  });
}

export function refuseAt(place: Place, problem: string): never {
  throw new InputError(`${place.file}:${place.line}: ${problem}`, place);
}

/** A file that holds one tool's version. pyenv's may hold several, which are fallbacks. */
export function readSingle(command: string, file: ProjectFile): ToolRequirement[] {
  // nvm reserves `key=value` lines for settings.
  const rows = rowsOf(file).filter(({ words }) => !/^[a-z][\w-]* ?=(?!=)/i.test(words.join(' ')));
  const [first] = rows;
  if (!first) return [];
  const pins =
    command === 'python'
      ? rows.flatMap(({ words }) => splitPins(words.join(' ').replace(/(?<=\d):(?=\d)/g, ' ')))
      : [first.words.join(' ').replace(/^ruby /, '')];
  return [
    pinned(
      command,
      pins.map((pin) => pin.replace(/^["']|["']$/g, '')),
      first.place,
    ),
  ];
}

/** The `go` line is a minimum. The `toolchain` line is only a preference. */
export function readGoMod(file: ProjectFile): ToolRequirement[] {
  const row = rowsOf(file, /\/\/.*/).find(({ words }) => words[0] === 'go' && words.length === 2);
  if (!row) return [];
  const range =
    tryRange(`>=${row.words[1] ?? ''}`) ?? refuseAt(row.place, 'expected a version after "go", such as 1.22.');
  return [toolRequirement('go', { range, source: row.place })];
}
