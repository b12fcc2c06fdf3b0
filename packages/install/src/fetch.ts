import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { downloadTool, HTTPError } from '@actions/tool-cache';
import { getVariable, type Machine } from '@ci-tools/process';
import { formatDuration, reasonOf, redactor } from '@ci-tools/text';
import type { DownloadFile } from '@ci-tools/tools';
import { InstallError, type Console } from './console';
import { muted } from './toolkit';

const STALL_MS = 60_000;
const MOST_RELATIVE_REDIRECTS = 3;
const LOOK_MS = 100;

/** Without its query, which may be a signature. */
export function shownUrl(url: string): string {
  return url.replace(/[?#].*/s, '');
}

/** Downloads to `target`, and returns the SHA-256 of what came. */
export async function fetchFile(
  machine: Machine,
  file: DownloadFile,
  target: string,
  console: Console,
): Promise<string> {
  const token = (file.tokenEnv && getVariable(machine, file.tokenEnv)?.trim()) || null;
  const url = shownUrl(file.url);
  // The toolkit waits 10 to 20 seconds between its three tries, and these are its only means of changing that.
  Object.assign(globalThis, { TEST_DOWNLOAD_TOOL_RETRY_MIN_SECONDS: 1, TEST_DOWNLOAD_TOOL_RETRY_MAX_SECONDS: 3 });

  let timer: NodeJS.Timeout | undefined;
  // The toolkit reports no progress, and can wait for ever on a connection that has gone quiet.
  const stalled = new Promise<never>((_, reject) => {
    let last = { size: 0, at: Date.now() };
    timer = setInterval(() => {
      const size = machine.files.stat(target)?.size ?? 0;
      if (size !== last.size) last = { size, at: Date.now() };
      if (Date.now() - last.at > STALL_MS) reject(new Error(`nothing arrived for ${formatDuration(STALL_MS)}`));
      console.progress(`${(size / 1e6).toFixed(1)} MB of ${url.slice(url.lastIndexOf('/') + 1)}`);
    }, LOOK_MS);
  });
  try {
    await muted(() => Promise.race([follow(file.url, target, token), stalled]));
  } catch (error) {
    throw new InstallError(redactor([token ?? ''])(`${url} could not be downloaded: ${explain(error, file, token)}.`));
  } finally {
    clearInterval(timer);
    console.progress(null);
  }
  const head = machine.files.read(target, 64)?.toString('latin1') ?? '';
  if (head === '' || /^\s*<(?:!doctype html|html)/i.test(head))
    throw new InstallError(`${url} gave ${head ? 'a web page, which may be asking to sign in' : 'an empty file'}.`);
  const hash = createHash('sha256');
  await pipeline(fs.createReadStream(target), hash);
  return hash.digest('hex');
}

async function follow(url: string, target: string, token: string | null, redirects = 0): Promise<void> {
  try {
    // GitHub's API sends a private release's file only to a client that asks for bytes.
    await downloadTool(
      url,
      target,
      token ? `Bearer ${token}` : undefined,
      token ? { accept: 'application/octet-stream' } : undefined,
    );
  } catch (error) {
    // The toolkit takes a relative redirect for a bad URL.
    const { code, input } = error as { code?: string; input?: string };
    if (code !== 'ERR_INVALID_URL' || input === undefined || redirects === MOST_RELATIVE_REDIRECTS) throw error;
    const next = new URL(input, url);
    await follow(next.href, target, next.origin === new URL(url).origin ? token : null, redirects + 1);
  }
}

function explain(error: unknown, { tokenEnv }: DownloadFile, token: string | null): string {
  if (!(error instanceof HTTPError))
    return /^aborted$|socket hang up/.test(reasonOf(error)) ? 'the connection was cut' : reasonOf(error);
  const status = error.httpStatusCode ?? 0;
  if (![401, 403, 404].includes(status)) return `the server answered ${status}`;
  const advice = token
    ? `Check the URL, and the token in ${tokenEnv ?? ''}`
    : tokenEnv
      ? `${tokenEnv} is not set`
      : 'Check the URL; a private file needs "token-env"';
  return `the server answered ${status}. ${advice}`;
}
