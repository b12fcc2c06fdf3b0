import { pathsOf } from '@ci-tools/process';
import { quote, textAt, type Place } from '@ci-tools/text';
import { parseRange, toolRequirement, tryRange, type Range, type ToolRequirement } from '@ci-tools/tools';
import type { Project, ProjectFile } from '../project';
import { fieldOf, parseJson } from './json';
import { pinned } from './pins';

type Manifest = ReturnType<typeof parseJson>;

/** The files that show a project to use each. `engines` also names hosts that are no programs, such as vscode. */
const ENGINES: ReadonlyMap<string, readonly string[]> = new Map([
  ['node', []],
  ['npm', ['package-lock.json', 'npm-shrinkwrap.json']],
  ['pnpm', ['pnpm-lock.yaml', 'pnpm-workspace.yaml']],
  ['yarn', ['yarn.lock', '.yarnrc.yml']],
  ['bun', ['bun.lock', 'bun.lockb']],
  ['deno', ['deno.lock', 'deno.json']],
]);
const MANAGERS = ['npm', 'pnpm', 'yarn'];

/** The project's lockfiles show which of the `engines` it uses. */
export function readPackageJson(file: ProjectFile, project?: Project): ToolRequirement[] {
  const manifest = parseJson(file);
  const chosen = readPackageManager(manifest);
  const development = ['runtime', 'packageManager'].flatMap((key) => readDevEngines(manifest, key));
  const declared = [...chosen, ...development].flatMap(({ names }) => names).filter((name) => name !== 'node');
  const evidence = project ? evidenceAround(project, pathsOf(project.machine).dirname(file.path)) : [];
  const used = declared.length > 0 ? declared : evidence;
  const engines = [...ENGINES.keys()].flatMap((name) => readEngine(manifest, name));
  const all = [...engines.map((engine) => ifUsed(engine, engines, used)), ...chosen, ...development];
  return all.sort((a, b) => (a.source?.line ?? 0) - (b.source?.line ?? 0));
}

function rangeAt(value: unknown, place: Place): Range | null {
  return typeof value === 'string' && value.trim() ? parseRange(textAt(value, '', place)) : null;
}

function readEngine({ data, placeOf }: Manifest, name: string): ToolRequirement[] {
  const wanted = fieldOf(fieldOf(data, 'engines'), name);
  if (typeof wanted !== 'string') return [];
  const source = placeOf('engines', name);
  // "npm": "please-use-yarn" is how a project forbids a package manager.
  if (/^[a-z][a-z\s_-]{3,}/i.test(wanted) && name !== 'node')
    return [toolRequirement(name, { source, skip: `${quote(wanted)} is no version range.` })];
  if (/^[a-z]{3}/i.test(wanted)) return [pinned(name, [wanted], source)];
  return [toolRequirement(name, { range: rangeAt(wanted, source), source })];
}

/** `engines` says which version each must have if it is used, and not that all of them are. */
function ifUsed(
  engine: ToolRequirement,
  engines: readonly ToolRequirement[],
  used: readonly string[],
): ToolRequirement {
  const { name } = engine;
  if (name === 'node' || engine.skip || used.includes(name)) return engine;
  const isManager = MANAGERS.includes(name);
  const other = used.find((each) => each !== 'deno');
  if (isManager && other) return { ...engine, skip: `The project uses ${other}.` };
  const rival = engines.find((each) => each !== engine && !each.skip && MANAGERS.includes(each.name) === isManager);
  // npm comes with Node, so it is the one that is left when no other is here.
  const isSpare = rival !== undefined && name !== 'npm';
  return isSpare ? { ...engine, ifAbsent: `It is not here, and the project also allows ${rival.name}.` } : engine;
}

/** The engines that have files in the nearest folder that has any. */
function evidenceAround(project: Project, folder: string): string[] {
  const has = (files: readonly string[]) => files.some((name) => project.isFile(project.resolve(folder, name)));
  const found = [...ENGINES].filter(([, files]) => has(files)).map(([name]) => name);
  const parent = pathsOf(project.machine).dirname(folder);
  return found.length > 0 || folder === project.workspace || parent === folder
    ? found
    : evidenceAround(project, parent);
}

function readPackageManager({ data, placeOf }: Manifest): ToolRequirement[] {
  const manager = fieldOf(data, 'packageManager');
  const [, name, pin = ''] = /^\^?([\w-]+)@([^+]*)/.exec(typeof manager === 'string' ? manager : '') ?? [];
  if (!name) return [];
  const corepack = { program: 'corepack', command: `corepack enable ${name} && corepack install` };
  return [{ ...pinned(name, [pin], placeOf('packageManager')), installers: MANAGERS.includes(name) ? [corepack] : [] }];
}

function readDevEngines({ data, placeOf }: Manifest, key: string): ToolRequirement[] {
  const entries = [fieldOf(fieldOf(data, 'devEngines'), key)]
    .flat()
    .filter((entry) => typeof fieldOf(entry, 'name') === 'string');
  if (entries.length === 0) return [];
  const source = placeOf('devEngines', key);
  const choices = entries.map(
    (entry) => [String(fieldOf(entry, 'name')), rangeAt(fieldOf(entry, 'version'), source)] as const,
  );
  const names = [...new Set(choices.map(([name]) => name))];
  const union = (list: typeof choices) =>
    list.every(([, range]) => range) ? tryRange(list.map(([, range]) => range?.text).join(' || ')) : null;
  const ranges = new Map(names.map((name) => [name, union(choices.filter(([each]) => each === name))]));
  const optional = (fieldOf(entries.at(-1), 'onFail') ?? 'error') !== 'error';
  return [
    toolRequirement(names.join('|'), {
      names,
      source,
      optional,
      ...(names.length > 1 ? { ranges } : { range: union(choices) }),
    }),
  ];
}
