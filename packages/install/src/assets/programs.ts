import { asPortable, withImpliedPlatforms } from './implied';
import { readName, type AssetName, type Known } from './read-name';

/** The files of a release that are the tool, for any platform. With `vouched`, a pattern has already picked them out. */
export function programFiles(files: readonly string[], known: Known, vouched = false): AssetName[] {
  const read = files.flatMap((file) => readName(file, known) ?? []);
  const [command = '', ...aliases] = known.names.map((name) => name.toLowerCase());
  const programs = [...new Set(read.map(({ program }) => program))];
  const placed = programs.flatMap((program) => withImpliedPlatforms(read.filter((name) => name.program === program)));
  if (placed.length === 0) {
    const own = [command, ...aliases].find((name) => programs.includes(name));
    return asPortable(read.filter(({ program }) => program === own));
  }

  // Under any name but the tool's own, only an archive can show that it holds the tool.
  const likeliestFirst: ((name: AssetName) => boolean)[] = [
    ({ program }) => program === command,
    ({ program, isArchive }) => isArchive && program.startsWith(`${command}-`) && !aliases.includes(command),
    ({ program }) => aliases.includes(program),
    ({ program }) => program === '',
    ({ program }) => isAnotherSpelling(program, command),
    ({ isArchive }) => isArchive || vouched,
  ];
  return likeliestFirst.map((test) => placed.filter(test)).find((names) => names.length > 0) ?? [];
}

/** `posh` for oh-my-posh, and `linkerd2` for linkerd. */
function isAnotherSpelling(program: string, command: string): boolean {
  return command.endsWith(`-${program}`) || program.replace(/\d(?:-(?:stable|edge))?$/, '') === command;
}
