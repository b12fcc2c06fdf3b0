import type { ToolRequirement } from '@ci-tools/tools';
import type { Project, ProjectFile } from '../project';
import { fieldOf, parseJson } from '../version-files/json';
import { readPackageJson } from '../version-files/package-json';
import { pinned } from '../version-files/pins';
import { fromComposer } from './grammars';
import { stated } from './stated';

export function readComposer(file: ProjectFile): ToolRequirement[] {
  const { data, placeOf } = parseJson(file);
  return ['php', 'php-64bit'].flatMap((key) => {
    const written = fieldOf(fieldOf(data, 'require'), key);
    return typeof written === 'string' ? [stated('php', written, fromComposer, placeOf('require', key))] : [];
  });
}

/** Volta's pins count for the tools of which the rest of the file says nothing. */
export function readPackageJsonWithVolta(file: ProjectFile, project?: Project): ToolRequirement[] {
  const { data, placeOf } = parseJson(file);
  const others = readPackageJson(file, project);
  const pins = ['node', 'npm', 'pnpm', 'yarn'].flatMap((name) => {
    const pin = fieldOf(fieldOf(data, 'volta'), name);
    const installers = [{ program: 'volta', command: `volta install ${name}` }];
    const isStated = others.some(({ names }) => names.includes(name));
    return typeof pin === 'string' && !isStated ? [{ ...pinned(name, [pin], placeOf('volta', name)), installers }] : [];
  });
  return [...others, ...pins];
}
