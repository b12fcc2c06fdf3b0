import { entryFor, formatLock, settled, type Lock, type LockedTool, type Need, type Pinner } from '@ci-tools/install';
import { writeLock } from '@ci-tools/project';
import { attemptTo } from '@ci-tools/steps';

export interface Pinning {
  readonly lock: Lock | null;
  readonly needs: readonly Need[];
  /** The entries of any other tool stay as they are. */
  readonly isChosen: (name: string) => boolean;
  readonly update: boolean;
}

/** What became of one entry. One that failed has no `entry`, and one that was removed has only a `previous`. */
export interface Change {
  readonly name: string;
  readonly entry: LockedTool | null;
  readonly previous: LockedTool | null;
  /** Its publisher gives no checksum for some file. */
  readonly trusted: boolean;
  readonly error: string | null;
}

export interface PinnedLock {
  readonly file: string;
  readonly changes: readonly Change[];
  readonly written: boolean;
}

/** Writes the lock, unless an entry fails. */
export async function pinLock(
  pinning: Pinning,
  file: { path: string; name: string },
  pinner: Pinner,
): Promise<PinnedLock> {
  const { lock, needs, isChosen } = pinning;
  const before = lock?.tools ?? [];
  const pinned = await settled(needs.filter(({ name }) => isChosen(name)).map((need) => pinOne(need, pinning, pinner)));
  const removed = before
    .filter((entry) => isChosen(entry.name) && !pinned.some(({ previous }) => previous === entry))
    .map((previous): Change => ({ name: previous.name, entry: null, previous, trusted: false, error: null }));
  const changes = [...pinned, ...removed].sort((a, b) => a.name.localeCompare(b.name, 'en'));

  const untouched = before.filter(({ name }) => !isChosen(name));
  const text = formatLock([...untouched, ...pinned.flatMap(({ entry }) => entry ?? [])]);
  const written = !changes.some(({ error }) => error) && text !== formatLock(before);
  if (written) writeLock(file.path, text);
  return { file: file.name, changes, written };
}

async function pinOne(need: Need, { lock, needs, update }: Pinning, pinner: Pinner): Promise<Change> {
  const fitting = entryFor(lock, need);
  const outgrown = lock?.tools.find(
    (entry) => entry.name === need.name && !needs.some((each) => entryFor(lock, each) === entry),
  );
  const { value, problem } = await attemptTo(() => pinner.pin(need, update ? undefined : fitting));
  return {
    name: need.name,
    entry: value?.entry ?? null,
    previous: fitting ?? outgrown ?? null,
    trusted: value?.trusted ?? false,
    error: problem,
  };
}
