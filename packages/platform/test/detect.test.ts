import { elf } from '../../../test/support/binaries';
import { fakeMachine } from '../../../test/support/fake-machine';
import { detectPlatform, inspectRoot } from '../src';

const GLIBC = '/lib64/ld-linux-x86-64.so.2';
const MUSL = '/lib/ld-musl-x86_64.so.1';
const debian = (version = '2.36') => ({
  '/etc/os-release': 'ID=debian\nVERSION_ID="12"\n',
  '/bin/sh': elf({ loader: GLIBC }),
  [GLIBC]: `\0ld.so (Debian GLIBC) stable release version ${version}.\0`,
});
const alpine = {
  '/etc/os-release': 'ID=alpine\nVERSION_ID=3.20.7\n',
  '/bin/sh': elf({ loader: MUSL }),
  [MUSL]: 'x\x001.2.5\0',
};
// With no `answer`, a fake machine fails the test if a process is started.
const detect = (description) => detectPlatform(fakeMachine(description));

describe('Linux', () => {
  test('every fact of an ordinary machine', async () => {
    expect(await detect({ files: debian() })).toEqual({
      os: 'linux',
      arch: 'x64',
      hostArch: 'x64',
      id: 'linux-x64',
      osVersion: '6.8.0',
      distro: 'debian',
      distroVersion: '12',
      distroFamily: 'debian',
      libc: 'glibc',
      libcVersion: '2.36',
      triple: 'x86_64-unknown-linux-gnu',
      goos: 'linux',
      goarch: 'amd64',
      exeSuffix: '',
      sharedLibSuffix: '.so',
      packageManager: 'apt',
      cpus: 64,
      memoryMb: 65_536,
      emulated: false,
      container: false,
      wsl: false,
      posixLayer: null,
      ci: false,
      cacheKey: 'linux-x64-debian-12-glibc-2.36',
    });
  });

  test.each([
    ['nothing to read', { files: {} }, { id: 'linux-x64', distro: null, libc: null, triple: null }],
    ['Debian with the musl package', { files: { ...debian(), [MUSL]: '' } }, { libc: 'glibc' }],
    [
      'Alpine with a glibc layer',
      { files: { ...alpine, [GLIBC]: '' } },
      { libc: 'musl', libcVersion: '1.2.5', triple: 'x86_64-unknown-linux-musl' },
    ],
    [
      'a static sh and a script for ls',
      {
        files: { ...debian(), '/bin/sh': elf(), '/bin/ls': '#!/usr/bin/coreutils', '/bin/cat': elf({ loader: GLIBC }) },
      },
      { libc: 'glibc' },
    ],
    [
      'a glibc with its version in its name',
      { files: { ...debian(), [GLIBC]: { link: 'ld-2.17.so' }, '/lib64/ld-2.17.so': '' } },
      { libcVersion: '2.17' },
    ],
    [
      'os-release only under /usr/lib',
      { files: { '/usr/lib/os-release': 'ID=arch' } },
      { distro: 'arch', distroVersion: null, packageManager: 'pacman' },
    ],
    [
      'a 32-bit userland on a 64-bit kernel',
      {
        arch: 'arm',
        system: { hardware: 'aarch64' },
        files: { '/bin/sh': elf({ machine: 40, wide: false, loader: '/lib/ld-linux-armhf.so.3' }) },
      },
      { arch: 'arm', hostArch: 'arm64', emulated: false, triple: 'armv7-unknown-linux-gnueabihf' },
    ],
    [
      'linux32, which makes uname lie',
      { arch: 'ia32', system: { hardware: 'i686' }, files: { '/proc/sys/kernel/arch': 'x86_64\n' } },
      { arch: 'x86', hostArch: 'x64', emulated: false },
    ],
    [
      'an arm64 image under qemu',
      { arch: 'arm64', files: { '/bin/sh': elf({ machine: 183 }), '/proc/cpuinfo': 'flags\t: fpu lm sse\n' } },
      { arch: 'arm64', hostArch: 'x64', emulated: true },
    ],
    ['little-endian POWER', { arch: 'ppc64', system: { hardware: 'ppc64le' } }, { arch: 'ppc64le', goarch: 'ppc64le' }],
    ['WSL', { system: { kernelRelease: '5.15.153.1-microsoft-standard-WSL2' } }, { wsl: true }],
    [
      'WSL with a custom kernel',
      { files: { '/proc/sys/fs/binfmt_misc/WSLInterop': '', '/run/systemd/container': 'wsl\n' } },
      { wsl: true, container: false },
    ],
    [
      'Docker Desktop on Windows',
      { system: { kernelRelease: '5.15.0-microsoft-standard-WSL2' }, files: { '/.dockerenv': '' } },
      { wsl: false, container: true },
    ],
    [
      'CentOS 7',
      { env: { PATH: '/usr/bin' }, files: { '/etc/os-release': 'ID=centos', '/usr/bin/yum': '' } },
      { distroFamily: 'rhel', packageManager: 'yum' },
    ],
    ['CI=false', { env: { CI: 'false' } }, { ci: false }],
    ['Azure Pipelines', { env: { TF_BUILD: 'True' } }, { ci: true }],
  ])('%s', async (_, description, facts) => {
    expect(await detect(description)).toMatchObject(facts);
  });

  test.each([
    [
      'v2, a quarter of a CPU',
      {
        '/proc/self/cgroup': '0::/\n',
        '/sys/fs/cgroup/cpu.max': '25000 100000\n',
        '/sys/fs/cgroup/memory.max': '536870912\n',
      },
      1,
      512,
    ],
    [
      'v2, no limit',
      { '/proc/self/cgroup': '0::/\n', '/sys/fs/cgroup/cpu.max': 'max 100000\n', '/sys/fs/cgroup/memory.max': 'max\n' },
      64,
      65_536,
    ],
    [
      "v2, a parent's tighter limit",
      {
        '/proc/self/cgroup': '0::/a/b\n',
        '/sys/fs/cgroup/a/cpu.max': '250000 100000',
        '/sys/fs/cgroup/a/b/cpu.max': '800000 100000',
        '/sys/fs/cgroup/a/b/memory.max': '1073741824',
      },
      3,
      1024,
    ],
    [
      "v1, in a container that sees the host's path",
      {
        '/proc/self/cgroup': '4:cpu,cpuacct:/docker/abc\n3:memory:/docker/abc\n',
        '/proc/self/mountinfo':
          '1 0 0:1 /docker/abc /sys/fs/cgroup/cpu,cpuacct ro - cgroup cgroup rw,cpu,cpuacct\n2 0 0:2 /docker/abc /sys/fs/cgroup/memory ro - cgroup cgroup rw,memory\n',
        '/sys/fs/cgroup/cpu,cpuacct/cpu.cfs_quota_us': '200000\n',
        '/sys/fs/cgroup/cpu,cpuacct/cpu.cfs_period_us': '100000\n',
        '/sys/fs/cgroup/memory/memory.limit_in_bytes': '9223372036854771712\n',
      },
      2,
      65_536,
    ],
    ['v1, no quota', { '/proc/self/cgroup': '4:cpu:/\n', '/sys/fs/cgroup/cpu/cpu.cfs_quota_us': '-1\n' }, 64, 65_536],
  ])('cgroups: %s', async (_, files, cpus, memoryMb) => {
    expect(await detect({ files })).toMatchObject({ cpus, memoryMb });
  });

  test('the cache key follows the userland, and not the kernel', async () => {
    const ubuntu = (version, kernelRelease) =>
      detect({
        system: { kernelRelease },
        files: { ...debian(), '/etc/os-release': `ID=ubuntu\nVERSION_ID=${version}` },
      });
    const keys = (
      await Promise.all([
        ubuntu('22.04', '6.5'),
        ubuntu('22.04', '6.8'),
        ubuntu('24.04', '6.8'),
        detect({ files: alpine }),
      ])
    ).map(({ cacheKey }) => cacheKey);
    expect(keys[0]).toBe(keys[1]);
    expect(new Set(keys).size).toBe(3);
  });
});

