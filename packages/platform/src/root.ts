import type { Machine } from '@ci-tools/process';
import { derivePlatform } from './derive';
import { isCi } from './detect';
import type { Platform } from './facts';
import { osNamed } from './names';
import { readDistro } from './os-release';
import { findPackageManager } from './find-package-manager';
import { Sysroot } from './sysroot';
import { readUserland } from './userland';

/** What the image or sysroot unpacked in `folder` is. Nothing in it is run, and no fact is borrowed from the host. */
export function inspectRoot(machine: Machine, folder: string): Platform {
  const root = new Sysroot(machine, folder);
  const distro = readDistro(root);
  const family = distro?.family ?? null;
  const os = osNamed(distro?.id ?? '') ?? 'linux';
  const has = (program: string) =>
    ['/usr/bin', '/bin', '/usr/sbin', '/sbin'].some((bin) => root.has(`${bin}/${program}`));
  return derivePlatform({
    os,
    distro,
    ...readUserland(root, family),
    packageManager: findPackageManager(os, family, has),
    ci: isCi(machine),
  });
}
