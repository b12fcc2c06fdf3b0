import { InstallError } from '../console';
import { fieldsOf, tryJson } from '../json';
import type { Wanted } from '../wanted';
import { listedRelease } from './listed';
import { isAcceptable, newestOf, noneInRange, versionOf } from './newest';
import type { Release } from './release';
import type { Session } from './session';

const HOST = 'https://releases.hashicorp.com';

/** Each product has one index of all its versions, with their files and their checksum file. */
export async function hashicorpRelease(session: Session, wanted: Wanted, product: string): Promise<Release> {
  const url = `${HOST}/${product}/index.json`;
  const index = fieldsOf(fieldsOf(tryJson(await session.readFile({ url }))).versions);
  if (Object.keys(index).length === 0) throw new InstallError(`${url} is not an index of releases.`);
  // `1.15.0+ent` is the enterprise edition.
  const versions = Object.keys(index).flatMap((text) => (text.includes('+') ? [] : (versionOf(text) ?? [])));
  const best = newestOf(versions.filter((each) => isAcceptable(wanted, each)));
  if (!best) throw noneInRange(wanted, newestOf(versions.filter(({ parsed }) => !parsed.pre))?.version);

  const { builds, shasums } = fieldsOf(index[best.version]);
  const names = [shasums, ...(Array.isArray(builds) ? builds : []).map((build) => fieldsOf(build).filename)];
  const assets = names
    .filter((name) => typeof name === 'string')
    .map((name) => ({ name, url: `${HOST}/${product}/${best.version}/${encodeURIComponent(name)}`, digest: null }));
  return listedRelease(session, wanted, best.version, assets);
}
