import { tryRange, type DownloadFile } from '@ci-tools/tools';
import { checksumOf } from '../cache/store';
import { AbsentError, InstallError } from '../console';
import { remoteOf } from '../downloads';
import { findRelease } from '../releases/find';
import { filesOf } from '../releases/release';
import { Session, type Surroundings } from '../releases/session';
import type { RemoteFile } from '../remote-file';
import { settled } from '../settled';
import { idOf, type Target } from '../targets';
import { homeOf, settingsOf, type Wanted } from '../wanted';
import { DOWNLOAD, type LockedFile, type LockedTool } from './lock';
import { uncovered, type Need } from './needs';

export interface Pinned {
  readonly entry: LockedTool;
  /** Some file had no published checksum, so it is trusted as it was downloaded. */
  readonly trusted: boolean;
}

/** What is found for one platform. */
interface Found {
  readonly id: string;
  readonly file: LockedFile | null;
  readonly trusted?: boolean;
}

/** Works out the lock's entries. Its methods may run side by side. */
export class Pinner {
  private readonly sums = new Map<string, Promise<string>>();
  private opened: Session | undefined;

  constructor(private readonly around: Surroundings) {}

  /** The entry for a need. What `kept` has stays as it is, and only what it lacks is looked up. */
  async pin(need: Need, kept: LockedTool | undefined): Promise<Pinned> {
    const targets = kept ? uncovered(kept, need) : need.targets;
    const { version, found } = await this.lookUp(need, targets, kept);
    const known = Object.fromEntries(found.map(({ id, file }) => [id, file]));
    const all = need.targets.map(idOf).map((id) => ({ id, file: kept?.files[id] ?? known[id] }));
    const entry: LockedTool = {
      name: need.name,
      version,
      source: need.kind === 'download' ? DOWNLOAD : (kept?.source ?? homeOf(need.wanted.source)),
      config: (need.kind === 'release' && settingsOf(need.wanted)) || undefined,
      files: Object.fromEntries(all.flatMap(({ id, file }) => (file ? [[id, file]] : []))),
      unavailable: all.filter(({ file }) => !file).map(({ id }) => id),
    };
    return { entry, trusted: found.some(({ trusted }) => trusted) };
  }

  /** The SHA-256 of a `download` entry's file as the server has it today. */
  checksumOfDownload(file: DownloadFile): Promise<string> {
    return this.checksumOf(remoteOf(this.around.machine, file));
  }

  private async lookUp(need: Need, targets: readonly Target[], kept: LockedTool | undefined) {
    if (kept && targets.length === 0) return { version: kept.version, found: [] };
    if (need.kind === 'release') return this.lookUpRelease(need.wanted, targets, kept);
    const files = [...need.files].filter(([id]) => targets.map(idOf).includes(id));
    const found = await settled(files.map(([id, file]) => this.findDownload(id, file)));
    // A URL that is right for no platform is wrong, and asking again gives the server's word for it.
    if (!kept && files[0] && found.every(({ file }) => !file)) await this.checksumOfDownload(files[0][1]);
    return { version: need.version, found };
  }

  private async findDownload(id: string, file: DownloadFile): Promise<Found> {
    try {
      return { id, file: { url: file.url, sha256: await this.checksumOfDownload(file) } };
    } catch (error) {
      if (error instanceof AbsentError) return { id, file: null };
      throw error;
    }
  }

  private async lookUpRelease(wanted: Wanted, targets: readonly Target[], kept: LockedTool | undefined) {
    this.opened ??= new Session(this.around);
    const same = kept && tryRange(`=${kept.version}`);
    const release = await findRelease(this.opened, same ? { ...wanted, ranges: [same] } : wanted);
    const { version } = release;
    if (kept && version !== kept.version)
      throw new InstallError(
        `${kept.name} ${kept.version} was not found again. Run: ci-tools pin --update ${kept.name}`,
      );

    const find = async (target: Target): Promise<Found> => {
      const id = idOf(target);
      const file = await release.fileFor(target);
      if (!file) return { id, file };
      const sha256 = file.digest?.algorithm === 'sha256' ? file.digest.hex : await this.checksumOf(file);
      return { id, file: { url: file.url, sha256, api: file.apiUrl }, trusted: !file.digest };
    };
    const found = await settled(targets.map(find));
    if (!kept && found.every(({ file }) => !file)) {
      const listing = release.files.length > 0 ? ` ${filesOf(release.files)}` : '';
      throw new InstallError(`${wanted.command} ${version} has no file for ${targets.map(idOf).join(', ')}.${listing}`);
    }
    return { version, found };
  }

  private checksumOf(file: RemoteFile): Promise<string> {
    const sum = this.sums.get(file.url) ?? checksumOf(this.around.machine, file, this.around.console);
    this.sums.set(file.url, sum);
    return sum;
  }
}
