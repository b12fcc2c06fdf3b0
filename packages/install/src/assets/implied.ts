import type { AssetName } from './read-name';
import type { AssetArch, AssetOs } from './words';

/** Fills in what one program's files leave unsaid, from what the others say. Drops those that are for no platform. */
export function withImpliedPlatforms(names: readonly AssetName[]): AssetName[] {
  const placed = names.map((name) => ({ ...name, os: name.os ?? impliedOs(name, names) }));
  return placed
    .filter(({ os }) => os !== null)
    .map((name) => {
      const sameSystem = placed.filter(({ os }) => os === name.os);
      return { ...name, arch: impliedArch(name, new Set(sameSystem.map(({ arch }) => arch))) };
    });
}

/** Where other systems are named and Linux is not, it is the one that goes without saying. */
function impliedOs({ arch, isArchive }: AssetName, names: readonly AssetName[]): AssetOs | null {
  const systems = new Set(names.flatMap(({ os }) => os ?? []));
  if (systems.has('linux')) return null;
  if (arch !== null && arch !== 'universal') return 'linux';
  // An archive that says nothing is the source, more often than not.
  return arch === null && !isArchive && systems.has('macos') ? 'linux' : null;
}

function impliedArch({ os, arch }: AssetName, stated: ReadonlySet<AssetArch | null>): AssetArch {
  const hasIntel = stated.has('x64') || stated.has('x86?');
  if (arch === 'x86?') return !stated.has('x64') && (os === 'macos' || stated.has('arm64')) ? 'x64' : 'x86';
  if (arch === 'arm' && os === 'macos') return 'arm64';
  if (arch !== null) return arch;
  if (os !== 'macos') return stated.has('x64') ? 'other' : 'x64';
  if (hasIntel) return stated.has('arm64') ? 'universal' : 'arm64';
  return stated.has('arm64') || stated.has('arm') ? 'x64' : 'universal';
}
