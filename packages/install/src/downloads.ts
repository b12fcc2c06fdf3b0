import { matches, type Platform } from '@ci-tools/platform';
import { getVariable, type Machine } from '@ci-tools/process';
import { formatPlace } from '@ci-tools/text';
import type { DownloadFile, ToolRequirement } from '@ci-tools/tools';
import type { Lock } from './lock/lock';
import type { Digest, RemoteFile } from './remote-file';
import { mostPrecise, type Target } from './targets';

/** Whether its URL differs from platform to platform, so that its checksums are in the lock. */
export function isTemplate({ url }: DownloadFile): boolean {
  return /\{(?:os|arch)\}/.test(url);
}

/** The config's file for this platform, with its placeholders filled in. */
export function downloadFor(tool: ToolRequirement, platform: Platform, lock: Lock | null): DownloadFile | undefined {
  const entry = mostPrecise(tool.download?.files.filter((file) => matches(file.platforms, platform)) ?? []);
  if (!entry) return undefined;
  const file = filledIn(entry, platform);
  if (!isTemplate(entry)) return file;
  const locked = lock?.tools.flatMap(({ files }) => Object.values(files)).find(({ url }) => url === file.url);
  return { ...file, sha256: locked?.sha256 ?? file.sha256 };
}

export function filledIn(file: DownloadFile, platform: Target | Platform): DownloadFile {
  const spelled = (kind: 'os' | 'arch') => file.spellings[kind][platform[kind] ?? ''] ?? platform[kind] ?? 'unknown';
  const fill = (text: string) => text.replaceAll('{os}', spelled('os')).replaceAll('{arch}', spelled('arch'));
  return { ...file, url: fill(file.url), bin: file.bin && fill(file.bin) };
}

/** How to fetch a `download` entry, with nothing to check it against. */
export function remoteOf(machine: Machine, { url, tokenEnv }: DownloadFile): RemoteFile {
  const token = tokenEnv && getVariable(machine, tokenEnv)?.trim();
  if (!token) {
    const ifDenied = tokenEnv ? `${tokenEnv} is not set.` : 'Check the URL; a private file needs "token-env".';
    return { url, requests: [{ url }], digest: null, ifDenied };
  }
  // GitHub's API sends a private release's file only to a client that asks for bytes.
  const headers = { accept: 'application/octet-stream' };
  const credential = { token, origin: new URL(url).origin, from: tokenEnv };
  const ifDenied = `Check the URL, and the token in ${tokenEnv}.`;
  return { url, requests: [{ url, headers, credential }], digest: null, ifDenied };
}

export function digestOf(tool: ToolRequirement, { place }: DownloadFile, hex: string): Digest {
  const advice = `If the change is meant, run: ci-tools pin ${tool.name}`;
  return { algorithm: 'sha256', hex, from: formatPlace(place), advice };
}
