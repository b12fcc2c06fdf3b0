import { parseSelectors, type Platform } from '@ci-tools/platform';
import { didYouMean, listOf, quote, textAt } from '@ci-tools/text';
import type { Download, DownloadFile } from '@ci-tools/tools';
import { child, expectEntries, expectFields, expectText, isEmpty, refuseNode, type Node } from '../yaml/tree';
import { VARIABLE_NAME } from './lists';

export const FILE_KEYS = ['url', 'sha256', 'bin', 'token-env', 'os', 'arch'] as const;
/** A `url` beside `version` is the entry for `default`. */
export const DOWNLOAD_KEYS = ['version', ...FILE_KEYS] as const;
const PLACEHOLDERS = ['version', 'os', 'arch'];
const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/;

type Fields = Partial<Record<(typeof FILE_KEYS)[number], Node>>;

export function readDownload(node: Node, here: Platform): Download {
  const entries = expectEntries(node, '"download"').filter(({ key, value }) => isPlatformEntry(key.text, value));
  for (const { key, value } of entries) {
    const advice =
      didYouMean(key.text, DOWNLOAD_KEYS) || ' Put "url" and "sha256" under a platform, such as linux-x64 or default.';
    if (value.kind !== 'map') refuseNode(key, `${quote(key.text)} in "download" is not a platform's entry.${advice}`);
  }
  const version = readVersion(node);
  const top = fieldsAtTop(node);
  const shared: Fields = { 'token-env': top['token-env'], bin: top.bin, os: top.os, arch: top.arch };
  if (top.sha256 && !top.url) refuseNode(top.sha256, 'put "sha256" beside the "url" that it is of.');

  const general = top.url && {
    ...readFile(top.url, top, version, here),
    platforms: parseSelectors(textAt('default', '"download"')),
    place: top.url.place ?? { file: '', line: 0 },
    offset: node.range[0],
  };
  const particular = entries.map(({ key, value }): DownloadFile => {
    const fields = { ...shared, ...expectFields(value, `the download for ${key.text}`, FILE_KEYS) };
    const url = fields.url ?? refuseNode(key, `the download for ${key.text} needs a "url".`);
    return {
      ...readFile(url, fields, version, here),
      platforms: parseSelectors(key, here),
      place: key.place ?? { file: '', line: 0 },
      offset: value.range[0],
    };
  });
  return { version, files: general ? [general, ...particular] : particular };
}

/** `arch` is also a distro, whose entry has a `url`. */
function isPlatformEntry(key: string, value: Node): boolean {
  return !DOWNLOAD_KEYS.some((name) => name === key) || (key === 'arch' && child(value, 'url') !== undefined);
}

function fieldsAtTop(node: Node): Fields {
  const own = expectEntries(node, '"download"').filter(
    ({ key, value }) => !isPlatformEntry(key.text, value) && !isEmpty(value),
  );
  return Object.fromEntries(own.map(({ key, value }) => [key.text, value]));
}

function readVersion(download: Node): string {
  const node = child(download, 'version') ?? refuseNode(download, '"download" needs a "version".');
  const { text } = expectText(node, '"version"');
  return /^\w[\w.+-]{0,63}$/.test(text)
    ? text
    : refuseNode(node, `a download's version is one exact version, such as 1.4.2, but got ${quote(text)}.`);
}

function readFile(urlNode: Node, fields: Fields, version: string, here: Platform) {
  const url = readTemplate(urlNode, '"url"', PLACEHOLDERS).replaceAll('{version}', version);
  checkUrl(urlNode, url);
  return {
    url,
    sha256: fields.sha256 ? readChecksum(fields.sha256) : null,
    bin: fields.bin ? readBin(fields.bin, PLACEHOLDERS).replaceAll('{version}', version) : null,
    tokenEnv: fields['token-env'] ? readTokenEnv(fields['token-env']) : null,
    spellings: { os: readSpellings(fields.os, 'os', here), arch: readSpellings(fields.arch, 'arch', here) },
  };
}

export function readTemplate(node: Node, what: string, placeholders: readonly string[]): string {
  const text = expectText(node, what).text.trim();
  const written = placeholders.map((name) => `{${name}}`);
  const rest = written.reduce((left, placeholder) => left.replaceAll(placeholder, ''), text);
  const verb = written.length > 1 ? 'are' : 'is';
  return /[{}]/.test(rest)
    ? refuseNode(node, `${what} has an unknown placeholder. Only ${listOf(written)} ${verb} filled in.`)
    : text;
}

export function readBin(node: Node, placeholders: readonly string[]): string {
  const bin = readTemplate(node, '"bin"', placeholders);
  const leadsOut = /^[\\/]|^[a-z]:|(?:^|[\\/])\.\.(?:[\\/]|$)/i.test(bin);
  return leadsOut ? refuseNode(node, '"bin" must be a path inside the archive.') : bin;
}

/** Anything but a checksum is a placeholder for `ci-tools pin` to replace. Installing refuses it. */
function readChecksum(node: Node): string | null {
  const text = expectText(node, '"sha256"').text.trim().toLowerCase();
  return /^(?:sha256:)?([\da-f]{64})$/.exec(text)?.[1] ?? null;
}

function readTokenEnv(node: Node): string {
  const { text } = expectText(node, '"token-env"');
  return VARIABLE_NAME.test(text) ? text : refuseNode(node, '"token-env" is the name of a variable, with no "$".');
}

/** By our name for each OS or architecture, whichever spelling of it the key has. */
function readSpellings(node: Node | undefined, kind: 'os' | 'arch', here: Platform): Record<string, string> {
  const pairs = expectEntries(node, `"${kind}"`).map(({ key, value }) => {
    const [word, second] = parseSelectors(key, here).flatMap(({ words }) => words);
    if (word?.kind !== kind || second)
      refuseNode(key, `${quote(key.text)} is not ${kind === 'os' ? 'an OS' : 'an architecture'}.`);
    const { text } = expectText(value, `the spelling of ${key.text}`);
    if (!/^\w[\w.+-]*$/.test(text)) refuseNode(value, `${quote(text)} cannot be a part of a file's name.`);
    return [word.value, text] as const;
  });
  return Object.fromEntries(pairs);
}

function checkUrl(node: Node, text: string): void {
  if (!URL.canParse(text)) refuseNode(node, `${quote(text)} is not a URL.`);
  const url = new URL(text);
  if (url.username || url.password)
    refuseNode(node, 'a URL must not hold credentials. Name a variable with "token-env".');
  const allowed = url.protocol === 'https:' || (url.protocol === 'http:' && LOOPBACK.test(url.hostname));
  if (!allowed) refuseNode(node, `a download must use https, but this is ${url.protocol}//${url.host}.`);
}
