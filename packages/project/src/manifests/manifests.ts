import type { ToolRequirement } from '@ci-tools/tools';
import type { Project, ProjectFile } from '../project';
import { readSingle } from '../version-files/plain';
import { readComposer, readPackageJsonWithVolta } from './json';
import { readBazelVersion, readSdkmanrc } from './pins';
import { readGemfile, readGemspec, readGradle, readMix, readTerraform } from './scripts';

type Reader = (file: ProjectFile, project?: Project) => ToolRequirement[] | Promise<ToolRequirement[]>;

/** The files that `version-files` reads only when they are named. `*` stands for any start of a name. */
export const MANIFESTS: ReadonlyMap<string, Reader> = new Map<string, Reader>([
  ['package.json', readPackageJsonWithVolta],
  ['pyproject.toml', async (file) => (await import('./python')).readPyproject(file)],
  ['Cargo.toml', async (file) => (await import('./cargo')).readCargo(file)],
  ['pom.xml', async (file) => (await import('./maven')).readPom(file)],
  ['build.gradle', readGradle],
  ['build.gradle.kts', readGradle],
  ['Gemfile', readGemfile],
  ['*.gemspec', readGemspec],
  ['composer.json', readComposer],
  ['*.tf', readTerraform],
  ['mix.exs', readMix],
  ['.sdkmanrc', readSdkmanrc],
  ['.bun-version', (file) => readSingle('bun', file)],
  ['.swift-version', (file) => readSingle('swift', file)],
  ['.bazelversion', readBazelVersion],
]);

export function manifestReader(name: string): Reader | undefined {
  return MANIFESTS.get(name) ?? MANIFESTS.get(name.replace(/^.+\./, '*.'));
}
