import { decodeText } from '@ci-tools/text';
import { familyOf } from './distros';
import type { Sysroot } from './sysroot';

export interface Distro {
  readonly id: string;
  readonly version: string | null;
  readonly family: string;
  /** Names a release that has no number, such as Debian testing. */
  readonly codename: string | null;
}

export function readDistro(root: Sysroot): Distro | null {
  for (const path of ['/etc/os-release', '/usr/lib/os-release']) {
    const bytes = root.read(path, 65_536);
    const fields = parseOsRelease(bytes ? decodeText(bytes) : '');
    const field = (name: string) => fields.get(name)?.trim() || null;
    const id = field('ID')?.toLowerCase();
    if (!id) continue;
    const version = field('VERSION_ID');
    return {
      id,
      // Arch's container images ship with the placeholder unfilled.
      version: version === 'TEMPLATE_VERSION_ID' ? null : version,
      family: familyOf(id, field('ID_LIKE')?.toLowerCase().split(/\s+/) ?? []),
      codename: field('VERSION_CODENAME'),
    };
  }
  return null;
}

/** Reads assignments as a POSIX shell would, without expanding anything. A line that is none is passed over. */
export function parseOsRelease(text: string): Map<string, string> {
  const fields = new Map<string, string>();
  for (const line of text.split('\n')) {
    const [, name, value] = /^(?:export )?(\w+)=(.*)$/s.exec(line.trim()) ?? [];
    if (name !== undefined && value !== undefined) fields.set(name, firstWord(value));
  }
  return fields;
}

function firstWord(text: string): string {
  let word = '';
  for (const [piece, double, single] of text.matchAll(/"((?:[^"\\]|\\.)*)"?|'([^']*)'?|\\.|[^\s"'\\]+/gy)) {
    word += double?.replace(/\\([$"\\`])/g, '$1') ?? single ?? piece.replace(/^\\/, '');
  }
  return word;
}