describe('an unpacked image', () => {
  const inspect = (files) => inspectRoot(fakeMachine({ files: { ...debian(), ...files } }), '/image');

  test('absolute links stay inside it', () => {
    const platform = inspect({
      '/image/etc/os-release': { link: '/usr/lib/os-release' },
      '/image/usr/lib/os-release': 'ID=alpine\nVERSION_ID=3.23.2',
      '/image/bin/sh': { link: '/bin/busybox' },
      '/image/bin/busybox': elf({ machine: 183, loader: '/lib/ld-musl-aarch64.so.1' }),
    });
    expect(platform).toMatchObject({
      id: 'linux-arm64',
      distro: 'alpine',
      libc: 'musl',
      packageManager: 'apk',
      osVersion: null,
      cpus: null,
    });
  });

  test.each([['../../../etc/os-release'], ['/etc/os-release']])("a link to %s does not reach the host's", (link) => {
    expect(inspect({ '/image/etc/os-release': { link } })).toMatchObject({ distro: null, libc: null, arch: null });
  });

  test('a sysroot with no programs is read from its loader', () => {
    expect(inspect({ '/image/lib/ld-linux-aarch64.so.1': elf({ machine: 183 }) })).toMatchObject({
      triple: 'aarch64-unknown-linux-gnu',
    });
  });
});

