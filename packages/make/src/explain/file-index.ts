import { pathsOf, type Machine } from '@ci-tools/process';

const MOST_ENTRIES = 50_000;
const NOT_SEARCHED = ['.git', 'node_modules'];

/** The paths of the files below a folder, by their names. Of a huge tree, those nearest the top. */
export function indexFiles(machine: Machine, top: string): ReadonlyMap<string, readonly string[]> {
  const paths = pathsOf(machine);
  const byName = new Map<string, string[]>();
  const folders = [top];
  let entries = 0;
  for (const folder of folders) {
    const names = (machine.files.list(folder) ?? []).slice(0, MOST_ENTRIES - entries);
    entries += names.length;
    for (const name of names.filter((each) => !NOT_SEARCHED.includes(each))) {
      const path = paths.join(folder, name);
      if (machine.files.lstat(path)?.kind === 'directory') folders.push(path);
      else byName.set(name, [...(byName.get(name) ?? []), path]);
    }
    if (entries >= MOST_ENTRIES) break;
  }
  return byName;
}
