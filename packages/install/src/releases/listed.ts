import { listOf, printable } from '@ci-tools/text';
import type { Known } from '../assets/read-name';
import { chooseFile } from '../assets/pattern';
import { InstallError } from '../console';
import type { Digest } from '../remote-file';
import { idOf, type Target } from '../targets';
import type { Wanted } from '../wanted';
import { checksumFiles, digestIn } from './checksums';
import type { Release, ReleaseFile } from './release';
import type { Session } from './session';

/** A file in a release's list. */
export interface Asset {
  readonly name: string;
  readonly url: string;
  readonly apiUrl?: string;
  readonly digest: Digest | null;
}

export function knownOf({ command, source }: Wanted, version: string) {
  const repository = source.kind === 'github' ? source.repository.split('/').slice(1) : [];
  const known: Known = { names: [command, ...repository], version };
  return { ...known, rules: source.kind === 'github' ? source.assets : [] };
}

/** A release whose source lists its files, so that one is chosen by its name. */
export function listedRelease(session: Session, wanted: Wanted, version: string, assets: readonly Asset[]): Release {
  const files = assets.map(({ name }) => name);
  const byName = new Map(assets.map((asset) => [asset.name, asset]));

  const publishedFor = async (file: string): Promise<Digest | null> => {
    for (const list of checksumFiles(file, files)) {
      const asset = byName.get(list.name);
      const digest = asset && digestIn(await session.readFile(asset), file, list);
      if (digest) return digest;
    }
    return null;
  };
  const fileFor = async (target: Target): Promise<ReleaseFile | null> => {
    const choice = chooseFile(files, knownOf(wanted, version), target, session.platform);
    if (choice.kind === 'ambiguous') {
      throw new InstallError(
        `${wanted.command} ${version} has files that fit ${idOf(target)} equally: ${listOf(choice.files.map(printable))}. Name one with "asset" in ci-tools.yml.`,
      );
    }
    const asset = choice.kind === 'chosen' ? byName.get(choice.file) : undefined;
    if (!asset) return null;
    const digest = asset.digest ?? (await publishedFor(asset.name));
    return { ...session.remoteFile(asset), apiUrl: asset.apiUrl, digest };
  };
  return { version, files, fileFor };
}
