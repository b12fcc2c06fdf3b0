import type { Source } from './source';
import { autoconf, cmake, makefiles, meson } from './sources/build-systems';
import { gradle, maven } from './sources/jvm';
import { elixir, go, otherProjects, php, ruby, swift, terraform } from './sources/languages';
import { node } from './sources/node';
import { python } from './sources/python';
import { rust } from './sources/rust';
import { brewfile, compose, preCommit, submodules } from './sources/tooling';
import { versionFiles } from './sources/version-files';
import { workflows } from './workflows/source';

/** Where two sources ask for a tool equally, the first is named as its source. */
export const SOURCES: readonly Source[] = [
  node,
  python,
  go,
  rust,
  maven,
  gradle,
  ruby,
  php,
  elixir,
  terraform,
  swift,
  otherProjects,
  versionFiles,
  cmake,
  meson,
  autoconf,
  makefiles,
  submodules,
  brewfile,
  compose,
  preCommit,
  workflows,
];
