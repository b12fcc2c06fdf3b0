import type { installDownload as InstallDownload, checksumOf as ChecksumOf } from './download';
import type { installFromSystem as InstallFromSystem } from './system/provide';

export { cachedFolders, cacheRoot, downloadFor } from './cache';
export type { SystemOutcome } from './system/provide';
export { InstallError, type Console } from './console';

// The toolkit loads undici, which triples Node's start-up. So it is imported only once something is to be installed.

/** Puts a tool's pinned download in the cache, and returns the folder to add to PATH. */
export const installDownload: typeof InstallDownload = async (...args) =>
  (await import('./download')).installDownload(...args);
/** Downloads a file only to learn its SHA-256. */
export const checksumOf: typeof ChecksumOf = async (...args) => (await import('./download')).checksumOf(...args);
/** Installs requirements with the machine's package manager. */
export const installFromSystem: typeof InstallFromSystem = async (...args) =>
  (await import('./system/provide')).installFromSystem(...args);
