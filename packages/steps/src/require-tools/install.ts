import { downloadFor, installDownload, InstallError, installFromSystem, type SystemOutcome } from '@ci-tools/install';
import type { Platform } from '@ci-tools/platform';
import { canInstallWith, isUnmet, type Check, type Requirement } from '@ci-tools/tools';
import type { Context } from '../step';

/** One entry of the JSON document's `installs`. */
export interface Installation {
  readonly name: string;
  readonly method: 'download' | 'system' | null;
  readonly ok: boolean;
  readonly message: string;
}

/** Tries to install what is unmet, and nothing else. A pinned download goes before the package manager. */
export async function installUnmet(
  checks: readonly Check[],
  how: 'download' | 'system' | 'true',
  platform: Platform,
  context: Context,
): Promise<{ installs: Installation[]; folders: readonly string[] }> {
  const { machine } = context;
  const unmet = checks.filter(({ result }) => isUnmet(result)).map(({ requirement }) => requirement);
  if (unmet.some(({ kind, optional }) => kind === 'platform' && !optional)) return { installs: [], folders: [] };
  const wanted = new Map(
    unmet.filter(({ kind }) => kind === 'tool' || kind === 'library').map((each) => [each.name, each]),
  );

  const installs: Installation[] = [];
  const forSystem: Requirement[] = [];
  for (const [name, requirement] of wanted) {
    const file = how !== 'system' && requirement.kind === 'tool' ? downloadFor(requirement, platform) : undefined;
    if (file && requirement.kind === 'tool') {
      const problem = await problemOf(installDownload(machine, requirement, file, context));
      installs.push({
        name,
        method: 'download',
        ok: !problem,
        message: problem ?? `Downloaded ${name} ${requirement.download?.version ?? ''}.`,
      });
    } else if (how !== 'download') {
      forSystem.push(requirement);
    } else {
      installs.push({ name, method: null, ok: false, message: noWay(name, how, platform) });
    }
  }
  const { outcomes, folders } = await installFromSystem(machine, platform.packageManager, forSystem, context);
  return { installs: [...installs, ...outcomes.map((outcome) => installationOf(outcome, how, platform))], folders };
}

function installationOf(system: SystemOutcome, how: 'download' | 'system' | 'true', platform: Platform): Installation {
  const { name, range } = system.requirement;
  switch (system.outcome) {
    case 'installed': {
      const message = `Installed the package${system.packages.length > 1 ? 's' : ''} ${system.packages.join(', ')}.`;
      return { name, method: 'system', ok: true, message };
    }
    case 'failed':
      return { name, method: 'system', ok: false, message: system.problem };
    case 'out-of-range': {
      const offer = `${platform.packageManager ?? ''} has ${system.offer.package} ${system.offer.version}`;
      const message = `Nothing was installed: ${offer}, which does not meet ${range?.text ?? ''}.`;
      return { name, method: null, ok: false, message };
    }
    case 'no-package':
      return { name, method: null, ok: false, message: noWay(name, how, platform) };
  }
}

export async function problemOf(work: Promise<unknown>): Promise<string | null> {
  try {
    await work;
    return null;
  } catch (error) {
    if (error instanceof InstallError) return error.message;
    throw error;
  }
}

function noWay(name: string, how: 'download' | 'system' | 'true', { id, packageManager }: Platform): string {
  const download = `ci-tools.yml has no download of ${name} for ${id ?? 'this platform'}`;
  const system = canInstallWith(packageManager)
    ? `no ${packageManager ?? ''} package is known for ${name} (name one under "packages")`
    : 'this machine has no supported package manager';
  return `Nothing was installed: ${{ download, system, true: `${download}, and ${system}` }[how]}.`;
}
