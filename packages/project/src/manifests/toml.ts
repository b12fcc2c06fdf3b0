import { fieldOf } from '../version-files/json';

export { parseToml } from '../version-files/toml';

/** The text at a path of keys, if that is what is there. */
export function textIn(data: unknown, ...path: string[]): string | undefined {
  const value = path.reduce(fieldOf, data);
  return typeof value === 'string' ? value : undefined;
}
