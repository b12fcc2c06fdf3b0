import fc from 'fast-check';
import { textAt } from '@ci-tools/text';
import { floods, parsedOrRefused, soup } from '../../../test/support/arbitraries';
import { elf, MACH, machO, pe } from '../../../test/support/binaries';
import { testIf } from '../../../test/support/conditions';
import { hasCorpus, readCorpus } from '../../../test/support/corpus';
import { fakeMachine } from '../../../test/support/fake-machine';
import { inspectRoot, matches, parseSelectors, readExecutable } from '../src';
import { parseOsRelease } from '../src/os-release';

const imageWith = (osRelease) => inspectRoot(fakeMachine({ files: { '/image/etc/os-release': osRelease } }), '/image');

describe('os-release', () => {
  test.each([
    ['ID="Ubuntu"\r\nVERSION_ID=\'24.04\' # LTS\r\n', 'ubuntu', '24.04', 'debian'],
    ['\uFEFF# ID=no\nID=first\nID=rocky\nVERSION_ID="9.\\"3"', 'rocky', '9."3', 'rhel'],
    ['ID=newcomer\nID_LIKE="ubuntu debian"', 'newcomer', null, 'debian'],
    ['ID=arch\nVERSION_ID=TEMPLATE_VERSION_ID', 'arch', null, 'arch'],
    ['NAME=nameless', null, null, null],
  ])('%j', (text, distro, distroVersion, distroFamily) => {
    expect(imageWith(text)).toMatchObject({ distro, distroVersion, distroFamily });
  });

  testIf(hasCorpus)('every real file is read as a shell reads it, and its distro can be selected', () => {
    const rows = readCorpus('os-release.tsv')
      .toString()
      .split('\n')
      .slice(1)
      .filter(Boolean)
      .map((line) => line.split('\t'));
    expect(rows.length).toBeGreaterThanOrEqual(82);
    for (const [file, distro, version] of rows) {
      const platform = imageWith(readCorpus(`os-release/${file}`));
      expect([file, platform.distro, platform.distroVersion ?? '']).toEqual([
        file,
        distro,
        version.replace('TEMPLATE_VERSION_ID', ''),
      ]);
      expect(matches(parseSelectors(textAt(distro, ''), platform), platform)).toBe(true);
    }
  });

  test('any value survives double quotes', () => {
    const values = fc.string({ unit: 'grapheme-ascii' });
    fc.assert(
      fc.property(values, (value) => parseOsRelease(`A="${value.replace(/[$"\\`]/g, '\\$&')}"\n`).get('A') === value),
    );
  });

  test('no text makes it fail', () => {
    const pieces = ['ID', '=', '"', "'", '\\', '\n', '#', ' ', 'a'];
    fc.assert(fc.property(soup(pieces), (text) => parseOsRelease(text) instanceof Map));
    for (const text of floods(pieces)) expect(parseOsRelease(`ID=${text}`).has('ID')).toBe(true);
  });
});

describe('selectors', () => {
  const machines = {
    ubuntu: { os: 'linux', arch: 'x64', libc: 'glibc', distro: 'ubuntu', distroFamily: 'debian' },
    alpine: { os: 'linux', arch: 'arm64', libc: 'musl', distro: 'alpine', distroFamily: 'alpine' },
    leap: { os: 'linux', arch: 'x64', libc: 'glibc', distro: 'opensuse-leap', distroFamily: 'suse' },
    mac: { os: 'macos', arch: 'arm64' },
    windows: { os: 'windows', arch: 'x64' },
  };
  const parse = (text) => parseSelectors(textAt(text, 'supported'));
  const selected = (text) =>
    Object.keys(machines)
      .filter((name) => matches(parse(text), machines[name]))
      .join(' ');

  test.each([
    ['default', 'ubuntu alpine leap mac windows'],
    ['unix', 'ubuntu alpine leap mac'],
    ['linux-musl', 'alpine'],
    ['debian', 'ubuntu'],
    ['Darwin-AARCH64, win32-x86_64', 'mac windows'],
    ['opensuse-leap-x86-64', 'leap'],
    ['opensuse', 'leap'],
    ['!windows', 'ubuntu alpine leap mac'],
    ['!musl\nlinux # not Alpine', 'ubuntu leap'],
    ['[osx, amd64-glibc]', 'ubuntu leap mac'],
  ])('%s selects %s', (text, names) => {
    expect(selected(text)).toBe(names);
  });

  test.each([
    [
      'linxu',
      'supported: "linxu" is not a platform: "linxu" is no OS, architecture, libc or distro. Did you mean "linux"?',
    ],
    ['macos-arm46', 'Did you mean "arm64"?'],
    ['ubuntu-latest', 'a selector has no version'],
    ['linux-macos', 'no machine is both linux and macos'],
    ['!', 'is not a platform'],
  ])('%s is refused', (text, message) => {
    expect(() => parse(text)).toThrow(message);
  });

  test('any text is refused or read, and a selector and its exclusion never agree', () => {
    const pieces = ['linux', 'x64', 'musl', 'opensuse', 'leap', '-', '!', ' ', ',', '#', 'constructor'];
    fc.assert(
      fc.property(soup(pieces, 5), (text) => {
        for (const selector of parsedOrRefused(() => parse(text)) ?? []) {
          expect(matches([selector], machines.alpine)).toBe(
            !matches([{ ...selector, excludes: !selector.excludes }], machines.alpine),
          );
        }
      }),
    );
    for (const text of floods(['-', '!', 'linux-x', '#']))
      expect(() => parsedOrRefused(() => parse(text))).not.toThrow();
  });
});

describe('executable headers', () => {
  const read = (bytes) => readExecutable((length, position) => bytes.subarray(position, position + length));
  const samples = [
    [elf({ loader: '/lib/ld.so' }), { format: 'elf', archs: ['x64'], loader: '/lib/ld.so' }],
    [
      elf({ machine: 22, big: true, loader: '/lib/ld64.so.1' }),
      { format: 'elf', archs: ['s390x'], loader: '/lib/ld64.so.1' },
    ],
    [elf({ machine: 3, wide: false }), { format: 'elf', archs: ['x86'], loader: null }],
    [machO(MACH.arm64), { format: 'mach-o', archs: ['arm64'] }],
    [machO(MACH.x64, MACH.arm64), { format: 'mach-o', archs: ['x64', 'arm64'] }],
    [pe(0xaa64), { format: 'pe', archs: ['arm64'] }],
    [Buffer.from('cafebabe00000041', 'hex'), { format: 'other' }],
    [Buffer.from('#!/bin/sh -e\r\necho'), { format: 'script', line: '/bin/sh -e\r' }],
    [Buffer.alloc(0), { format: 'other' }],
  ];

  test.each(samples.map(([bytes, header]) => [header, bytes]))('%j', (header, bytes) => {
    expect(read(bytes)).toEqual(header);
  });

  test('a header that is damaged or cut short is still some kind of file', () => {
    const damage = fc.array(fc.tuple(fc.nat(140), fc.nat(255)), { maxLength: 12 });
    fc.assert(
      fc.property(
        fc.constantFrom(...samples.map(([bytes]) => bytes)),
        damage,
        fc.nat(300),
        (sample, changes, length) => {
          const bytes = Buffer.from(sample);
          for (const [at, value] of changes) bytes[at] = value;
          expect(read(bytes.subarray(0, length)).format).toMatch(/^(?:elf|mach-o|pe|script|other)$/);
        },
      ),
    );
  });
});
