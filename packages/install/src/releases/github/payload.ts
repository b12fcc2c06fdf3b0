import { fieldsOf } from '../../json';
import { isSecureUrl } from '../../http/urls';
import type { Asset } from '../listed';
import { publishedDigest } from '../release';

/** What we use of a release, as the API gives it. */
export interface Published {
  readonly tag: string;
  readonly draft: boolean;
  readonly prerelease: boolean;
  /** `owner/name`, as it is called today. */
  readonly repository: string | null;
  readonly assets: readonly Asset[];
}

/** Null for anything that is not a release. */
export function readPublished(json: unknown): Published | null {
  const { tag_name: tag, draft, prerelease, url, assets } = fieldsOf(json);
  if (typeof tag !== 'string') return null;
  return {
    tag,
    draft: draft === true,
    prerelease: prerelease === true,
    repository: /\/repos\/([\w.-]+\/[\w.-]+)\/releases\//.exec(String(url))?.[1] ?? null,
    assets: Array.isArray(assets) ? assets.flatMap((asset) => readAsset(asset) ?? []) : [],
  };
}

function readAsset(json: unknown): Asset | null {
  const { name, state = 'uploaded', url: apiUrl, browser_download_url: url, digest } = fieldsOf(json);
  if (typeof name !== 'string' || typeof url !== 'string' || state !== 'uploaded') return null;
  const hex = /^sha256:([\da-f]{64})$/i.exec(String(digest))?.[1];
  return {
    name,
    url,
    apiUrl: typeof apiUrl === 'string' && isSecureUrl(apiUrl) ? apiUrl : undefined,
    digest: hex ? publishedDigest('sha256', hex, "GitHub's digest") : null,
  };
}
