import { lineFinder } from '@ci-tools/text';
import { toolNamed } from '../knowledge/tool-named';
import { libraryNamed } from '../knowledge/libraries';
import { beside, declareVersions, implies, perProject, type Found } from './per-project';

/** Crates that link a library of the system's, and the crate whose presence means that they build their own. */
const SYSTEM_CRATES: readonly { crate: string; library: string; unless?: string }[] = [
  { crate: 'openssl-sys', library: 'openssl', unless: 'openssl-src' },
  { crate: 'alsa-sys', library: 'alsa' },
  { crate: 'libudev-sys', library: 'libudev' },
  { crate: 'libdbus-sys', library: 'dbus-1' },
  { crate: 'gtk4-sys', library: 'gtk4' },
  { crate: 'libpulse-sys', library: 'libpulse' },
];

export const rust = perProject(
  {
    name: 'Rust',
    files: ['Cargo.toml'],
    gives:
      "`rust-version`, or its edition's first release; cargo, a linker, and the libraries of well-known `-sys` crates",
  },
  async (found) => {
    // rustc links through the C compiler, but for MSVC's linker, which it finds by itself.
    implies(found, 'rustc', 'cargo', ...(found.survey.platform.os === 'windows' ? [] : ['cc']));
    if (found.survey.platform.os === 'linux') readLockfile(found);
    await declareVersions(found);
  },
);

/** The lockfile also lists what only an optional feature uses, so these never fail a check. */
function readLockfile(found: Found): void {
  const { survey, need } = found;
  const file = beside(found, 'Cargo.lock');
  if (!file) return;
  const text = survey.repository.peek(file);
  const offsetOf = (crate: string) => text.indexOf(`name = "${crate}"`);
  for (const { crate, library, unless } of SYSTEM_CRATES) {
    if (offsetOf(crate) < 0 || (unless && offsetOf(unless) >= 0)) continue;
    const place = { file, line: lineFinder(text)(offsetOf(crate)) };
    for (const requirement of [libraryNamed(library, place), toolNamed('pkg-config', place)])
      survey.declare(requirement, need === 'other' ? need : 'test');
  }
}
