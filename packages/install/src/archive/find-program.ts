import fs from 'node:fs';
import path from 'node:path';
import type { Machine } from '@ci-tools/process';
import { quote } from '@ci-tools/text';
import { readName } from '../assets/read-name';
import { holdsCommand } from '../cache/layout';
import { InstallError } from '../console';

/** What is looked for in a download. */
export interface Sought {
  /** The name that it is installed by. */
  readonly command: string;
  /** Commands of which any will do. */
  readonly names: readonly string[];
  readonly version: string;
  /** Its folder, or the program itself, inside the archive. */
  readonly bin: string | null;
}

const DEEPEST = 6;
/** Folders that have files named like the program. */
const NOT_PROGRAMS = /^(?:(?:\w+[-_])?(?:auto)?complet(?:e|ions?)|docs?|man\d?|examples?|__MACOSX)$/i;
/** A script, ELF, PE, and Mach-O, thin or fat. */
const PROGRAM_STARTS = ['#!', '\x7fELF', 'MZ', '\xcf\xfa\xed\xfe', '\xca\xfe\xba\xbe'];

/** Gives a program that came alone the command's name in `folder`. */
export function placeBare(machine: Machine, file: string, folder: string, sought: Sought, original: string): string {
  if (/\.(?:zip|tgz|txz|tar(?:\.\w+)?)$/i.test(original))
    throw new InstallError(`${original} is no tar or zip archive that can be unpacked.`);
  fs.chmodSync(file, 0o755);
  fs.renameSync(file, path.join(folder, programName(machine, sought, original)));
  return folder;
}

/** The folder of the unpacked archive that has the tool, under the command's name. */
export function findInside(machine: Machine, files: string, sought: Sought): string {
  const { bin, command } = sought;
  const named = bin === null ? null : path.join(files, bin);
  const program = named && [named, `${named}.exe`].find((file) => isFile(machine, file));
  if (program) return adopt(machine, program, sought);

  const folders = named ? [named] : foldersBelow(machine, files);
  for (const folder of folders) {
    // A zip made on Windows has no execute bits.
    for (const file of sought.names.map((name) => path.join(folder, name)))
      if (isFile(machine, file)) fs.chmodSync(file, 0o755);
    if (holdsCommand(machine, folder, sought.names)) return folder;
  }
  const [suffixed, rival] = folders.flatMap((folder) => suffixedIn(machine, folder, sought));
  if (suffixed && !rival) return adopt(machine, suffixed, sought);

  const top = fs.readdirSync(files).slice(0, 8).join(', ');
  const where = bin === null ? '' : ` in ${quote(bin)}`;
  throw new InstallError(
    `The archive has no ${command}${where}. Set "bin" to its path in the archive. At the top it has: ${top}.`,
  );
}

/** The nearest first, and `bin` before its neighbours. */
function foldersBelow(machine: Machine, top: string): string[] {
  const levels = [[top]];
  while (levels.length <= DEEPEST) {
    const children = (levels.at(-1) ?? []).flatMap((folder) =>
      (machine.files.list(folder) ?? [])
        .filter((name) => !NOT_PROGRAMS.test(name))
        .sort((a, b) => Number(b === 'bin') - Number(a === 'bin'))
        .map((name) => path.join(folder, name)),
    );
    levels.push(children.filter((child) => machine.files.lstat(child)?.kind === 'directory'));
  }
  return levels.flat();
}

/** The programs that are the command with a version or a platform after it: `yq_linux_amd64`. */
function suffixedIn(machine: Machine, folder: string, { command, version }: Sought): string[] {
  const isOurs = (name: string) => {
    const read = readName(name, { names: [command], version });
    return read?.program === command.toLowerCase() && read.variant === '';
  };
  const files = (machine.files.list(folder) ?? []).filter(isOurs).map((name) => path.join(folder, name));
  return files.filter((file) => {
    const head = machine.files.read(file, 4)?.toString('latin1') ?? '';
    return PROGRAM_STARTS.some((start) => head.startsWith(start));
  });
}

function adopt(machine: Machine, program: string, sought: Sought): string {
  const wanted = path.join(path.dirname(program), programName(machine, sought, program));
  if (!machine.files.lstat(wanted)) fs.copyFileSync(program, wanted);
  fs.chmodSync(wanted, 0o755);
  return path.dirname(program);
}

function programName(machine: Machine, { command }: Sought, original: string): string {
  const extension = machine.platform === 'win32' ? (/\.(?:cmd|bat)$/i.exec(original)?.[0] ?? '.exe') : '';
  return command.replace(/\.exe$/i, '') + extension;
}

function isFile(machine: Machine, file: string): boolean {
  return machine.files.stat(file)?.kind === 'file';
}
