import type { Block } from '../../block';
import type { Missing } from '../../finding';
import { format, type Reading } from '../../format';
import { isOwnFile } from '../../frames';
import { joinLines, patternOf, PLACE } from '../shapes';

const NO_MODULE = /(?:No package '|Package ')(?<name>[\w.+-]+)'(?: found|, required by .* not found)/;
const NO_CMAKE_PACKAGE = /(?:Could NOT find |configuration file provided by ")(?<name>[\w+-]+)/;

function missingIn(text: string, pattern: RegExp, type: Missing['type']): Missing | undefined {
  const name = pattern.exec(text)?.groups?.name;
  return name === undefined ? undefined : { type, name };
}

function readCMake(block: Block): Reading {
  let to = 0;
  while (block.indent(to + 1) > 0 || (block.line(to + 1) === '' && block.indent(to + 2) > 0)) to++;
  const text = joinLines(block, 1, to);
  const calls = block.match(to + 1, /^Call Stack/)
    ? block.all(/^(?<file>.+):(?<line>\d+) \(\w+\)$/, { from: to + 2, until: /^$/ })
    : [];
  const place = [block, ...calls].find(({ groups }) => isOwnFile(groups.file))?.groups;
  const module = /required packages? (?:was|were) not found/.test(text)
    ? block.find(NO_MODULE, { back: true, within: 4 })
    : undefined;
  const missing = missingIn(text, NO_CMAKE_PACKAGE, 'cmake') ?? missingIn(module?.text ?? '', NO_MODULE, 'pkg-config');
  const said = text.startsWith('By not providing') ? `Could not find the package "${missing?.name ?? ''}"` : text;
  return {
    file: place?.file,
    line: place?.line,
    message: module ? `${said}: ${missing?.name ?? ''}` : said,
    kind: missing && 'dependency',
    missing,
    at: Math.min(to, 1),
    to: calls.at(-1)?.offset ?? to,
  };
}

/** Most checks are allowed to fail, so only the one just before the error is taken for what it is about. */
function readConfigure(block: Block): Reading {
  const module = block.find(NO_MODULE, { within: 4 })?.text;
  const checked = block.line(-1) ?? '';
  const missing =
    missingIn(module ?? '', NO_MODULE, 'pkg-config') ??
    missingIn(checked, /^checking for (?<name>[\w/.+-]+\.h)\.\.\. no$/, 'header') ??
    missingIn(checked, /^checking for \w+ in -l(?<name>[\w.+-]+)\.\.\. no$/, 'library');
  // "in `/src':" only introduces the real message.
  const standing = /^in [`']/.test(block.groups.message ?? '') ? 'summary' : 'cause';
  return {
    missing,
    kind: missing && 'dependency',
    standing,
    from: checked.startsWith('checking') ? -1 : 0,
    to: module ? 2 : 0,
  };
}

export const CONFIGURE_FORMATS = [
  format({
    tool: 'cmake',
    kind: 'configure',
    trigger: 'CMake Error ',
    pattern: /^CMake Error (?:at (?<file>.+?):(?<line>\d+)(?: \(\w+\))?|in .+):$/,
    read: readCMake,
    examples: [
      [
        `CMake Error at /usr/share/cmake-3.25/Modules/FindPackageHandleStandardArgs.cmake:230 (message):
  Could NOT find ALSA (missing: ALSA_LIBRARY ALSA_INCLUDE_DIR)
Call Stack (most recent call first):
  /usr/share/cmake-3.25/Modules/FindALSA.cmake:62 (FIND_PACKAGE_HANDLE_STANDARD_ARGS)
  CMakeLists.txt:3 (find_package)`,
        { file: 'CMakeLists.txt', line: 3, missing: { type: 'cmake', name: 'ALSA' } },
      ],
      [
        `CMake Error at CMakeLists.txt:3 (find_package):
  By not providing "FindShop.cmake" in CMAKE_MODULE_PATH this project has
  asked CMake to find a package configuration file provided by "Shop", but
  CMake did not find one.`,
        { message: 'Could not find the package "Shop"' },
      ],
      [
        `--   Package 'libshop', required by 'virtual:world', not found
CMake Error at /usr/share/cmake-3.25/Modules/FindPkgConfig.cmake:607 (message):
  A required package was not found`,
        { message: 'A required package was not found: libshop', missing: { type: 'pkg-config', name: 'libshop' } },
      ],
    ],
  }),
  format({
    tool: 'cmake',
    kind: 'configure',
    trigger: 'CMake Error: ',
    pattern: /^CMake Error: (?<message>.+)/,
    examples: [['CMake Error: The source directory "/src" does not exist.', { kind: 'configure' }]],
  }),
  format({
    tool: 'configure',
    kind: 'configure',
    trigger: 'configure: error:',
    pattern: /^configure: error: (?<message>.+)/,
    read: readConfigure,
    examples: [
      ['checking for zlib.h... no\nconfigure: error: zlib is needed', { missing: { type: 'header', name: 'zlib.h' } }],
      [
        "configure: error: Package requirements (libshop) were not met:\n\nNo package 'libshop' found",
        { missing: { type: 'pkg-config', name: 'libshop' } },
      ],
      ['configure: error: C compiler cannot create executables', { kind: 'configure', missing: undefined }],
    ],
  }),
  format({
    tool: 'meson',
    kind: 'configure',
    trigger: ': ERROR: ',
    pattern: patternOf`^(?=\S*meson[\w.]+:)${PLACE}: ERROR: (?<message>.+)`,
    read({ groups: { message = '' } }) {
      const missing =
        missingIn(message, /^Dependency ["'](?<name>[^"']+)["'] not found/, 'pkg-config') ??
        missingIn(message, /library '(?<name>[^']+)' not found/, 'library') ??
        missingIn(message, /header '(?<name>[^']+)' not (?:found|usable)/, 'header') ??
        missingIn(message, /^Program '(?<name>[^' ]+)' not found/, 'program');
      return { missing, kind: missing && 'dependency' };
    },
    examples: [
      [
        'meson.build:2:0: ERROR: Dependency "libshop" not found, tried pkgconfig and cmake',
        { file: 'meson.build', line: 2, missing: { type: 'pkg-config', name: 'libshop' } },
      ],
    ],
  }),
  format({
    tool: 'ninja',
    kind: 'configure',
    trigger: ['ninja: error: ', 'ninja: fatal: '],
    pattern: /^ninja: (?:error|fatal): (?:(?<file>\S+\.ninja):(?<line>\d+): )?(?<message>.+)/,
    examples: [
      ["ninja: error: 'nope.c', needed by 'b', missing and no known rule to make it", { file: undefined }],
      ["ninja: error: build.ninja:3: unknown build rule 'cc'", { file: 'build.ninja', line: 3 }],
    ],
  }),
  format({
    tool: 'pkg-config',
    kind: 'dependency',
    trigger: 'not found in the pkg-config',
    pattern: /^Package (?<name>\S+) was not found in the pkg-config search path/,
    read: (block) => ({
      missing: { type: 'pkg-config', name: block.groups.name ?? '' },
      to: block.find(NO_MODULE, { within: 3 })?.offset ?? block.run(/^Perhaps you should|^to the PKG_CONFIG/),
    }),
    standing: 'suspect',
    examples: [
      [
        'Package libshop was not found in the pkg-config search path.',
        { missing: { type: 'pkg-config', name: 'libshop' } },
      ],
    ],
  }),
];
