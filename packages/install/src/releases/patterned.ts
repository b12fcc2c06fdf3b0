import type { Arch, Os } from '@ci-tools/platform';
import { architecturesFor } from '../assets/choose';
import { InstallError } from '../console';
import { fileNameOf } from '../http/urls';
import type { Target } from '../targets';
import { digestIn } from './checksums';
import type { Release, ReleaseFile } from './release';
import type { Session } from './session';

/** Go's names, where they are not ours. */
const GO_NAMES: Partial<Record<Os | Arch, string>> = { macos: 'darwin', x64: 'amd64', x86: '386' };

export interface Pattern {
  /** The file's URL, given Go's names for a platform. */
  url(os: string, arch: string): string;
  /** What that URL is followed by for its checksum. */
  readonly checksumSuffix: string;
}

/** A release with no list of files. It has one for a platform if it has that file's checksum. */
export function patternedRelease(session: Session, version: string, pattern: Pattern): Release {
  const fileFor = async (target: Target): Promise<ReleaseFile | null> => {
    for (const arch of architecturesFor(target)) {
      const url = pattern.url(GO_NAMES[target.os] ?? target.os, GO_NAMES[arch] ?? arch);
      const name = url + pattern.checksumSuffix;
      const text = await session.readIfThere(name);
      if (text === null) continue;
      const digest = digestIn(text, fileNameOf(url), { name, own: true });
      if (!digest) throw new InstallError(`${name} has no checksum in it.`);
      return { ...session.remoteFile({ url }), digest };
    }
    return null;
  };
  return { version, files: [], fileFor };
}
