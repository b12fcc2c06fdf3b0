import { pathsOf, type Machine } from '@ci-tools/process';
import { Project } from '@ci-tools/project';
import { quote, refuse, type SourceText } from '@ci-tools/text';

/** The project as seen from `working-directory`. */
export function enter(machine: Machine, directories: readonly SourceText[]): Project {
  const entered = directories.reduce((from, directory) => ({ ...from, cwd: existingFolder(from, directory) }), machine);
  return new Project(entered, machine.cwd);
}

export function existingFolder(machine: Machine, source: SourceText): string {
  const path = pathsOf(machine).resolve(machine.cwd, source.text.trim());
  const kind = machine.files.stat(path)?.kind;
  const problem = kind ? 'is not a folder' : `does not exist in ${machine.cwd}`;
  return kind === 'directory' ? path : refuse(source, `${quote(source.text.trim())} ${problem}.`);
}
