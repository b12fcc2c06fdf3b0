import { pathsOf } from '@ci-tools/process';
import { clip } from '@ci-tools/text';
import type { Finding } from '../log/compilers';
import { mayPrecede, type Log, type Seen } from '../log/reader';
import type { Diagnostic } from '../result';
import type { Located } from './tree/nodes';
import { recipesIn } from './recipe';
import { narrow } from './narrow';
import type { Site } from './site';

/** Each finding once, on the file that it is about, errors first. */
export function placeFindings(site: Site, log: Log, reports: readonly Located[]): Diagnostic[] {
  const serial = !site.request.parallel && !log.overlapped;
  const visited = new Map<string, string[]>();
  /** The folders that any recipe of a make in `folder` changes to. */
  const visitedFrom = (folder: string): string[] => {
    const unannounced = () =>
      recipesIn(site, folder, /cd|pushd|-C|--/).filter(({ runs }) => runs !== 'make' || !log.announced);
    const folders = visited.get(folder) ?? unannounced().flatMap(({ enters }) => enters);
    visited.set(folder, folders);
    return folders;
  };

  const unique = new Map<string, Diagnostic>();
  for (const finding of log.findings) {
    const path = findFile(site, finding, reports, serial, visitedFrom);
    const file = path && site.relative(path);
    const where = [finding.file, finding.line, finding.column].filter(Boolean).join(':');
    const diagnostic = {
      severity: finding.severity,
      file,
      line: file ? (finding.line ?? null) : null,
      column: file ? (finding.column ?? null) : null,
      message: clip(site.secrets.hideInText(file || !where ? finding.message : `${where}: ${finding.message}`), 1000),
    };
    unique.set(JSON.stringify(diagnostic), diagnostic);
  }
  return [...unique.values()].sort((a, b) => a.severity.localeCompare(b.severity));
}

function findFile(
  site: Site,
  finding: Seen & Finding,
  reports: readonly Located[],
  serial: boolean,
  visitedFrom: (folder: string) => string[],
): string | null {
  const { file, scope, excerpt } = finding;
  if (file === undefined) return null;
  const inFolders = (folders: readonly string[]) =>
    [...new Set(folders)].map((folder) => site.resolve(folder, file)).filter((path) => canBe(site, finding, path));
  if (pathsOf(site.machine).isAbsolute(file)) return inFolders([site.folder])[0] ?? null;

  // An error is followed by the failure of the recipe that it came from.
  const after =
    finding.severity === 'error'
      ? reports.filter((report) => report.kind === 'recipe' && mayPrecede(finding, report))
      : [];
  const deepest = Math.max(...after.map(({ level = 0 }) => level));
  const culprits = serial ? after.slice(0, 1) : after.filter(({ level = 0 }) => level === deepest).slice(0, 50);
  const failed = culprits.flatMap(({ folder, recipe }) => (recipe?.enters.length ? recipe.enters : (folder ?? [])));
  const withVisits = (folders: string[]) => folders.flatMap((folder) => [folder, ...visitedFrom(folder)]);
  const innermost = withVisits([...scope.innermost].map((path) => (path === null ? site.folder : site.resolve(path))));
  const open = withVisits([site.folder, ...[...scope.open.keys()].map((path) => site.resolve(path))]);

  const near = inFolders([...(serial ? innermost : open), ...failed]);
  const anywhere = () => inFolders(site.foldersWith(file.replace(/^\.[\\/]/, '')));
  const quoted = Boolean(excerpt?.trim());
  // A recipe that changes folder out of our sight may have meant any file of that name.
  if (!quoted && near.length > 0 && culprits.some(({ recipe }) => recipe?.wanders))
    return narrow([...near, ...anywhere()]);
  // A search of the workspace finds namesakes too, so it counts only where the compiler quoted the line.
  return narrow(near.length > 0 || !quoted ? near : anywhere(), (path) => inFolders(failed).includes(path));
}

function canBe(site: Site, { line, excerpt }: Finding, path: string): boolean {
  if (!site.isFile(path) || /\.(?:o|obj|a|lib|so)$/.test(path)) return false;
  if (line === undefined) return true;
  const lines = site.makefiles.linesOf(path) ?? [];
  // Compilers expand tabs, escape other characters, and shorten long lines with dots.
  const squeeze = (text: string) => text.replace(/<(?:U\+)?[\da-f]{2,6}>/gi, '').replace(/[^!-~]/g, '');
  return (
    line <= lines.length + 1 &&
    squeeze(lines[line - 1] ?? '').includes(squeeze(excerpt ?? '').replace(/^\.\.\.|\.\.\.$/g, ''))
  );
}
