import { parseSelectors } from '@ci-tools/platform';
import { textAt, type Place } from '@ci-tools/text';
import type { ToolRequirement } from '@ci-tools/tools';
import { parse, TomlError } from 'smol-toml';
import type { ProjectFile } from '../project';
import { fieldOf } from './json';
import { pinned } from './pins';
import { pluginRequirement, readSingle, refuseAt } from './plain';

export function parseToml(file: ProjectFile): unknown {
  try {
    return parse(file.text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = error.message.split('\n', 1)[0]?.replace(/^Invalid TOML document: /, '') ?? '';
    return refuseAt({ file: file.name, line: error.line }, `this is not valid TOML: ${reason}.`);
  }
}

/** The line of each key of one table. The parser keeps no positions. */
function keysOf(file: ProjectFile, table: string): (key: string) => { place: Place; text: string } {
  const found = new Map<string, { place: Place; text: string }>();
  let section = '';
  for (const [index, text] of file.text.split('\n').entries()) {
    const bare = text.slice(0, 500).replace(/["'\s]/g, '');
    const header = /^\[+([^\]]+)\]/.exec(bare)?.[1];
    section = header ?? section;
    const path = header ?? [section, /^([^#=]+)=/.exec(bare)?.[1]].filter(Boolean).join('.');
    const key = path.replace(/\.version$/, '');
    if (!found.has(key)) found.set(key, { place: { file: file.name, line: index + 1 }, text });
  }
  return (key) => found.get(`${table}.${key}`) ?? found.get(table) ?? { place: { file: file.name, line: 1 }, text: '' };
}

export function readMise(file: ProjectFile): ToolRequirement[] {
  const lineOf = keysOf(file, 'tools');
  const tools = fieldOf(parseToml(file), 'tools');
  return Object.entries(typeof tools === 'object' && tools !== null ? tools : {}).map(
    ([name, value]: [string, unknown]) => {
      const { place, text } = lineOf(name);
      const pins = [value].flat().flatMap((entry: unknown) => {
        const pin = fieldOf(entry, 'version') ?? fieldOf(entry, 'prefix') ?? entry;
        // TOML reads an unquoted 3.10 as 3.1, so a number is taken from the text.
        if (typeof pin === 'number')
          return (
            text
              .slice(text.indexOf('='))
              .match(/[\d.]+/g)
              ?.filter((word) => Number(word) === pin) ?? []
          );
        return typeof pin === 'string' ? pin.split(/\s+/) : ['a path or a ref'];
      });
      const systems = [fieldOf(value, 'os')]
        .flat()
        .filter((os) => typeof os === 'string')
        .join(' ')
        .replaceAll('/', '-');
      return {
        ...pluginRequirement(name, pins, place),
        platforms: systems ? parseSelectors(textAt(systems, '', place)) : undefined,
      };
    },
  );
}

/** `rust-toolchain` holds either TOML or a bare channel. */
export function readRustToolchain(file: ProjectFile): ToolRequirement[] {
  if (!/^\s*(?:\[|toolchain)/m.test(file.text)) return readSingle('rustc', file);
  const channel = fieldOf(fieldOf(parseToml(file), 'toolchain'), 'channel');
  return [pinned('rustc', typeof channel === 'string' ? [channel] : [], keysOf(file, 'toolchain')('channel').place)];
}
