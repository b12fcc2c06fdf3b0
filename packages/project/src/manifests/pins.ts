import type { ToolRequirement } from '@ci-tools/tools';
import type { ProjectFile } from '../project';
import { pinned } from '../version-files/pins';
import { readSingle } from '../version-files/plain';

const SDKMAN = { program: 'sdk', command: 'sdk env install', variable: 'SDKMAN_DIR' };

/** SDKMAN's candidates whose version is that of a command. */
const CANDIDATES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    java: 'java',
    maven: 'mvn',
    gradle: 'gradle',
    ant: 'ant',
    kotlin: 'kotlinc',
    scala: 'scala',
    sbt: 'sbt',
    groovy: 'groovy',
    leiningen: 'lein',
  }),
);

export function readSdkmanrc({ name, text }: ProjectFile): ToolRequirement[] {
  return text.split('\n').flatMap((line, index) => {
    const [candidate = '', pin] = line.replace(/#.*|\s/g, '').split('=');
    const command = CANDIDATES.get(candidate);
    return command && pin ? [{ ...pinned(command, [pin], { file: name, line: index + 1 }), installers: [SDKMAN] }] : [];
  });
}

/** Bazelisk fetches the version that the file names, so any Bazelisk will do. */
export function readBazelVersion(file: ProjectFile): ToolRequirement[] {
  return readSingle('bazel', file).map((bazel) => ({
    ...bazel,
    names: ['bazel', 'bazelisk'],
    ranges: new Map([
      ['bazel', bazel.range],
      ['bazelisk', null],
    ]),
  }));
}
