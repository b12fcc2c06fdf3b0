import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onFatalSignal, type Machine } from '@ci-tools/process';
import { formatPlace, InputError, quote, reasonOf } from '@ci-tools/text';
import type { DownloadFile, ToolRequirement } from '@ci-tools/tools';
import { cacheRoot, commandOf, entryOf, folderOf, holdsTool, PATH_FILE } from './cache';
import { InstallError, type Console } from './console';
import { fetchFile, shownUrl } from './fetch';
import { unpack } from './unpack';

/** What a killed run left behind is removed once it is too old to be another job's work in progress. */
const ABANDONED_MS = 24 * 3_600_000;

export async function installDownload(
  machine: Machine,
  tool: ToolRequirement,
  file: DownloadFile,
  console: Console,
): Promise<string> {
  if (!file.sha256) {
    throw new InputError(
      `${formatPlace(file.place)}: the download of ${tool.name} needs a "sha256" of 64 hex digits. Run: ci-tools pin ${tool.name}`,
      file.place,
    );
  }
  const entry = entryOf(machine, tool, file);
  const cached = folderOf(machine, entry, tool);
  if (cached) return cached;

  // Beside the entries, since a rename works only within one file system.
  const staging = path.join(cacheRoot(machine), '.staging');
  return inScratchFolder(staging, async (scratch) => {
    sweep(staging);
    const download = path.join(scratch, 'download');
    console.say(`Downloading ${shownUrl(file.url)}`);
    const actual = await fetchFile(machine, file, download, console);
    if (actual !== file.sha256) {
      throw new InstallError(
        `The checksum of ${shownUrl(file.url)} is wrong: its sha256 is ${actual}, and ${formatPlace(file.place)} expects ${file.sha256 ?? ''}. If the change is meant, run: ci-tools pin ${tool.name}`,
      );
    }

    const staged = path.join(scratch, 'entry');
    const files = path.join(staged, 'files');
    fs.mkdirSync(files, { recursive: true });
    const folder = (await unpack(machine, download, files))
      ? findInside(machine, files, tool, file.bin)
      : placeBare(machine, download, files, tool, file.url);
    fs.writeFileSync(path.join(staged, PATH_FILE), path.relative(staged, folder));
    publish(machine, staged, entry, tool);
    return path.join(entry, path.relative(staged, folder));
  });
}

export function checksumOf(machine: Machine, file: DownloadFile, console: Console): Promise<string> {
  return inScratchFolder(os.tmpdir(), (scratch) => fetchFile(machine, file, path.join(scratch, 'download'), console));
}

async function inScratchFolder<T>(parent: string, work: (folder: string) => Promise<T>): Promise<T> {
  let folder: string | undefined;
  const cleanUp = () => {
    if (folder) remove(folder);
  };
  const release = onFatalSignal(cleanUp);
  try {
    fs.mkdirSync(parent, { recursive: true });
    return await work((folder = fs.mkdtempSync(path.join(parent, 'ci-tools-'))));
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    throw new InstallError(`Cannot write in ${parent}: ${reasonOf(error)}.`);
  } finally {
    cleanUp();
    release();
  }
}

function remove(folder: string): void {
  try {
    fs.rmSync(folder, { recursive: true, force: true });
  } catch {
    // No later run trusts what is left here, so it must not fail this one.
  }
}

function sweep(staging: string): void {
  for (const name of fs.readdirSync(staging)) {
    const age = Date.now() - (fs.statSync(path.join(staging, name), { throwIfNoEntry: false })?.mtimeMs ?? Infinity);
    if (age > ABANDONED_MS) remove(path.join(staging, name));
  }
}

function programName(machine: Machine, tool: ToolRequirement, original: string): string {
  const extension = machine.platform === 'win32' ? (/\.(?:cmd|bat)$/i.exec(original)?.[0] ?? '.exe') : '';
  return commandOf(tool).replace(/\.exe$/i, '') + extension;
}

function placeBare(machine: Machine, download: string, folder: string, tool: ToolRequirement, url: string): string {
  if (/\.(?:zip|tgz|txz|tar(?:\.\w+)?)$/i.test(shownUrl(url)))
    throw new InstallError(`${shownUrl(url)} is no tar.gz, tar.xz or zip archive that can be unpacked.`);
  fs.chmodSync(download, 0o755);
  fs.renameSync(download, path.join(folder, programName(machine, tool, shownUrl(url))));
  return folder;
}

/** The folder of the unpacked archive that has the tool. */
function findInside(machine: Machine, files: string, tool: ToolRequirement, bin: string | null): string {
  const named = bin === null ? null : path.join(files, bin);
  if (named && machine.files.stat(named)?.kind === 'file') {
    // The archive may call it gen-linux-amd64.
    const wanted = path.join(path.dirname(named), programName(machine, tool, named));
    if (!machine.files.lstat(wanted)) fs.copyFileSync(named, wanted);
    fs.chmodSync(wanted, 0o755);
    return path.dirname(named);
  }
  const top = fs.readdirSync(files);
  const usual = [files, ...top.map((name) => path.join(files, name))].flatMap((folder) => [
    folder,
    path.join(folder, 'bin'),
  ]);
  for (const folder of named ? [named] : usual) {
    // A zip made on Windows has no execute bits.
    for (const program of tool.names.map((name) => path.join(folder, name)))
      if (machine.files.stat(program)?.kind === 'file') fs.chmodSync(program, 0o755);
    if (holdsTool(machine, folder, tool)) return folder;
  }
  throw new InstallError(
    `The archive has no ${commandOf(tool)}${bin === null ? '' : ` in ${quote(bin)}`}. Set "bin" to its folder. At the top it has: ${top.slice(0, 8).join(', ')}.`,
  );
}

function publish(machine: Machine, staged: string, entry: string, tool: ToolRequirement): void {
  fs.mkdirSync(path.dirname(entry), { recursive: true });
  try {
    fs.renameSync(staged, entry);
  } catch (error) {
    // Another job was first, and its entry is as good as ours.
    if (folderOf(machine, entry, tool)) return;
    if (!fs.existsSync(entry)) throw error;
    fs.renameSync(entry, `${staged}-damaged`);
    fs.renameSync(staged, entry);
  }
}
