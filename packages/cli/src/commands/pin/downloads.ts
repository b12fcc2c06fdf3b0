import { isTemplate, settled, type Pinner } from '@ci-tools/install';
import { writeChecksums, type Config } from '@ci-tools/project';
import { attemptTo } from '@ci-tools/steps';
import type { DownloadFile } from '@ci-tools/tools';

/** A `download` entry with one URL, whose checksum stands beside it in the config. */
export interface DownloadEntry {
  readonly name: string;
  readonly platform: string;
  readonly file: DownloadFile;
}

/** One entry of the JSON document's `pins`. */
export interface Pin {
  readonly name: string;
  readonly platform: string;
  readonly sha256: string | null;
  readonly previous: string | null;
  readonly error: string | null;
}

export interface PinnedDownloads {
  /** The config's name. */
  readonly file: string;
  readonly pins: readonly Pin[];
}

export function downloadEntries(config: Config | null): DownloadEntry[] {
  return (config?.tools ?? []).flatMap(({ name, download }) =>
    (download?.files ?? [])
      .filter((file) => !isTemplate(file))
      .map((file) => ({ name, file, platform: file.platforms.map(({ text }) => text).join(' ') })),
  );
}

/** Writes all the checksums or none, so that the platforms are never pinned to different releases. */
export async function pinDownloads(
  entries: readonly DownloadEntry[],
  config: Config | null,
  pinner: Pinner,
): Promise<PinnedDownloads> {
  const pinOne = async ({ name, platform, file }: DownloadEntry) => {
    const { value: sha256, problem: error } = await attemptTo(() => pinner.checksumOfDownload(file));
    return { offset: file.offset, pin: { name, platform, sha256, previous: file.sha256, error } };
  };
  const results = await settled(entries.map(pinOne));
  const pins = results.map(({ pin }) => pin);
  const changed = results.flatMap(({ offset, pin: { sha256, previous } }) =>
    sha256 && sha256 !== previous ? [{ offset, sha256 }] : [],
  );
  if (config && changed.length > 0 && !pins.some(({ error }) => error))
    await writeChecksums(config.path, config.name, changed);
  return { file: config?.name ?? '', pins };
}
