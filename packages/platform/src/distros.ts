/** os-release IDs by family. A distro that is not here gets its family from `ID_LIKE`. */
const FAMILIES: Readonly<Record<string, readonly string[]>> = {
  debian: [
    'ubuntu',
    'linuxmint',
    'pop',
    'elementary',
    'zorin',
    'kali',
    'parrot',
    'raspbian',
    'devuan',
    'neon',
    'deepin',
    'cumulus-linux',
  ],
  rhel: [
    'fedora',
    'centos',
    'almalinux',
    'rocky',
    'ol',
    'amzn',
    'nobara',
    'scientific',
    'cloudlinux',
    'xcp-ng',
    'xenenterprise',
  ],
  suse: ['opensuse', 'opensuse-leap', 'opensuse-tumbleweed', 'sles', 'sles_sap', 'sled', 'suse-microos'],
  arch: [
    'archarm',
    'manjaro',
    'manjaro-arm',
    'endeavouros',
    'cachyos',
    'steamos',
    'arcolinux',
    'antergos',
    'artix',
    'garuda',
  ],
  alpine: ['postmarketos'],
  gentoo: ['funtoo'],
};

const INDEPENDENT = [
  'altlinux',
  'azurelinux',
  'mariner',
  'buildroot',
  'chainguard',
  'chimera',
  'clear-linux-os',
  'coreos',
  'cos',
  'exherbo',
  'flatcar',
  'guix',
  'hce',
  'ios_xr',
  'mageia',
  'nexus',
  'nixos',
  'openeuler',
  'openwrt',
  'photon',
  'rancheros',
  'slackware',
  'solus',
  'ubios',
  'void',
  'wolfi',
];

/** What people call a distro whose ID is something else. */
export const DISTRO_SPELLINGS: ReadonlyMap<string, string> = new Map([
  ['redhat', 'rhel'],
  ['alma', 'almalinux'],
  ['amazon', 'amzn'],
  ['amazonlinux', 'amzn'],
  ['oracle', 'ol'],
  ['archlinux', 'arch'],
  ['mint', 'linuxmint'],
]);

export const KNOWN_DISTROS: readonly string[] = [...Object.entries(FAMILIES).flat(2), ...INDEPENDENT];

export function familyOf(id: string, like: readonly string[]): string {
  for (const name of [id, ...like]) {
    const family = Object.entries(FAMILIES).find(([family, members]) => family === name || members.includes(name));
    if (family) return family[0];
  }
  return like.at(-1) ?? id;
}
