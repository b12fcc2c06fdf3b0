import { didYouMean, linesOf, quote, refuse, type SourceText } from '@ci-tools/text';
import type { ToolRequirement } from '@ci-tools/tools';
import { manifestReader, MANIFESTS } from '../manifests/manifests';
import type { Project, ProjectFile } from '../project';
import { readGlobalJson, readPackageJson } from './json';
import { readGoMod, readSingle, readToolVersions } from './plain';

type Reader = (file: ProjectFile) => ToolRequirement[] | Promise<ToolRequirement[]>;

const mise: Reader = async (file) => (await import('./toml')).readMise(file);
const rust: Reader = async (file) => (await import('./toml')).readRustToolchain(file);

const READERS: ReadonlyMap<string, Reader> = new Map<string, Reader>([
  ['.tool-versions', readToolVersions],
  ['mise.toml', mise],
  ['.mise.toml', mise],
  ['.nvmrc', (file) => readSingle('node', file)],
  ['.node-version', (file) => readSingle('node', file)],
  ['.python-version', (file) => readSingle('python', file)],
  ['.ruby-version', (file) => readSingle('ruby', file)],
  ['.java-version', (file) => readSingle('java', file)],
  ['.terraform-version', (file) => readSingle('terraform', file)],
  ['.go-version', (file) => readSingle('go', file)],
  ['go.mod', readGoMod],
  ['rust-toolchain', rust],
  ['rust-toolchain.toml', rust],
  ['global.json', readGlobalJson],
  ['package.json', readPackageJson],
]);

export async function readVersionFiles(
  project: Project,
  sources: readonly SourceText[],
  folder: string,
): Promise<ToolRequirement[]> {
  const lists: ToolRequirement[][] = [];
  for (const source of sources) {
    for (const line of linesOf(source.text)) {
      const text = line.text.replace(/(?:^|\s)#.*/, '').trim();
      // A line that names a file is one path, spaces and all.
      for (const word of project.isFile(project.resolve(folder, text)) ? [text] : (text.match(/[^\s,]+/g) ?? [])) {
        if (word === 'auto') {
          lists.push(await readNearest(project));
          continue;
        }
        const name = word.split(/[\\/]/).at(-1) ?? word;
        const known = [...new Set([...READERS.keys(), ...MANIFESTS.keys()])];
        const advice = didYouMean(name, [...known, 'auto']) || ` Use "auto", or one of: ${known.join(', ')}.`;
        const read =
          manifestReader(name) ??
          READERS.get(name) ??
          refuse(source, `${quote(word)} is not a kind of version file.${advice}`, line.offset);
        const path = project.resolve(folder, word);
        if (!project.isFile(path)) refuse(source, `there is no file ${quote(word)} in ${folder}.`, line.offset);
        lists.push(await read(project.read(path)));
      }
    }
  }
  return lists.flat();
}

/** As version managers do, takes each tool of each kind of file from the nearest folder that pins it. */
async function readNearest(project: Project): Promise<ToolRequirement[]> {
  // Outside a repository, the files above the workspace are somebody else's.
  const folders = project.folders.slice(0, project.folders.indexOf(project.workspace) + 1 || undefined);
  let found: ToolRequirement[] = [];
  for (const [name, read] of READERS) {
    const pinned = new Set<string>();
    for (const path of folders.map((folder) => project.resolve(folder, name)).filter((each) => project.isFile(each))) {
      const fresh = (await read(project.read(path))).filter((tool) => !pinned.has(tool.name));
      for (const tool of fresh) pinned.add(tool.name);
      found = found.concat(fresh);
    }
  }
  return found;
}
