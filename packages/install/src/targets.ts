import { matches, type Arch, type Os, type Platform, type Selectors } from '@ci-tools/platform';

/** As much of a platform as decides which file it needs. */
export interface Target {
  readonly os: Os;
  readonly arch: Arch;
  readonly musl: boolean;
}

/** What is pinned for unless `supported` names more or fewer. */
const USUAL_SYSTEMS: readonly Os[] = ['linux', 'macos', 'windows'];
const USUAL_ARCHITECTURES: readonly Arch[] = ['x64', 'arm64'];

/** `linux-x64`, `linux-x64-musl` */
export function idOf({ os, arch, musl }: Target): string {
  return `${os}-${arch}${musl ? '-musl' : ''}`;
}

/** Null on a machine whose OS or architecture is not known. */
export function targetOf({ os, arch, hostArch, libc }: Platform): Target | null {
  // There, an emulated Node can start a native program.
  const native = os === 'macos' || os === 'windows' ? (hostArch ?? arch) : arch;
  return os && native ? { os, arch: native, musl: libc === 'musl' } : null;
}

/** The targets that `supported` admits, of the usual ones and those that it names. */
export function supportedTargets(supported: Selectors, here: Platform): Target[] {
  const systems = new Set([...USUAL_SYSTEMS, ...(wordsOf(supported, 'os') as Os[])]);
  const architectures = new Set([...USUAL_ARCHITECTURES, ...(wordsOf(supported, 'arch') as Arch[])]);
  const all = [...systems].flatMap((os) =>
    [...architectures].flatMap((arch) =>
      (os === 'linux' ? [false, true] : [false]).map((musl) => ({ os, arch, musl })),
    ),
  );
  return all.filter((target) => admits(supported, target, here)).sort((a, b) => (idOf(a) < idOf(b) ? -1 : 1));
}

/** Whether some machine of this target matches, whichever distro that takes. */
export function admits(selectors: Selectors, target: Target, here: Platform): boolean {
  const named = target.os === 'linux' ? wordsOf(selectors, 'distro') : [];
  const distros = [target.musl ? 'alpine' : null, ...named.filter((distro) => (distro === 'alpine') === target.musl)];
  return distros.some((distro) => matches(selectors, { ...platformOf(target, here), distro }));
}

/** A machine of this target, as far as selectors and workflows can tell. */
export function platformOf({ os, arch, musl }: Target, here: Platform): Platform {
  const libc = musl ? 'musl' : 'glibc';
  return { ...here, os, arch, libc: os === 'linux' ? libc : null, distro: null, distroFamily: null };
}

function wordsOf(selectors: Selectors, wanted: 'os' | 'arch' | 'distro'): string[] {
  const words = selectors.filter(({ excludes }) => !excludes).flatMap((selector) => selector.words);
  return words.filter(({ kind }) => kind === wanted).map(({ value }) => value);
}

/** Of entries with selectors, the one whose selector says most, and of those the last. */
export function mostPrecise<Entry extends { readonly platforms: Selectors }>(
  entries: readonly Entry[],
): Entry | undefined {
  const weights: Partial<Record<string, number>> = { default: 0, unix: 1 };
  const precision = ({ platforms }: Entry) =>
    Math.max(0, ...platforms.map(({ words }) => words.reduce((sum, { kind }) => sum + (weights[kind] ?? 2), 0)));
  return [...entries].sort((a, b) => precision(a) - precision(b)).at(-1);
}
