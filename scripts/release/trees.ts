import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

/** Copies all that an action's own repository holds. `web` is where this repository's files can be read at the tag. */
export function writeActionTree(root: string, action: string, folder: string, web: string | null): void {
  const source = path.join(root, 'actions', action);
  for (const part of ['action.yml', 'dist'])
    fs.cpSync(path.join(source, part), path.join(folder, part), { recursive: true });
  fs.copyFileSync(path.join(root, 'LICENSE'), path.join(folder, 'LICENSE'));
  const readme = fs.readFileSync(path.join(source, 'README.md'), 'utf8');
  // Those files are not in this tree. Where there is no site to point at, the link becomes plain text.
  const standalone = readme.replace(/\[([^\]]+)\]\((\.\.\/[^)]+)\)/g, (_, text: string, link: string) =>
    web ? `[${text}](${web}/${path.posix.join('actions', action, link)})` : text,
  );
  fs.writeFileSync(path.join(folder, 'README.md'), standalone);
}

/** The address of a tag's files, for a remote on a GitHub-like host. */
export function webAddress(url: string, tag: string): string | null {
  const [, host, repository] =
    /^(?:(?:https?|ssh):\/\/(?:[^@/]+@)?|\w+@)([^/:]+)(?::\d+)?[/:](.+?)(?:\.git)?$/.exec(url) ?? [];
  return host && repository ? `https://${host}/${repository}/blob/${tag}` : null;
}

/** Packs the CLI from a copy that has the release's version, and returns the tarball's path. */
export function packCli(root: string, version: string, folder: string): string {
  const manifest = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8')) as { files: string[] };
  for (const part of [...manifest.files, 'README.md', 'LICENSE'])
    fs.cpSync(path.join(root, part), path.join(folder, part), { recursive: true });
  const published = { ...manifest, version, scripts: undefined, devDependencies: undefined, packageManager: undefined };
  fs.writeFileSync(path.join(folder, 'package.json'), `${JSON.stringify(published, null, 2)}\n`);
  // Through a shell, since npm is a .cmd file on Windows.
  execSync('npm pack --silent', { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] });
  return path.join(folder, `ci-tools-${version}.tgz`);
}
