import { versionAt, type Version } from '../version/version';

/** Headers whose macros do not start with the name of the file or of its folder. */
const PREFIXES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    'sqlite3.h': 'SQLITE',
    'png.h': 'PNG_LIBPNG',
    'expat.h': 'XML',
    'Python.h': 'PY',
    'libxml/parser.h': 'LIBXML_DOTTED',
    'libxml/xmlversion.h': 'LIBXML_DOTTED',
  }),
);

/** The version that a header's own macros state, in a preprocessor's output that keeps the definitions. */
export function versionOfHeader(header: string, preprocessed: string): Version | null {
  const macros = new Map<string, string>();
  for (const [, name = '', value = ''] of preprocessed.matchAll(/^#define (\w*VER\w*) (.*)/gm)) macros.set(name, value);
  const stems = header
    .replace(/\.\w+$/, '')
    .toUpperCase()
    .replace(/[^\w/]/g, '_')
    .split('/');
  const prefixes = [PREFIXES.get(header) ?? [], stems, stems.map((stem) => `LIB${stem}`)].flat();
  const versions = prefixes.map((prefix) => inText(macros, prefix) ?? inNumbers(macros, prefix));
  return versions.find((version) => version !== null) ?? null;
}

function inText(macros: ReadonlyMap<string, string>, prefix: string): Version | null {
  const values = ['VERSION', 'VERSION_STRING', 'VERSION_STR', 'VER_STRING', 'LIB_VERSION'].map(
    (suffix) => /^"(v?\d+[._]\d[^"]*)"$/.exec(macros.get(`${prefix}_${suffix}`)?.trim() ?? '')?.[1],
  );
  return versionAt(values.find(Boolean)?.replaceAll('_', '.') ?? '');
}

function inNumbers(macros: ReadonlyMap<string, string>, prefix: string): Version | null {
  const numberOf = (...parts: string[]) =>
    parts
      .flatMap((part) => [`${prefix}_VERSION_${part}`, `${prefix}_${part}_VERSION`])
      .map((name) => /^\(?(\d+)[uUlL]*\)?$/.exec(macros.get(name)?.trim() ?? '')?.[1])
      .find(Boolean);
  const [major, minor] = [numberOf('MAJOR'), numberOf('MINOR')];
  const patch = numberOf('PATCH', 'MICRO', 'RELEASE');
  return major && minor ? versionAt([major, minor, patch].filter(Boolean).join('.')) : null;
}
