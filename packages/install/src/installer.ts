import type { DownloadFile, ToolRequirement } from '@ci-tools/tools';
import { originOf, type Site } from './cache/installed';
import { claim, writeOrigin } from './cache/records';
import { store, type Stored } from './cache/store';
import { InstallError, type Console } from './console';
import { digestOf, remoteOf } from './downloads';
import { isStatic, staticTargetFor } from './here';
import { fileNameOf } from './http/urls';
import type { LockedFile } from './lock/lock';
import { findRelease } from './releases/find';
import { filesOf, type Release, type ReleaseFile } from './releases/release';
import { Session } from './releases/session';
import type { Digest, RemoteFile } from './remote-file';
import { idOf, targetOf } from './targets';
import { binOf, commandOf, type Wanted } from './wanted';

export type Installed = Stored & { readonly version: string };

/** Puts tools in the cache. Its methods may run side by side. */
export class Installer {
  private opened: Session | undefined;

  constructor(
    private readonly site: Site,
    private readonly console: Console,
    private readonly token: string | null,
  ) {}

  async download(tool: ToolRequirement, file: DownloadFile, sha256: string): Promise<Installed> {
    const { machine } = this.site;
    const version = tool.download?.version ?? '';
    const sought = { command: commandOf(tool), names: tool.names, version, bin: file.bin };
    const remote = { ...remoteOf(machine, file), digest: digestOf(tool, file, sha256) };
    return { ...(await store(machine, sought, remote, this.console)), version };
  }

  locked(wanted: Wanted, version: string, { url, api, sha256 }: LockedFile): Promise<Installed> {
    const digest: Digest = {
      algorithm: 'sha256',
      hex: sha256,
      from: this.site.lock?.name ?? 'the lock',
      advice: `If its publisher meant to replace it, run: ci-tools pin --update ${wanted.command}`,
    };
    return this.keep(wanted, version, { ...this.session.remoteFile({ url, apiUrl: api }), digest });
  }

  async release(wanted: Wanted): Promise<Installed> {
    const release = await findRelease(this.session, wanted);
    const file = await this.fileHere(wanted, release);
    const { version } = release;
    if (!file.digest) {
      throw new InstallError(
        `${wanted.command} ${version} was not installed, since ${fileNameOf(file.url)} cannot be verified: it has no digest, and no checksum file of its release lists it. To trust it as it is today, run "ci-tools pin" and commit ci-tools.lock.`,
      );
    }
    const installed = await this.keep(wanted, version, { ...file, digest: file.digest });
    // A locked file gets no such record: one repository's lock must not say what another's tool is.
    writeOrigin(this.site.machine, installed.entry, originOf(this.site, wanted, version));
    return installed;
  }

  /** A `download` entry needs none, and so no fault in GitHub's variables can fail it. */
  private get session(): Session {
    return (this.opened ??= new Session({ ...this.site, console: this.console, token: this.token }));
  }

  private async fileHere({ command }: Wanted, release: Release): Promise<ReleaseFile> {
    const { platform } = this.site;
    const [target, staticTarget] = [targetOf(platform), staticTargetFor(platform)];
    const portable = staticTarget && (await release.fileFor(staticTarget));
    const file = isStatic(portable) ? portable : target && (await release.fileFor(target));
    if (file) return file;
    const problem = `${command} ${release.version} has no file for ${target ? idOf(target) : 'this platform'}.`;
    throw new InstallError(release.files.length > 0 ? `${problem} ${filesOf(release.files)}` : problem);
  }

  private async keep(wanted: Wanted, version: string, file: RemoteFile & { digest: Digest }): Promise<Installed> {
    const { command } = wanted;
    const sought = { command, names: [command], version, bin: binOf(wanted, version) };
    const stored = await store(this.site.machine, sought, file, this.console);
    claim(this.site, stored.entry);
    return { ...stored, version };
  }
}
