import { pathsOf, readSmallText } from '@ci-tools/process';
import type { Site } from './site';

/** The submodules around a folder that were never checked out. */
export function emptySubmodules(site: Site, folder: string | null): string[] {
  const { files } = site.machine;
  const paths = pathsOf(site.machine);
  const around = [folder ?? site.folder];
  for (const each of around) if (paths.dirname(each) !== each) around.push(paths.dirname(each));
  return around
    .flatMap((root) => {
      const declared = readSmallText(files, paths.join(root, '.gitmodules')) ?? '';
      return Array.from(declared.matchAll(/^[ \t]*path[ \t]*=[ \t]*(.*\S)/gm), ([, path = '']) =>
        site.resolve(root, path),
      );
    })
    .filter((path) => (files.list(path) ?? []).length === 0);
}

export function submoduleHint(site: Site, submodule: string): string {
  const name = site.relative(submodule) ?? submodule;
  return `The submodule ${name} is empty. Run "git submodule update --init --recursive", or give actions/checkout "submodules: recursive".`;
}
