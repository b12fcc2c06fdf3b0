import type { AssetName } from './read-name';
import type { AssetArch, AssetOs } from './words';

/** Fills in what one program's files leave unsaid, from what the others say. Drops those that are for no platform. */
export function withImpliedPlatforms(names: readonly AssetName[]): AssetName[] {
  const placed = names.map((name) => ({ ...name, os: name.os ?? impliedOs(name, names) }));
  return placed.filter(({ os }) => os !== null).map((name) => ({ ...name, arch: impliedArch(name, placed) }));
}

/** In a release that names no platform, the tool's only file is a script, or holds one. */
export function asPortable(names: readonly AssetName[]): AssetName[] {
  const [sole, rival] = names;
  if (!sole || rival || sole.variant !== '' || mayBeSource(sole)) return [];
  const systems: AssetOs[] = sole.isArchive ? ['linux', 'macos', 'windows'] : ['linux', 'macos'];
  return systems.map((os) => ({ ...sole, os, arch: 'universal' }));
}

function mayBeSource({ file }: AssetName): boolean {
  return /\d\.(?:tar\.\w+|t[gxb]z2?)$/i.test(file);
}

/** Where the other systems are named, the one that is left goes without saying. */
function impliedOs(name: AssetName, names: readonly AssetName[]): AssetOs | null {
  const has = (os: AssetOs, arch?: AssetArch) => names.some((each) => each.os === os && (!arch || each.arch === arch));
  const { arch } = name;
  if (arch === 'universal') return has('macos') ? null : 'macos';
  if (arch !== null) return !has('linux') || (has('macos') && !has('linux', arch)) ? 'linux' : null;

  if (!name.file.endsWith('.zip')) {
    const othersAreNamed = has('macos') || names.some((each) => each.os === null && each.arch !== null);
    return othersAreNamed && !has('linux') && !mayBeSource(name) ? 'linux' : null;
  }
  // Source comes as a zip only beside a tarball.
  const isOnlyOne = names.every((each) => each === name || each.os !== null);
  const [missing, second] = (['macos', 'windows'] as const).filter((os) => !has(os));
  return isOnlyOne && has('linux') && !second ? (missing ?? null) : null;
}

function impliedArch({ os, arch }: AssetName, names: readonly AssetName[]): AssetArch {
  const stated = new Set(names.filter((each) => each.os === os).map((each) => each.arch));
  if (arch === 'x86?') return !stated.has('x64') && (os === 'macos' || stated.has('arm64')) ? 'x64' : 'x86';
  // No Mac is 32-bit ARM, so a project that says "arm" for one means arm64.
  const armIs64 = !stated.has('arm64') && names.some((each) => each.os === 'macos' && each.arch === 'arm');
  if (arch !== null) return arch === 'arm' && armIs64 ? 'arm64' : arch;
  if (os !== 'macos') return stated.has('x64') ? 'other' : 'x64';
  if (stated.has('x64') || stated.has('x86?')) return stated.has('arm64') ? 'universal' : 'arm64';
  return stated.has('arm64') || stated.has('arm') ? 'x64' : 'universal';
}
