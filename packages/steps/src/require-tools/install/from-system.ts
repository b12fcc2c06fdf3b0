import { installFromSystem, type SystemOutcome } from '@ci-tools/install';
import type { Platform } from '@ci-tools/platform';
import { prependPath } from '@ci-tools/process';
import { canInstallWith, isUnmet } from '@ci-tools/tools';
import type { Context } from '../../step';
import { Checkers } from '../checkers';
import type { Installation } from './installation';
import type { Route } from './routes';

export interface FromSystem {
  readonly installs: ReadonlyMap<Route, Installation>;
  readonly folders: readonly string[];
}

/** Runs the package manager once for all the routes. One that has a release to fall back on is ok only if it is met. */
export async function fromSystem(routes: readonly Route[], platform: Platform, context: Context): Promise<FromSystem> {
  if (routes.length === 0) return { installs: new Map(), folders: [] };
  const wanted = routes.map(({ requirement }) => requirement);
  const { outcomes, folders } = await installFromSystem(context.machine, platform.packageManager, wanted, context);
  const machine = prependPath(context.machine, folders);

  const installs = new Map<Route, Installation>();
  for (const route of routes) {
    const outcome = outcomes.find(({ requirement }) => requirement === route.requirement);
    if (!outcome) continue;
    const install = installationOf(outcome, route, platform);
    const requirements = install.ok && route.kind === 'release' ? route.wanted.tools : [];
    const checks = await new Checkers(platform).check({ machine, requirements }, null);
    const fellShort = { ...install, ok: false, message: `${install.message} That did not meet the requirement.` };
    installs.set(route, checks.some(({ result }) => isUnmet(result)) ? fellShort : install);
  }
  return { installs, folders };
}

export function nothingInstalled(name: string, reasons: readonly (string | null)[]): Installation {
  return {
    name,
    method: null,
    ok: false,
    message: `Nothing was installed: ${reasons.filter(Boolean).join(', and ')}.`,
  };
}

function installationOf(system: SystemOutcome, route: Route, { packageManager }: Platform): Installation {
  const { name, range } = system.requirement;
  const noFile = route.kind === 'system' ? route.noFile : null;
  switch (system.outcome) {
    case 'installed': {
      const message = `Installed the package${system.packages.length > 1 ? 's' : ''} ${system.packages.join(', ')}.`;
      return { name, method: 'system', ok: true, message };
    }
    case 'failed':
      return { name, method: 'system', ok: false, message: system.problem };
    case 'out-of-range': {
      const offer = `${packageManager ?? ''} has ${system.offer.package} ${system.offer.version}`;
      return nothingInstalled(name, [noFile, `${offer}, which does not meet ${range?.text ?? ''}`]);
    }
    case 'no-package': {
      const noPackage = canInstallWith(packageManager)
        ? `no ${packageManager ?? ''} package is known for ${name} (name one under "packages")`
        : 'this machine has no supported package manager';
      return nothingInstalled(name, [noFile, noPackage]);
    }
  }
}
