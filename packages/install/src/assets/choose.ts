import type { Arch } from '@ci-tools/platform';
import type { Target } from '../targets';
import { withImpliedPlatforms } from './implied';
import { readName, type AssetName, type Known } from './read-name';
import type { AssetArch, Runtime } from './words';

export type Choice =
  | { readonly kind: 'chosen'; readonly file: string }
  | { readonly kind: 'ambiguous'; readonly files: readonly string[] }
  | { readonly kind: 'none' };

/** What a system runs besides its own architecture, the best first. */
const ALSO_RUNS: Readonly<Partial<Record<string, readonly Arch[]>>> = {
  'macos-arm64': ['x64'],
  'windows-arm64': ['x64', 'x86'],
  'windows-x64': ['x86'],
};

/** The best first. One that is left out does not run there. A musl build is nearly always static. */
const RUNTIMES: Readonly<Record<'glibc' | 'musl' | 'other', readonly (Runtime | null)[]>> = {
  glibc: ['gnu', null, 'static', 'musl'],
  musl: ['musl', 'static', null],
  other: ['msvc', null, 'static', 'gnu', 'musl'],
};

export function architecturesFor({ os, arch }: Target): Arch[] {
  return [arch, ...(ALSO_RUNS[`${os}-${arch}`] ?? [])];
}

/** The files of a release that are the tool, for any platform. With `vouched`, a pattern has already picked them out. */
export function programFiles(files: readonly string[], known: Known, vouched = false): AssetName[] {
  const read = files.flatMap((file) => readName(file, known) ?? []);
  const programs = [...new Set(read.map(({ program }) => program))];
  const of = (program: string) => withImpliedPlatforms(read.filter((name) => name.program === program));
  const ours = [...known.names.map((name) => name.toLowerCase()), ''].map(of).find((names) => names.length > 0);
  if (ours) return ours;
  // Under another name, only an archive can show that it holds the tool.
  const others = programs.map(of).filter((names) => names.length > 0);
  return others.flat().filter(({ isArchive }) => isArchive || vouched);
}

/** The file for a platform, among those of one release. */
export function chooseAsset(names: readonly AssetName[], target: Target): Choice {
  const [own, ...emulated] = architecturesFor(target);
  const architectures: (AssetArch | null | undefined)[] = [own, 'universal', ...emulated];
  const runtimes = RUNTIMES[target.os === 'linux' ? (target.musl ? 'musl' : 'glibc') : 'other'];
  const fitting = names.filter(
    (name) =>
      name.os === target.os &&
      architectures.includes(name.arch) &&
      runtimes.includes(name.runtime) &&
      !isAlpineOnly(name, target),
  );
  const preferences: ((name: AssetName) => number)[] = [
    ({ arch }) => architectures.indexOf(arch),
    ({ variant }) => Number(variant !== ''),
    ({ runtime }) => runtimes.indexOf(runtime),
    ({ armVersion }) => -(armVersion ?? 0),
  ];
  const best = preferences.reduce(keepLeast, fitting);
  // One build that is packed in two ways is not two builds.
  const builds = new Set(best.map(({ program, variant }) => `${program} ${variant}`));
  const finalists = builds.size > 1 ? best : keepLeast(best, ({ packing }) => packing);
  const [first, second] = finalists;
  if (!first) return { kind: 'none' };
  return second
    ? { kind: 'ambiguous', files: finalists.map(({ file }) => file) }
    : { kind: 'chosen', file: first.file };
}

/** Builds for Alpine by name, and .NET's `linux-musl-x64`, load musl at run time. */
function isAlpineOnly({ file }: AssetName, target: Target): boolean {
  return !target.musl && /alpine|linux-musl-(?:x64|arm64)/i.test(file);
}

function keepLeast(names: readonly AssetName[], cost: (name: AssetName) => number): AssetName[] {
  const least = Math.min(...names.map(cost));
  return names.filter((name) => cost(name) === least);
}
