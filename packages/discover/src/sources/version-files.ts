import { posix } from 'node:path';
import { isKnownTool } from '../knowledge/roles';
import { weaker } from '../need';
import { perProject, versionsIn } from './per-project';

/** These list every tool that a team uses, for whatever work. */
const LISTS = ['.tool-versions', 'mise.toml', '.mise.toml'];

export const versionFiles = perProject(
  {
    name: 'Version files',
    files: [
      ...LISTS,
      '.nvmrc',
      '.node-version',
      '.python-version',
      '.ruby-version',
      '.java-version',
      '.go-version',
      '.terraform-version',
      '.bun-version',
      '.swift-version',
      '.bazelversion',
      '.sdkmanrc',
      'rust-toolchain',
      'rust-toolchain.toml',
      'global.json',
    ],
    gives: 'Their pins, where no manifest states a floor',
  },
  async (found) => {
    const { survey, file } = found;
    const most = LISTS.includes(posix.basename(file.name)) ? 'test' : 'build';
    for (const requirement of await versionsIn(found)) {
      const need = isKnownTool(requirement.name) ? weaker(found.isMain ? found.need : 'other', most) : 'other';
      if (!requirement.skip) survey.add({ requirement, need, basis: 'pinned' });
    }
  },
);
