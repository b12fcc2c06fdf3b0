import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Machine } from '@ci-tools/process';
import { findInside, placeBare, type Sought } from '../archive/find-program';
import { unpack } from '../archive/unpack';
import type { Console } from '../console';
import { fetchFile } from '../http/fetch-file';
import { fileNameOf, shownUrl } from '../http/urls';
import type { Digest, RemoteFile } from '../remote-file';
import { cacheRoot, entryOf, folderOf, PATH_FILE, STAGING } from './layout';
import { inScratchFolder, removeAbandoned } from './scratch';

export interface Stored {
  readonly entry: string;
  /** For PATH. */
  readonly folder: string;
  /** False if the cache had it. */
  readonly downloaded: boolean;
}

/** Downloads, verifies and unpacks a file into the cache, unless it is there. */
export async function store(
  machine: Machine,
  sought: Sought,
  file: RemoteFile & { readonly digest: Digest },
  console: Console,
): Promise<Stored> {
  const entry = entryOf(machine, { ...sought, checksum: file.digest.hex });
  const cached = folderOf(machine, entry, sought.names);
  if (cached) return { entry, folder: cached, downloaded: false };

  // Beside the entries, since a rename works only within one file system.
  const staging = path.join(cacheRoot(machine), STAGING);
  return inScratchFolder(staging, async (scratch) => {
    removeAbandoned(staging);
    const download = path.join(scratch, 'download');
    console.say(`Downloading ${shownUrl(file.url)}`);
    await fetchFile(machine, file, download, console);

    const staged = path.join(scratch, 'entry');
    const files = path.join(staged, 'files');
    fs.mkdirSync(files, { recursive: true });
    const unpacked = await unpack(machine, download, files);
    const found =
      unpacked.kind === 'archive'
        ? findInside(machine, files, sought)
        : placeBare(machine, unpacked.path, files, sought, fileNameOf(file.url));
    const relative = path.relative(staged, found);
    fs.writeFileSync(path.join(staged, PATH_FILE), relative);
    publish(machine, staged, entry, sought);
    return { entry, folder: path.join(entry, relative), downloaded: true };
  });
}

/** Downloads a file only to learn its SHA-256. */
export function checksumOf(machine: Machine, file: RemoteFile, console: Console): Promise<string> {
  return inScratchFolder(os.tmpdir(), (scratch) => fetchFile(machine, file, path.join(scratch, 'download'), console));
}

function publish(machine: Machine, staged: string, entry: string, { names }: Sought): void {
  fs.mkdirSync(path.dirname(entry), { recursive: true });
  try {
    fs.renameSync(staged, entry);
  } catch (error) {
    // Another job was first, and its entry is as good as ours.
    if (folderOf(machine, entry, names)) return;
    if (!fs.existsSync(entry)) throw error;
    fs.renameSync(entry, `${staged}-damaged`);
    fs.renameSync(staged, entry);
  }
}
