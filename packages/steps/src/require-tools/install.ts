import { downloadFor, installDownload, InstallError, installPackages } from '@ci-tools/install';
import type { Platform } from '@ci-tools/platform';
import { installCommand, isUnmet, packageFor, type Check } from '@ci-tools/tools';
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
): Promise<Installation[]> {
  const { machine } = context;
  const unmet = checks.filter(({ result }) => isUnmet(result)).map(({ requirement }) => requirement);
  if (unmet.some(({ kind, optional }) => kind === 'platform' && !optional)) return [];
  const wanted = new Map(
    unmet.filter(({ kind }) => kind === 'tool' || kind === 'library').map((each) => [each.name, each]),
  );

  const installs: Installation[] = [];
  const packages = new Map<string, string>();
  for (const [name, requirement] of wanted) {
    const file = how !== 'system' && requirement.kind === 'tool' ? downloadFor(requirement, platform) : undefined;
    const provider = how === 'download' ? undefined : packageFor(requirement, platform.packageManager);
    if (file && requirement.kind === 'tool') {
      const problem = await problemOf(installDownload(machine, requirement, file, context));
      installs.push({
        name,
        method: 'download',
        ok: !problem,
        message: problem ?? `Downloaded ${name} ${requirement.download?.version ?? ''}.`,
      });
    } else if (provider) {
      packages.set(name, provider);
    } else {
      installs.push({ name, method: null, ok: false, message: noWay(name, how, platform) });
    }
  }
  if (packages.size === 0) return installs;
  const problem = await problemOf(
    installPackages(machine, platform.packageManager, [...new Set(packages.values())], context),
  );
  return [
    ...installs,
    ...[...packages].map(([name, provider]) => ({
      name,
      method: 'system' as const,
      ok: !problem,
      message: problem ?? `Installed the package ${provider}.`,
    })),
  ];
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
  const system = installCommand(packageManager)
    ? `no ${packageManager ?? ''} package is known for ${name} (name one under "packages")`
    : 'this machine has no supported package manager';
  return `Nothing was installed: ${{ download, system, true: `${download}, and ${system}` }[how]}.`;
}
