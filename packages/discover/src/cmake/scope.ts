import type { Platform } from '@ci-tools/platform';
import type { Argument } from './syntax';

const LONGEST_VALUE = 4096;

const SYSTEMS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  linux: {
    CMAKE_SYSTEM_NAME: 'Linux',
    UNIX: '1',
    LINUX: '1',
    CMAKE_C_COMPILER_ID: 'GNU',
    CMAKE_CXX_COMPILER_ID: 'GNU',
  },
  macos: { CMAKE_SYSTEM_NAME: 'Darwin', UNIX: '1', APPLE: '1' },
  windows: { CMAKE_SYSTEM_NAME: 'Windows', WIN32: '1', MSVC: '1' },
  freebsd: { CMAKE_SYSTEM_NAME: 'FreeBSD', UNIX: '1', BSD: '1' },
};

/** The variables of a first configure, with the project at the top and the newest CMake. */
export function initialVariables({ os }: Platform, folder: string): Map<string, string> {
  return new Map(
    Object.entries({
      ...(SYSTEMS[os ?? ''] ?? { UNIX: '1' }),
      CMAKE_SOURCE_DIR: folder,
      CMAKE_BINARY_DIR: `${folder}/build`,
      CMAKE_VERSION: '99',
      CMAKE_SIZEOF_VOID_P: '8',
      PROJECT_IS_TOP_LEVEL: 'ON',
      BUILD_TESTING: 'ON',
    }),
  );
}

/** Fills in `${…}`, and splits what is not quoted at its semicolons. */
export function expandArguments(args: readonly Argument[], variable: (name: string) => string | undefined): Argument[] {
  return args.flatMap(({ text, quoted }) => {
    let value = text.replace(/\$ENV\{\w*\}/g, '');
    for (let depth = 0; depth < 3; depth++)
      value = value.slice(0, LONGEST_VALUE).replace(/\$\{([^${}]*)\}/g, (_, name: string) => variable(name) ?? '');
    const texts = quoted ? [value] : value.slice(0, LONGEST_VALUE).split(';').filter(Boolean);
    return texts.map((each) => ({ text: each.slice(0, LONGEST_VALUE), quoted }));
  });
}
