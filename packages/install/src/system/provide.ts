import type { ManagerName } from '@ci-tools/platform';
import type { Machine } from '@ci-tools/process';
import { offersFor, packagesFor, type Offer, type Requirement } from '@ci-tools/tools';
import { InstallError, type Console } from '../console';
import { SystemInstaller } from './installer';
import { newFolders } from './new-folders';

export type SystemOutcome = { readonly requirement: Requirement } & (
  | { readonly outcome: 'installed'; readonly packages: readonly string[] }
  | { readonly outcome: 'failed'; readonly problem: string }
  /** In these two, the manager was not asked to install it. */
  | { readonly outcome: 'out-of-range'; readonly offer: Offer }
  | { readonly outcome: 'no-package' }
);

export interface SystemInstall {
  /** One for each requirement, in their order. */
  readonly outcomes: readonly SystemOutcome[];
  /** To add to PATH, for the check that follows and for later steps. */
  readonly folders: readonly string[];
}

/** Installs, in one run of the package manager, each requirement whose package is known and would meet its range. */
export async function installFromSystem(
  machine: Machine,
  manager: ManagerName | null,
  wanted: readonly Requirement[],
  console: Console,
): Promise<SystemInstall> {
  const known = wanted.filter((requirement) => packagesFor(requirement, manager).length > 0);
  let offers = new Map<Requirement, Offer>();
  let folders: string[] = [];
  let problem: string | null = null;
  try {
    if (manager && known.length > 0) {
      const installer = new SystemInstaller(machine, manager, console);
      await installer.prepare();
      offers = await offersFor(machine, manager, known);
      const fitting = known.filter((requirement) => offers.get(requirement)?.meetsRange !== false);
      folders = await installAll(machine, manager, installer, fitting);
    }
  } catch (error) {
    if (!(error instanceof InstallError)) throw error;
    problem = error.message;
  }

  const outcomeOf = (requirement: Requirement): SystemOutcome => {
    const packages = packagesFor(requirement, manager);
    const offer = offers.get(requirement);
    if (packages.length === 0) return { requirement, outcome: 'no-package' };
    if (offer && !offer.meetsRange) return { requirement, outcome: 'out-of-range', offer };
    return problem ? { requirement, outcome: 'failed', problem } : { requirement, outcome: 'installed', packages };
  };
  return { outcomes: wanted.map(outcomeOf), folders };
}

async function installAll(
  machine: Machine,
  manager: ManagerName,
  installer: SystemInstaller,
  wanted: readonly Requirement[],
): Promise<string[]> {
  if (wanted.length === 0) return [];
  const provided = wanted.map((requirement) => ({
    packages: packagesFor(requirement, manager),
    commands: requirement.kind === 'tool' ? requirement.names : [],
  }));
  await installer.installPackages([...new Set(provided.flatMap(({ packages }) => packages))]);
  return newFolders(machine, manager, provided);
}
