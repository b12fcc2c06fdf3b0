import type { ToolRequirement } from '@ci-tools/tools';
import type { ProjectFile } from '../project';
import { fieldOf } from './json';
import { pinned } from './pins';
import { readSingle } from './plain';
import { keysOf, parseToml } from './toml';

/** `rust-toolchain` holds either TOML or a bare channel. */
export function readRustToolchain(file: ProjectFile): ToolRequirement[] {
  if (!/^\s*(?:\[|toolchain)/m.test(file.text)) return readSingle('rustc', file);
  const channel = fieldOf(fieldOf(parseToml(file), 'toolchain'), 'channel');
  return [pinned('rustc', typeof channel === 'string' ? [channel] : [], keysOf(file, 'toolchain')('channel').place)];
}
