import { posix } from 'node:path';
import { tryRange } from '@ci-tools/tools';
import { toolNamed } from '../knowledge/tool-named';
import { declareVersion, implies, perProject, topOf, versionsIn, type Found } from './per-project';

/** The first release of Gradle that does not start on a Java older than 17. */
const GRADLE_FOR_17 = 9;

export const maven = perProject(
  {
    name: 'Maven',
    files: ['pom.xml'],
    gives: "The enforcer's Java and Maven ranges, or the compiler's release; `mvn`, unless there is an `mvnw`",
  },
  (found) => readBuild(found, 'mvn', 'mvnw'),
);

export const gradle = perProject(
  {
    name: 'Gradle',
    files: ['build.gradle', 'build.gradle.kts', 'settings.gradle', 'settings.gradle.kts'],
    gives: "The toolchain's or the sources' Java; `gradle`, unless there is a `gradlew`",
  },
  async (found) => {
    const { survey, folder, need } = found;
    const wrapper = survey.repository.read(posix.join(folder, 'gradle/wrapper/gradle-wrapper.properties'));
    if (wrapper && Number(/\/gradle-(\d+)/.exec(wrapper.text)?.[1]) >= GRADLE_FOR_17)
      for (const command of ['java', 'javac'])
        survey.declare(toolNamed(command, topOf(wrapper), tryRange('>=17')), need);
    await readBuild(found, 'gradle', 'gradlew');
  },
);

async function readBuild(found: Found, tool: string, wrapper: string): Promise<void> {
  const { survey, folder, file } = found;
  const above = folder.split('/').map((_, index, parts) => parts.slice(0, index + 1).join('/'));
  const isWrapped = ['.', ...above].some((each) => survey.repository.list(each).includes(wrapper));
  if (isWrapped) survey.provide(tool);
  implies(found, 'java', 'javac', ...(isWrapped ? [] : [tool]));
  if (posix.basename(file.name).startsWith('settings')) return;
  // Gradle fetches the toolchain itself when it has a resolver.
  const settings = ['settings.gradle', 'settings.gradle.kts'].map((name) => survey.repository.peek(name));
  if (settings.some((text) => text.includes('foojay'))) return;

  for (const requirement of await versionsIn(found)) {
    const { name, source, range } = requirement;
    if (name !== tool || !isWrapped) declareVersion(found, requirement);
    if (name === 'java') declareVersion(found, toolNamed('javac', source, range));
  }
}
