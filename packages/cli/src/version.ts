import fs from 'node:fs';
import path from 'node:path';

/** Read from the package around the bundle, so that a release sets it without rebuilding. */
export function ownVersion(): string {
  try {
    const manifest = path.join(fs.realpathSync(process.argv[1] ?? ''), '../../../../package.json');
    const { name, version } = JSON.parse(fs.readFileSync(manifest, 'utf8')) as { name?: string; version?: string };
    if (name === 'ci-tools' && version) return version;
  } catch {
    // The bundle was copied out of its package.
  }
  return 'unknown';
}
