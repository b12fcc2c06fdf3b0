import fs from 'node:fs';
import path from 'node:path';

/** The licence of each package that one of `files` is from. */
export function licencesOf(files: readonly string[]): string {
  const folders = files.flatMap((file) => /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0] ?? []);
  const notices = [...new Set(folders)].map((folder) => {
    const { name, version, license } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8')) as {
      name: string;
      version: string;
      license?: string;
    };
    const licence = fs.readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    if (!licence && !license) throw new Error(`${name} names no licence.`);
    if (!licence) return `${name} ${version}\n\nLicence: ${license ?? ''}. The package has no licence file.\n`;
    return `${name} ${version}\n\n${fs.readFileSync(path.join(folder, licence), 'utf8').trim()}\n`;
  });
  return [...new Set(notices)].sort().join('\n---\n\n');
}
