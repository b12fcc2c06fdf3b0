import { getVariable, type Machine } from '@ci-tools/process';
import { InputError } from '@ci-tools/text';
import { InstallError } from '../console';
import { isSecureUrl } from './urls';

/** Every host that the catalog leads to. */
const PUBLIC_HOSTS = ['api.github.com', 'github.com', 'releases.hashicorp.com', 'dl.k8s.io', 'get.helm.sh'];

/** Where to ask for `url`: with CI_TOOLS_MIRROR, `https://HOST/PATH` on a public host is `MIRROR/HOST/PATH`. */
export function throughMirror(machine: Machine, url: string): string {
  const mirror = getVariable(machine, 'CI_TOOLS_MIRROR')?.trim();
  const { host, pathname, search } = new URL(url);
  if (!mirror || !PUBLIC_HOSTS.includes(host)) return url;
  if (mirror === 'off') throw new InstallError(`${host} was not asked, since CI_TOOLS_MIRROR is "off".`);
  if (!isSecureUrl(mirror)) throw new InputError('CI_TOOLS_MIRROR must be an https URL, or "off".');
  return `${mirror.replace(/\/+$/, '')}/${host}${pathname}${search}`;
}
