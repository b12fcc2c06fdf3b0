import { pathsOf, type Machine } from '@ci-tools/process';
import { decodeText, InputError } from '@ci-tools/text';

export interface ProjectFile {
  readonly path: string;
  /** Relative to the workspace, with `/`. */
  readonly name: string;
  readonly text: string;
}

const LARGEST_FILE = 1_048_576;
const CONFIG_NAMES = ['ci-tools.yml', 'ci-tools.yaml'];

/** The repository around the machine's working directory. */
export class Project {
  /** What file names are relative to: GITHUB_WORKSPACE, else the git root, else the current directory. */
  readonly workspace: string;
  readonly gitRoot: string | null;
  /** The working directory and its parents, up to the repository's root. */
  readonly folders: readonly string[];

  /** `startedIn` is the current directory from before `working-directory` was applied. */
  constructor(
    readonly machine: Machine,
    startedIn = machine.cwd,
  ) {
    const paths = pathsOf(machine);
    const all = [machine.cwd];
    for (const folder of all) if (paths.dirname(folder) !== folder) all.push(paths.dirname(folder));
    const real = (path: string) => machine.files.realPath(path) ?? path;
    const around = (path: string | undefined) => (path ? all.find((folder) => real(folder) === real(path)) : undefined);
    const given = around(machine.env.GITHUB_WORKSPACE);

    this.gitRoot = all.find((folder) => machine.files.lstat(paths.join(folder, '.git'))) ?? null;
    const top = all.findIndex((folder) => folder === this.gitRoot || folder === given);
    this.folders = top < 0 ? all : all.slice(0, top + 1);
    this.workspace = given ?? this.gitRoot ?? around(startedIn) ?? machine.cwd;
  }

  resolve(...parts: string[]): string {
    return pathsOf(this.machine).resolve(this.machine.cwd, ...parts);
  }

  isFile(path: string): boolean {
    return this.machine.files.stat(path)?.kind === 'file';
  }

  nameOf(path: string): string {
    const paths = pathsOf(this.machine);
    return paths.relative(this.workspace, path).replaceAll(paths.sep, '/');
  }

  read(path: string): ProjectFile {
    const name = this.nameOf(path);
    const info = this.machine.files.stat(path);
    const fail = (problem: string): never => {
      throw new InputError(`${name} ${problem}`);
    };
    if (info?.kind !== 'file') fail(info ? 'is not a file.' : 'does not exist.');
    if ((info?.size ?? 0) > LARGEST_FILE) fail('is larger than the limit of 1 MiB.');
    const bytes = this.machine.files.read(path, LARGEST_FILE) ?? fail('cannot be read. Check its permissions.');
    return { path, name, text: decodeText(bytes) };
  }
}

/** The path of the nearest `ci-tools.yml`. */
export function findConfig(project: Project): string | null {
  for (const folder of project.folders) {
    const [path, rival] = CONFIG_NAMES.map((name) => project.resolve(folder, name)).filter((each) =>
      project.machine.files.lstat(each),
    );
    if (path && rival)
      throw new InputError(`Both ${project.nameOf(path)} and ${project.nameOf(rival)} exist. Keep one.`);
    if (path) return path;
  }
  return null;
}
