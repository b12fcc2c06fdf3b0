import type { Hit } from '../../block';
import type { Reading } from '../../format';
import { isOwnFile } from '../../frames';

export const PYTHON_FRAME = /^File "(?<file>.+)", line (?<line>\d+)/;
export const NODE_FRAME =
  /^at (?:[^(]*\(|async )?(?:file:\/\/)?(?<file>[^()]*[\\/][^()\\/]*):(?<line>\d+):(?<column>\d+)\)?(?: \{)?$/;
export const JVM_FRAME = /^at (?<method>[^\s(]+)\((?<file>[\w$]+\.\w+):(?<line>\d+)\)/;
export const RUBY_FRAME = /^(?:\d+: )?(?:from )?(?<file>\S+?):(?<line>\d+):in [`']/;
export const GO_FRAME = /^(?<file>\S+\.go):(?<line>\d+)(?: \+0x|$)/;

/** The place of the first frame that can be the project's own. The frames come innermost first. */
export function ownFrame(frames: readonly Pick<Hit, 'groups'>[]): Pick<Reading, 'file' | 'line' | 'column'> {
  const { file, line, column } = frames.find(({ groups }) => isOwnFile(groups.file))?.groups ?? {};
  return { file, line, column };
}
