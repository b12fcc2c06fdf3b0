import { parseSelectors, type Platform } from '@ci-tools/platform';
import { didYouMean, quote } from '@ci-tools/text';
import type { Download, DownloadFile } from '@ci-tools/tools';
import { child, expectEntries, expectFields, expectText, refuseNode, type Node } from '../yaml/tree';
import { VARIABLE_NAME } from './lists';

export const DOWNLOAD_KEYS = ['version', 'token-env'] as const;
export const FILE_KEYS = ['url', 'sha256', 'bin', 'token-env'] as const;
const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/;

export function readDownload(node: Node, here: Platform): Download {
  const entries = expectEntries(node, '"download"').filter(
    ({ key }) => !DOWNLOAD_KEYS.some((name) => name === key.text),
  );
  for (const { key, value } of entries) {
    const advice =
      didYouMean(key.text, DOWNLOAD_KEYS) || ' Put "url" and "sha256" under a platform, such as linux-x64 or default.';
    if (value.kind !== 'map') refuseNode(key, `${quote(key.text)} in "download" is not a platform's entry.${advice}`);
  }
  const versionNode = child(node, 'version') ?? refuseNode(node, '"download" needs a "version".');
  const version = expectText(versionNode, '"version"').text;
  if (!/^\w[\w.+-]{0,63}$/.test(version))
    refuseNode(versionNode, `a download's version is one exact version, such as 1.4.2, but got ${quote(version)}.`);

  const files = entries.map(({ key, value }): DownloadFile => {
    const fields = expectFields(value, `the download for ${key.text}`, FILE_KEYS);
    const fill = (field: Node, what: string) => {
      const text = expectText(field, what).text.trim().replaceAll('{version}', version);
      return /[{}]/.test(text)
        ? refuseNode(field, `${what} has an unknown placeholder. Only {version} is filled in.`)
        : text;
    };
    const urlNode = fields.url ?? refuseNode(key, `the download for ${key.text} needs a "url".`);
    const bin = fields.bin ? fill(fields.bin, '"bin"') : null;
    if (bin && /^[\\/]|^[a-z]:|(?:^|[\\/])\.\.(?:[\\/]|$)/i.test(bin))
      refuseNode(fields.bin ?? key, '"bin" must be a path inside the archive.');
    const token = fields['token-env'] ?? child(node, 'token-env');
    const tokenEnv = token ? expectText(token, '"token-env"').text : null;
    if (token && !VARIABLE_NAME.test(tokenEnv ?? ''))
      refuseNode(token, '"token-env" is the name of a variable, with no "$".');
    const sha256 =
      fields.sha256 &&
      expectText(fields.sha256, '"sha256"')
        .text.trim()
        .toLowerCase()
        .replace(/^sha256:/, '');
    return {
      platforms: parseSelectors(key, here),
      url: checkUrl(urlNode, fill(urlNode, '"url"')),
      // Anything else is a placeholder for `ci-tools pin` to replace. Installing refuses it.
      sha256: sha256 && /^[\da-f]{64}$/.test(sha256) ? sha256 : null,
      bin,
      tokenEnv,
      place: key.place ?? { file: '', line: 0 },
      offset: value.range[0],
    };
  });
  return { version, files };
}

function checkUrl(node: Node, text: string): string {
  if (!URL.canParse(text)) refuseNode(node, `${quote(text)} is not a URL.`);
  const url = new URL(text);
  if (url.username || url.password)
    refuseNode(node, 'a URL must not hold credentials. Name a variable with "token-env".');
  const allowed = url.protocol === 'https:' || (url.protocol === 'http:' && LOOPBACK.test(url.hostname));
  return allowed ? text : refuseNode(node, `a download must use https, but this is ${url.protocol}//${url.host}.`);
}
