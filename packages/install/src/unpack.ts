import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { getExecOutput } from '@actions/exec';
import { extractTar, extractZip } from '@actions/tool-cache';
import { findProgram, type Machine } from '@ci-tools/process';
import { quote, reasonOf } from '@ci-tools/text';
import yauzl from 'yauzl';
import { InstallError } from './console';
import { asCommand, muted } from './toolkit';

/** By how a file starts, since the URL of a private asset has no extension. The value is tar's flag for it. */
const COMPRESSIONS = [
  ['\x1f\x8b', 'z'],
  ['\xfd7zXZ', 'J'],
  ['BZh', 'j'],
] as const;

/** Unpacks `file` into `folder`. Returns false, having done nothing, if it is no archive. */
export async function unpack(machine: Machine, file: string, folder: string): Promise<boolean> {
  const head = machine.files.read(file, 512)?.toString('latin1') ?? '';
  const zip = head.startsWith('PK\x03\x04');
  const flag =
    COMPRESSIONS.find(([magic]) => head.startsWith(magic))?.[1] ?? (head.startsWith('ustar', 257) ? '' : null);
  if (!zip && flag === null) return false;
  const needed = zip ? 'unzip' : 'tar';
  const program = findProgram(machine, needed);
  if (!program && !(zip && machine.platform === 'win32'))
    throw new InstallError(`${needed} is needed to unpack it, and is not on PATH.`);

  refuseEscapes(zip ? await listZip(file) : await listTar(program ?? needed, file, flag ?? ''));
  await muted(async (printed) => {
    try {
      if (zip) {
        // PowerShell unpacks only a file that is named like an archive.
        fs.renameSync(file, `${file}.zip`);
        await extractZip(`${file}.zip`, folder);
      } else {
        await extractTar(file, folder, [`-x${flag ?? ''}`, '--no-same-owner', '--no-same-permissions']);
      }
    } catch (error) {
      const said = printed()
        .split('\n')
        .find((line) => /^\S*(?:tar|unzip|error)\b.*: |disk full/i.test(line));
      throw new InstallError(`It could not be unpacked: ${said ?? reasonOf(error)}`);
    }
  });
  refuseLinksOut(folder, fs.realpathSync(folder));
  return true;
}

async function listTar(tar: string, file: string, flag: string): Promise<string[]> {
  // By its bare name, because GNU tar takes `C:` for a host.
  const options = { cwd: path.dirname(file), silent: true, ignoreReturnCode: true, input: Buffer.alloc(0) };
  const { exitCode, stdout, stderr } = await getExecOutput(
    asCommand(tar),
    [`-t${flag}f`, path.basename(file)],
    options,
  );
  if (exitCode === 0 && stdout === '')
    throw new InstallError('It is compressed, but holds no tar archive. Use a bare binary, .tar.gz, .tar.xz or .zip.');
  if (exitCode !== 0) throw new InstallError(`It could not be unpacked: ${stderr.split('\n', 1)[0] ?? ''}`);
  return stdout.split(/\r?\n/).filter(Boolean);
}

async function listZip(file: string): Promise<string[]> {
  const names: string[] = [];
  try {
    const archive = await promisify<string, yauzl.Options, yauzl.ZipFile>(yauzl.open)(file, { decodeStrings: false });
    await new Promise((resolve, reject) => {
      archive.on('entry', (entry: yauzl.Entry) => names.push(Buffer.from(entry.fileName).toString()));
      archive.on('close', resolve).on('error', reject);
    });
  } catch (error) {
    throw new InstallError(`It could not be unpacked: ${reasonOf(error)}`);
  }
  return names;
}

/** Not every tar and unzip guards against these, so the list is checked before anything is written. */
function refuseEscapes(names: readonly string[]): void {
  const partsOf = (name: string) =>
    name
      .toLowerCase()
      .split(/[\\/]/)
      .filter((part) => part !== '' && part !== '.');
  // An entry below one that is no folder would be written through a link.
  const leaves = new Set(names.filter((name) => !/[\\/]$/.test(name)).map((name) => partsOf(name).join('/')));
  for (const name of names) {
    const parts = partsOf(name);
    const throughLink = parts.some((_, index) => index > 0 && leaves.has(parts.slice(0, index).join('/')));
    if (/^(?:[\\/]|[a-z]:)/i.test(name) || parts.includes('..') || throughLink) {
      throw new InstallError(`The archive was refused: ${quote(name)} would be written outside its folder.`);
    }
  }
}

/** A link that leads out would let the archive pass off a file that its checksum does not cover. */
function refuseLinksOut(folder: string, root: string): void {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const child = path.join(folder, entry.name);
    if (entry.isDirectory()) refuseLinksOut(child, root);
    if (!entry.isSymbolicLink()) continue;
    const target = fs.existsSync(child)
      ? fs.realpathSync(child)
      : path.resolve(fs.realpathSync(folder), fs.readlinkSync(child));
    if (!(target + path.sep).startsWith(root + path.sep)) {
      throw new InstallError(`The archive was refused: the link ${quote(entry.name)} leads outside its folder.`);
    }
  }
}
