import type { VersionManager, ToolRequirement } from '@ci-tools/tools';
import type { Project, ProjectFile } from '../project';
import { readGlobalJson } from './global-json';
import { isMiseFile, miseFilesIn } from './mise-files';
import { readPackageJson } from './package-json';
import { readGoMod, readSingle } from './plain';

/** One kind of version file that `auto` takes. Manifests, which are read only when named, have their own table. */
export interface VersionFile {
  /** Its names, as they are given to `version-files`. */
  readonly names: readonly string[];
  /** What it asks for, in Markdown, for the manual. */
  readonly rule: string;
  read(file: ProjectFile, project: Project): ToolRequirement[] | Promise<ToolRequirement[]>;
  /** The version managers that install what it asks for. */
  readonly installers?: readonly VersionManager[];
  /** For a kind that has more names than can be listed. */
  readonly family?: {
    has(path: string): boolean;
    /** Those in a folder, each overriding the ones after it. */
    find(project: Project, folder: string): string[];
  };
}

/** Parsers and large tables are imported only once there is a file for them. */
export const VERSION_FILES: readonly VersionFile[] = [
  {
    names: ['.tool-versions', 'mise.toml', '.mise.toml'],
    rule: "Each [plugin's command](#plugins-of-asdf-and-mise). Any of several versions will do.",
    read: async (file) =>
      file.path.endsWith('.toml')
        ? (await import('./mise')).readMise(file)
        : (await import('./plugins/requirement')).readToolVersions(file),
    installers: [
      { program: 'asdf', command: 'asdf install', reads: '.tool-versions' },
      { program: 'mise', command: 'mise install' },
    ],
    family: { has: isMiseFile, find: miseFilesIn },
  },
  {
    names: ['.nvmrc'],
    rule: '`v20` and `lts/iron` are both 20.',
    read: (file) => readSingle('node', file),
    installers: [
      { program: 'nvm', command: 'nvm install', variable: 'NVM_DIR' },
      { program: 'fnm', command: 'fnm use --install-if-missing' },
    ],
  },
  {
    names: ['.node-version'],
    rule: 'As `.nvmrc`.',
    read: (file) => readSingle('node', file),
    installers: [
      { program: 'fnm', command: 'fnm use --install-if-missing' },
      { program: 'nodenv', command: 'nodenv install' },
    ],
  },
  {
    names: ['.python-version'],
    rule: '`python3`, then `python`. Any listed version will do; `>3.8, <3.11` is one range. `pypy3.10` needs PyPy.',
    read: (file) => readSingle('python', file),
    installers: [
      { program: 'pyenv', command: 'pyenv install' },
      { program: 'uv', command: 'uv python install --default' },
    ],
  },
  {
    names: ['.ruby-version'],
    rule: 'The version. `jruby-9.4.5.0` needs that JRuby.',
    read: (file) => readSingle('ruby', file),
    installers: [
      { program: 'rbenv', command: 'rbenv install' },
      { program: 'rvm', command: 'rvm install .' },
    ],
  },
  {
    names: ['.java-version'],
    rule: '`temurin-21.0.5+11` is 21.0.5, of any vendor.',
    read: (file) => readSingle('java', file),
  },
  {
    names: ['.terraform-version'],
    rule: 'The version.',
    read: (file) => readSingle('terraform', file),
    installers: [
      { program: 'tfenv', command: 'tfenv install' },
      { program: 'tenv', command: 'tenv tf install' },
    ],
  },
  {
    names: ['.go-version'],
    rule: 'The version.',
    read: (file) => readSingle('go', file),
    installers: [{ program: 'goenv', command: 'goenv install' }],
  },
  { names: ['go.mod'], rule: 'The `go` line is a minimum.', read: readGoMod },
  {
    names: ['rust-toolchain', 'rust-toolchain.toml'],
    rule: 'The channel, against `rustc`.',
    read: async (file) => (await import('./rust-toolchain')).readRustToolchain(file),
    installers: [{ program: 'rustup', command: 'rustup toolchain install' }],
  },
  { names: ['global.json'], rule: "The SDK's version, widened by `rollForward`.", read: readGlobalJson },
  {
    names: ['package.json'],
    rule: '`packageManager`, `devEngines`, and `engines` but for a package manager or runtime that the project does not use.',
    read: readPackageJson,
  },
];
