import type { Os } from './names';
import { MANAGER_NAMES, MANAGERS, type ManagerName } from './package-managers';

/** A distro's own manager, even where it is not installed; elsewhere the first that is. */
export function findPackageManager(
  os: Os,
  family: string | null,
  has: (program: string) => boolean,
): ManagerName | null {
  const possible = MANAGER_NAMES.filter((name) => MANAGERS[name].systems.includes(os));
  const own = possible.filter((name) => MANAGERS[name].families?.includes(family ?? ''));
  const candidates = own.length > 0 ? own : possible;
  return candidates.find((name) => has(MANAGERS[name].program)) ?? own[0] ?? null;
}
