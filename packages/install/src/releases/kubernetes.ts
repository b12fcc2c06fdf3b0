import { InstallError } from '../console';
import { fits, type Wanted } from '../wanted';
import { exactVersion, noneInRange } from './newest';
import { patternedRelease } from './patterned';
import type { Release } from './release';
import type { Session } from './session';

const HOST = 'https://dl.k8s.io/release';
/** No series has had this many. */
const MOST_PATCHES = 40;

export async function kubernetesRelease(session: Session, wanted: Wanted, product: string): Promise<Release> {
  const exact = exactVersion(wanted);
  const version = exact !== null && fits(wanted, exact) ? exact : await newestInRange(session, wanted);
  return patternedRelease(session, version, {
    url: (os, arch) => `${HOST}/v${version}/bin/${os}/${arch}/${product}${os === 'windows' ? '.exe' : ''}`,
    checksumSuffix: '.sha256',
  });
}

/** `stable.txt` names the newest release, and `stable-1.30.txt` that of one series. Patches leave no gaps. */
async function newestInRange(session: Session, wanted: Wanted): Promise<string> {
  const newest = await readChannel(session, 'stable');
  for (let minor = newest.minor; minor >= 0; minor--) {
    const series = `${newest.major}.${minor}`;
    if (!patchesOf(series, MOST_PATCHES).some((version) => fits(wanted, version))) continue;
    const { patch } = minor === newest.minor ? newest : await readChannel(session, `stable-${series}`);
    const found = patchesOf(series, patch).find((version) => fits(wanted, version));
    if (found) return found;
  }
  throw noneInRange(wanted, `${newest.major}.${newest.minor}.${newest.patch}`);
}

async function readChannel(session: Session, channel: string) {
  const url = `${HOST}/${channel}.txt`;
  const numbers = /^v(\d{1,3})\.(\d{1,3})\.(\d{1,3})\s*$/.exec(await session.readFile({ url }));
  if (!numbers) throw new InstallError(`${url} does not name a version.`);
  return { major: Number(numbers[1]), minor: Number(numbers[2]), patch: Number(numbers[3]) };
}

/** The newest first. */
function patchesOf(series: string, last: number): string[] {
  return Array.from({ length: last + 1 }, (_, index) => `${series}.${last - index}`);
}
