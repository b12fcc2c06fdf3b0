import { foldersForBuild, foldersForCheck, parseLock, type Site } from '@ci-tools/install';
import type { Platform } from '@ci-tools/platform';
import { findLock, type Config, type Project } from '@ci-tools/project';
import type { Requirement } from '@ci-tools/tools';

/** The repository as the installer sees it, with the lock at `lockPath`. */
export function siteOf(
  project: Project,
  platform: Platform,
  config: Config | null,
  lockPath = findLock(project, config),
): Site {
  const file = lockPath !== null && project.isFile(lockPath) ? project.read(lockPath) : null;
  return {
    machine: project.machine,
    workspace: project.gitRoot ?? config?.folder ?? project.workspace,
    platform,
    lock: file && parseLock(file.name, file.text),
    configured: config?.tools ?? [],
  };
}

/** The cache's folders to put first on PATH: for a check of `requirements`, or without them for a build. */
export function installedFolders(
  project: Project,
  platform: Platform,
  config: Config | null,
  requirements?: readonly Requirement[],
): string[] {
  const site = siteOf(project, platform, config);
  const tools = requirements?.filter((requirement) => requirement.kind === 'tool');
  return tools ? foldersForCheck(site, tools) : foldersForBuild(site);
}
