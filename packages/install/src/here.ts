import type { Platform } from '@ci-tools/platform';
import { versionAt } from '@ci-tools/tools';
import type { LockedFile, LockedTool } from './lock/lock';
import { idOf, targetOf, type Target } from './targets';

/** glibc builds are commonly made on Ubuntu 22.04, and then need its glibc, 2.35. */
const COMMON_GLIBC_MINOR = 35;

/** On an old glibc, the musl target, whose file is to be taken if it is static. */
export function staticTargetFor(platform: Platform): Target | null {
  const target = targetOf(platform);
  const [, minor = Infinity] = versionAt(platform.libcVersion ?? '')?.parts ?? [];
  return target && platform.libc === 'glibc' && minor < COMMON_GLIBC_MINOR ? { ...target, musl: true } : null;
}

/** Rust links this target statically, so that it runs on any Linux. */
export function isStatic(file: { readonly url: string } | null | undefined): boolean {
  return file?.url.includes('unknown-linux-musl') ?? false;
}

export function lockedFileFor({ files }: LockedTool, platform: Platform): LockedFile | undefined {
  const fileOf = (target: Target | null) => (target ? files[idOf(target)] : undefined);
  const portable = fileOf(staticTargetFor(platform));
  return isStatic(portable) ? portable : fileOf(targetOf(platform));
}
