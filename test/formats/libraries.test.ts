import {
  isPackageName,
  LIBRARIES,
  libraryByCMake,
  libraryByHeader,
  libraryByLink,
  libraryByPackage,
  libraryByPkgConfig,
} from '@ci-tools/tools';

test.each([
  [libraryByHeader, 'curl/curl.h', 'libcurl4-openssl-dev'],
  [libraryByHeader, 'openssl/evp.h', 'libssl-dev'],
  [libraryByHeader, 'zlib.h', 'zlib1g-dev'],
  [libraryByLink, 'crypto', 'libssl-dev'],
  [libraryByPkgConfig, 'libxml-2.0', 'libxml2-dev'],
  [libraryByCMake, 'ZLIB', 'zlib1g-dev'],
  [libraryByCMake, 'Sqlite3', 'libsqlite3-dev'],
  [libraryByPackage, 'openssl-devel', 'libssl-dev'],
])('%p finds %s in %s', (find, name, apt) => {
  expect(find(name)?.packages.apt).toBe(apt);
});

test.each([
  [libraryByHeader, 'cart.h'],
  [libraryByHeader, 'src/zlib.h'],
  [libraryByHeader, 'curly/brace.h'],
  [libraryByLink, 'm'],
  [libraryByPkgConfig, 'constructor'],
])('%p knows nothing of %s', (find, name) => {
  expect(find(name)).toBeUndefined();
});

test("a package's name counts only for the manager that was asked about", () => {
  expect(libraryByPackage('zlib-dev', 'apk')?.name).toBe('zlib');
  expect(libraryByPackage('zlib-dev', 'apt')).toBeUndefined();
});

test.each([
  ['headers', libraryByHeader],
  ['links', libraryByLink],
  ['pkgConfig', libraryByPkgConfig],
  ['cmake', libraryByCMake],
] as const)('no entry hides the %s of another', (key, find) => {
  const hidden = LIBRARIES.flatMap((library) => (library[key] ?? []).filter((name) => find(name) !== library));
  expect(hidden).toEqual([]);
});

test('every library has an apt package, and every name is safe to hand to a package manager', () => {
  expect(LIBRARIES.filter(({ packages }) => !packages.apt)).toEqual([]);
  expect(LIBRARIES.flatMap(({ packages }) => Object.values(packages)).filter((name) => !isPackageName(name))).toEqual(
    [],
  );
});
