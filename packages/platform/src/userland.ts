import { readExecutable } from './executable';
import type { Libc } from './facts';
import type { Arch } from './names';
import type { Sysroot } from './sysroot';

export interface Userland {
  readonly arch: Arch | null;
  readonly libc: Libc | null;
  readonly libcVersion: string | null;
}

/** Any one of these may be absent, a script or statically linked. */
const WITNESSES = [
  '/bin/sh',
  '/usr/bin/env',
  '/bin/ls',
  '/bin/cat',
  '/bin/bash',
  '/bin/busybox',
  '/usr/bin/sh',
  '/usr/bin/ls',
];
const LIBRARY_FOLDERS = ['/lib64', '/lib', '/usr/lib64', '/usr/lib'];
const CHUNK = 65_536;
const LARGEST_LIBRARY = 16_777_216;

/**
 * The architecture and C library of a Linux tree, by the loader that its own programs ask for. Which libraries are
 * installed says less: Debian has a musl package, and Alpine a glibc layer.
 */
export function readUserland(root: Sysroot, family: string | null): Userland {
  let staticArch: Arch | null = null;
  for (const path of WITNESSES) {
    const elf = readElf(root, path);
    staticArch ??= elf?.archs[0] ?? null;
    if (elf?.loader) return describe(root, elf.archs[0], elf.loader);
  }
  // A sysroot or a distroless image has libraries and no programs.
  const loaders = libraryFolders(root).flatMap((folder) =>
    root.list(folder).flatMap((name) => (libcOf(name) ? [`${folder}/${name}`] : [])),
  );
  const expected: Libc = family === 'alpine' ? 'musl' : 'glibc';
  const loader = loaders.find((path) => libcOf(path) === expected) ?? loaders[0];
  if (loader) return describe(root, staticArch ?? readElf(root, loader)?.archs[0] ?? null, loader);
  const libc =
    family === 'alpine' ? 'musl' : ['debian', 'rhel', 'suse', 'arch'].includes(family ?? '') ? 'glibc' : null;
  return { arch: staticArch, libc, libcVersion: null };
}

function readElf(root: Sysroot, path: string) {
  const executable = readExecutable((length, position) => root.read(path, length, position));
  return executable?.format === 'elf' ? executable : null;
}

function libraryFolders(root: Sysroot): string[] {
  return LIBRARY_FOLDERS.flatMap((folder) => [
    folder,
    ...root
      .list(folder)
      .flatMap((name) => (name.includes('-linux-') && !name.includes('.so') ? [`${folder}/${name}`] : [])),
  ]);
}

function libcOf(loader: string): Libc | null {
  const name = loader.slice(loader.lastIndexOf('/') + 1);
  return name.startsWith('ld-musl-') ? 'musl' : /^ld(?:-linux[\w-]*|64)?\.so\.\d$/.test(name) ? 'glibc' : null;
}

function describe(root: Sysroot, arch: Arch | null, loader: string): Userland {
  const libc = libcOf(loader);
  return { arch, libc, libcVersion: libc && (libc === 'glibc' ? glibcVersion : muslVersion)(root, loader) };
}

function glibcVersion(root: Sysroot, loader: string): string | null {
  const real = root.resolve(loader) ?? loader;
  const bannerIn = (path: string) => search(root, path, 'release version ', /release version (\d+\.\d+)/);
  // Until 2.34 the version was in the file's name. Since then it is in the loader's own banner.
  return (
    /\/ld-(\d+\.\d+)[\d.]*\.so$/.exec(real)?.[1] ?? bannerIn(real) ?? bannerIn(real.replace(/[^/]+$/, 'libc.so.6'))
  );
}

function muslVersion(root: Sysroot, loader: string): string | null {
  return (
    search(root, loader, '\x001.', /\0(1\.[0-4]\.\d{1,2})(?:[-_]git[\w-]{0,30})?\0/) ??
    search(root, '/lib/apk/db/installed', 'P:musl', /^P:musl\nV:([\d.]+)/m)
  );
}

/** Only the text from `start` on is decoded, since that takes far longer than finding it. */
function search(root: Sysroot, path: string, start: string, pattern: RegExp): string | null {
  for (let position = 0; position < LARGEST_LIBRARY; position += CHUNK - 128) {
    const bytes = root.read(path, CHUNK, position);
    const at = bytes?.indexOf(start) ?? -1;
    const found = bytes && at >= 0 && pattern.exec(bytes.toString('latin1', Math.max(0, at - 1)))?.[1];
    if (found) return found;
    if (bytes?.length !== CHUNK) break;
  }
  return null;
}
