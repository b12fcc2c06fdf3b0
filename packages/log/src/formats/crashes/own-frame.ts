import type { Hit } from '../../block';
import type { Reading } from '../../format';
import { isOwnFile } from '../../frames';

/** The place of the first frame that can be the project's own. The frames come innermost first. */
export function ownFrame(frames: readonly Pick<Hit, 'groups'>[]): Pick<Reading, 'file' | 'line' | 'column'> {
  const { file, line, column } = frames.find(({ groups }) => isOwnFile(groups.file))?.groups ?? {};
  return { file, line, column };
}