describe('macOS', () => {
  const plist = (version) => ({
    '/System/Library/CoreServices/SystemVersion.plist': `<key>ProductVersion</key>\n\t<string>${version}</string>`,
  });
  const mac = (description) => detect({ platform: 'darwin', arch: 'arm64', files: plist('26.1'), ...description });

  test('26 is read, not worked out from Darwin 25', async () => {
    expect(await mac({ system: { kernelRelease: '25.1.0' } })).toMatchObject({
      id: 'macos-arm64',
      osVersion: '26.1',
      triple: 'aarch64-apple-darwin',
      goos: 'darwin',
      sharedLibSuffix: '.dylib',
      libc: null,
      cacheKey: 'macos-arm64-26',
    });
  });

  test('the version shown to old programs is not believed', async () => {
    expect((await mac({ files: plist('16.0'), answer: () => ({ stdout: '26.0\n' }) })).osVersion).toBe('26.0');
  });

  test.each([
    ['1\n', 'arm64', true],
    ['', 'x64', false],
  ])('x64 with sysctl.proc_translated %j', async (stdout, hostArch, emulated) => {
    expect(await mac({ arch: 'x64', answer: () => ({ stdout }) })).toMatchObject({ arch: 'x64', hostArch, emulated });
  });
});

describe('Windows', () => {
  const windows = (description) =>
    detect({ platform: 'win32', system: { kernelRelease: '10.0.22631' }, ...description });

  test.each([
    ['10.0.19045', 'Windows 10 Pro', '10'],
    ['10.0.22631', 'Windows 10 Pro', '11'],
    ['10.0.26100', 'Windows 11 Pro', '11'],
    ['10.0.26100', 'Windows Server 2025 Datacenter', '2025'],
    ['10.0.20348', '', '2022'],
    ['10.0.17763', 'Windows Server 2019 Datacenter', '2019'],
  ])('build %s, %s, is %s', async (kernelRelease, kernelVersion, osVersion) => {
    expect(await windows({ system: { kernelRelease, kernelVersion } })).toMatchObject({
      osVersion,
      exeSuffix: '.exe',
      triple: 'x86_64-pc-windows-msvc',
    });
  });

  test.each([
    [
      'x64',
      { PROCESSOR_ARCHITECTURE: 'AMD64', PROCESSOR_IDENTIFIER: 'ARMv8 (64-bit) Family 8' },
      { arch: 'x64', hostArch: 'arm64', emulated: true },
    ],
    [
      'ia32',
      { PROCESSOR_ARCHITECTURE: 'x86', PROCESSOR_ARCHITEW6432: 'AMD64' },
      { arch: 'x86', hostArch: 'x64', emulated: false },
    ],
  ])('%s Node with %j', async (arch, env, facts) => {
    expect(await windows({ arch, env })).toMatchObject(facts);
  });

  test.each([
    ['git-bash', { MSYSTEM: 'MINGW64' }, 'msys-2.0.dll'],
    ['msys2', { MSYSTEM: 'UCRT64' }, 'pacman.exe'],
    ['cygwin', { SHLVL: '1' }, 'cygwin1.dll'],
    [null, {}, 'msys-2.0.dll'],
  ])('the POSIX layer %s', async (posixLayer, env, sibling) => {
    const files = { 'C:\\x\\bin\\uname.exe': '', [`C:\\x\\bin\\${sibling}`]: '' };
    expect(await windows({ env: { Path: 'C:\\x\\bin', ...env }, files })).toMatchObject({ os: 'windows', posixLayer });
  });
});

test.each([
  [
    'freebsd',
    'x64',
    { kernelRelease: '14.1-RELEASE-p5', hardware: 'amd64' },
    { os: 'freebsd', osVersion: '14.1', triple: 'x86_64-unknown-freebsd' },
  ],
  ['openbsd', 'x64', { kernelRelease: '7.6' }, { os: 'openbsd', cacheKey: 'openbsd-x64-7.6' }],
  ['netbsd', 'arm64', { kernelRelease: '10.0', hardware: 'evbarm' }, { id: 'netbsd-arm64', hostArch: 'arm64' }],
  ['sunos', 'x64', { kernelRelease: '5.11', hardware: 'i86pc' }, { os: 'solaris', osVersion: '11' }],
  [
    'aix',
    'ppc64',
    { kernelRelease: '3', kernelVersion: '7', hardware: '00F9C1964C00', isBigEndian: true },
    { id: 'aix-ppc64', osVersion: '7.3', triple: 'powerpc64-ibm-aix' },
  ],
  ['haiku', 'x64', {}, { os: null, id: null, arch: 'x64' }],
])('%s', async (platform, arch, system, facts) => {
  expect(await detect({ platform, arch, system })).toMatchObject(facts);
});
