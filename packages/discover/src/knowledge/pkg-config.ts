import type { Place } from '@ci-tools/text';
import { tryRange, type Requirement } from '@ci-tools/tools';
import { libraryNamed } from './libraries';

/** The libraries of a list such as `glib-2.0 >= 2.56 gio-2.0`. A name or a version that is computed is left out. */
export function modulesIn(list: string, source: Place | null): Requirement[] {
  return list
    .replace(/ ?([<>!]?=|[<>]) ?/g, '$1')
    .split(/[\s,]+/)
    .flatMap((module) => {
      const [, name, range = ''] = /^([a-z][\w.+-]*)([<>=!].*)?$/i.exec(module) ?? [];
      return name ? [libraryNamed(name, source, tryRange(range))] : [];
    });
}
