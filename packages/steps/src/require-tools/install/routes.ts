import {
  downloadFor,
  lockedFileFor,
  lockedFor,
  misfitOf,
  wantedFor,
  type LockedFile,
  type Site,
  type Wanted,
} from '@ci-tools/install';
import { formatPlace, InputError } from '@ci-tools/text';
import {
  isUnmet,
  packagesFor,
  type Check,
  type DownloadFile,
  type Requirement,
  type ToolRequirement,
} from '@ci-tools/tools';
import type { How } from './installation';

/** How one unmet requirement is to be installed. */
export type Route = { readonly requirement: Requirement } & (
  | { readonly kind: 'download'; readonly tool: ToolRequirement; readonly file: DownloadFile; readonly sha256: string }
  | { readonly kind: 'lock'; readonly wanted: Wanted; readonly version: string; readonly file: LockedFile }
  /** With `systemFirst`, only if no package serves. */
  | { readonly kind: 'release'; readonly wanted: Wanted; readonly systemFirst: boolean }
  /** `noFile` says why there is nothing to download. */
  | { readonly kind: 'system'; readonly noFile: string | null }
);

/** A `download` entry, then the lock, then a system package, then a release. Bad input is refused before any is begun. */
export function routesFor(checks: readonly Check[], how: How, site: Site): Route[] {
  const live = checks.filter(({ result }) => result.status !== 'skipped').map(({ requirement }) => requirement);
  const unmet = checks.filter(({ result }) => isUnmet(result)).map(({ requirement }) => requirement);
  // Those that are met count too, so that what is installed does not undo them.
  const groups = wantedFor(live.filter((requirement) => requirement.kind === 'tool'));

  const routes = new Map<Wanted | string, Route>();
  for (const requirement of unmet.filter(({ kind }) => kind === 'tool' || kind === 'library')) {
    const wanted = groups.find(({ tools }) => tools.some((tool) => tool === requirement));
    const route = routeFor(requirement, wanted, how, site);
    routes.set('wanted' in route ? route.wanted : requirement.name, route);
  }
  return [...routes.values()];
}

function routeFor(requirement: Requirement, wanted: Wanted | undefined, how: How, site: Site): Route {
  const { platform, lock } = site;
  if (how === 'system' || requirement.kind !== 'tool') return { requirement, kind: 'system', noFile: null };
  const file = downloadFor(requirement, platform, lock);
  if (file) return { requirement, kind: 'download', tool: requirement, file, sha256: checksumOf(requirement, file) };
  if (!wanted) return { requirement, kind: 'system', noFile: whyNoFile(requirement, site) };

  refuseMisfit(requirement, wanted, site);
  const locked = lockedFor(lock, wanted);
  if (!locked) {
    // The catalog's package is not the program that the config's own `release` names.
    const hasPackage = packagesFor(requirement, platform.packageManager).length > 0;
    const systemFirst = how === 'true' && hasPackage && (!wanted.configured || requirement.packages !== undefined);
    return { requirement, kind: 'release', wanted, systemFirst };
  }
  const lockedFile = lockedFileFor(locked, platform);
  if (lockedFile) return { requirement, kind: 'lock', wanted, version: locked.version, file: lockedFile };
  const noFile = `${lock?.name ?? ''} has no file of ${locked.name} ${locked.version} for ${platform.id ?? 'this platform'} (if its release has one, add this platform to "supported" and run "ci-tools pin")`;
  return { requirement, kind: 'system', noFile };
}

function checksumOf({ name }: ToolRequirement, { sha256, place }: DownloadFile): string {
  if (sha256) return sha256;
  throw new InputError(
    `${formatPlace(place)}: the download of ${name} needs a "sha256" of 64 hex digits. Run: ci-tools pin ${name}`,
    place,
  );
}

function refuseMisfit({ source }: Requirement, wanted: Wanted, { lock }: Site): void {
  const misfit = misfitOf(lock, wanted);
  if (!misfit) return;
  const where = source ? `${formatPlace(source)}: ` : '';
  throw new InputError(`${where}${misfit} Run "ci-tools pin" and commit the lock.`, source);
}

function whyNoFile({ name, download }: ToolRequirement, { platform }: Site): string {
  const noDownload = `ci-tools.yml has no download of ${name} for ${platform.id ?? 'this platform'}`;
  return download ? noDownload : `${noDownload}, nor a "release" to say where it lives`;
}
