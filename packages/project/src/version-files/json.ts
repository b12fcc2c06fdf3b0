import { lineFinder, quote, reasonOf, textAt, type Place } from '@ci-tools/text';
import { parseRange, toolRequirement, tryRange, versionAt, type Range, type ToolRequirement } from '@ci-tools/tools';
import type { ProjectFile } from '../project';
import { pinned } from './pins';
import { refuseAt } from './plain';

/** `engines` also names hosts that are no programs, such as vscode and electron. */
const ENGINES = ['node', 'npm', 'pnpm', 'yarn', 'bun', 'deno'];

export function fieldOf(value: unknown, key: string): unknown {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>)[key] : undefined;
}

export function parseJson(file: ProjectFile): { data: unknown; placeOf: (...keys: string[]) => Place } {
  const lineAt = lineFinder(file.text);
  const placeAt = (offset: number) => ({ file: file.name, line: lineAt(offset) });
  // global.json may have comments. They become spaces, so that offsets hold.
  const text = file.text.replace(/"(?:[^"\\\n]|\\.)*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)/g, (token) =>
    token.startsWith('"') ? token : token.replace(/./g, ' '),
  );
  const placeOf = (...keys: string[]) => {
    let depth = 0;
    let found = 0;
    for (const { 0: token, index } of text.matchAll(/"(?:[^"\\]|\\.)*"(?:\s*:)?|[{}]/g)) {
      depth += token === '{' ? 1 : token === '}' ? -1 : 0;
      const isKey = depth === found + 1 && token.endsWith(':') && token.startsWith(`"${keys[found] ?? ''}"`);
      if (isKey && ++found === keys.length) return placeAt(index);
    }
    return placeAt(0);
  };
  try {
    return { data: text.trim() === '' ? null : JSON.parse(text), placeOf };
  } catch (error) {
    const [, reason = '', offset = 0] =
      /^(.*?)(?: in JSON at position (\d+)|, (?:\.\.\.)?"|$)/s.exec(reasonOf(error)) ?? [];
    return refuseAt(placeAt(Number(offset)), `this is not valid JSON: ${reason}.`);
  }
}

export function readPackageJson(file: ProjectFile): ToolRequirement[] {
  const { data, placeOf } = parseJson(file);
  const rangeAt = (value: unknown, place: Place): Range | null =>
    typeof value === 'string' && value.trim() ? parseRange(textAt(value, '', place)) : null;

  const engines = ENGINES.flatMap((name) => {
    const wanted = fieldOf(fieldOf(data, 'engines'), name);
    if (typeof wanted !== 'string') return [];
    const source = placeOf('engines', name);
    // "npm": "please-use-yarn" is how a project forbids a package manager.
    if (/^[a-z][a-z\s_-]{3,}/i.test(wanted) && name !== 'node')
      return [toolRequirement(name, { source, skip: `${quote(wanted)} is no version range.` })];
    return [
      /^[a-z]{3}/i.test(wanted)
        ? pinned(name, [wanted], source)
        : toolRequirement(name, { range: rangeAt(wanted, source), source }),
    ];
  });

  const manager = fieldOf(data, 'packageManager');
  const [, managerName, pin = ''] = /^\^?([\w-]+)@([^+]*)/.exec(typeof manager === 'string' ? manager : '') ?? [];

  const development = ['runtime', 'packageManager'].flatMap((key) => {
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
  });

  const all = [
    ...engines,
    ...(managerName ? [pinned(managerName, [pin], placeOf('packageManager'))] : []),
    ...development,
  ];
  return all.sort((a, b) => (a.source?.line ?? 0) - (b.source?.line ?? 0));
}

export function readGlobalJson(file: ProjectFile): ToolRequirement[] {
  const { data, placeOf } = parseJson(file);
  const sdk = fieldOf(data, 'sdk');
  const written = fieldOf(sdk, 'version');
  if (typeof written !== 'string')
    return sdk === undefined ? [] : [toolRequirement('dotnet', { source: placeOf('sdk') })];
  const source = placeOf('sdk', 'version');
  const version = versionAt(written) ?? refuseAt(source, `${quote(written)} is not an SDK version such as 8.0.100.`);
  const [major = 0, minor = 0, patch = 0] = version.parts;
  // The hundreds of the third number are the feature band.
  const ranges = new Map([
    ['patch', `>=${version.text} <${major}.${minor}.${patch - (patch % 100) + 100}`],
    ['feature', `>=${version.text} <${major}.${minor + 1}`],
    ['minor', `>=${version.text} <${major + 1}`],
    ['major', `>=${version.text}`],
    ['disable', version.text],
  ]);
  const policy = fieldOf(sdk, 'rollForward') ?? 'patch';
  const range = typeof policy === 'string' ? ranges.get(policy.toLowerCase().replace(/^latest/, '')) : undefined;
  if (!range)
    refuseAt(
      placeOf('sdk', 'rollForward'),
      `${JSON.stringify(policy)} is not a rollForward policy, such as latestFeature or disable.`,
    );
  return [toolRequirement('dotnet', { range: tryRange(range), source })];
}
