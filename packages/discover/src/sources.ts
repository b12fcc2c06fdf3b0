import { makefileIn } from './makefile/names';
import type { Source } from './source';

const makefiles: Source = {
  name: 'Makefiles',
  files: ['Makefile', 'GNUmakefile'],
  gives: 'The commands and libraries of each target, through variables, includes, sub-makes and scripts',
  async read(survey) {
    const folder = survey.repository.start;
    const file = makefileIn(survey.repository, folder);
    if (file)
      await survey.attempt(file, async () =>
        (await import('./sources/makefiles')).readMakefile(survey, folder, 'build'),
      );
  },
};

/** Where two sources ask for a tool equally, the first is named as its source. */
export const SOURCES: readonly Source[] = [makefiles];

export function targetSource(target: string): Source {
  return {
    ...makefiles,
    name: `the make target ${target}`,
    read: async (survey) => (await import('./sources/makefiles')).readTarget(survey, target),
  };
}
