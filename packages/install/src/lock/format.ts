import { InputError } from '@ci-tools/text';
import { isSecureUrl } from '../http/urls';
import { fieldsOf, tryJson } from '../json';
import { byVersion, type Lock, type LockedFile, type LockedTool } from './lock';

// The stored format is JSON, since every install reads it and YAML's parser takes longer to load than the install.
const FORMAT = 1;
const REWRITE = 'Restore it, or delete it and run "ci-tools pin".';

/** The same tools give the same text, on any machine. */
export function formatLock(tools: readonly LockedTool[]): string {
  const sorted = [...tools].sort((a, b) => byText(a.name, b.name) || byVersion(a, b));
  const entries = sorted.map(({ name, version, source, config, files, unavailable }) => ({
    name,
    version,
    source,
    config,
    files: Object.fromEntries(Object.entries(files).sort(([a], [b]) => byText(a, b))),
    unavailable: unavailable.length > 0 ? [...unavailable].sort() : undefined,
  }));
  return `${JSON.stringify({ format: FORMAT, tools: entries }, null, 2)}\n`;
}

export function parseLock(name: string, text: string): Lock {
  const fail = (problem: string): never => {
    throw new InputError(`${name} ${problem}`, { file: name, line: 1 });
  };
  const json = tryJson(text);
  if (json === undefined) fail(`${/^<{7} /m.test(text) ? 'has a merge conflict in it' : 'is not JSON'}. ${REWRITE}`);
  const { format, tools } = fieldsOf(json);
  if (typeof format === 'number' && format > FORMAT)
    fail(`is in format ${format}, and this ci-tools reads only format ${FORMAT}. Update ci-tools.`);
  if (format !== FORMAT || !Array.isArray(tools))
    return fail(`needs "format": ${FORMAT} and a list of "tools". ${REWRITE}`);
  const refuse = (problem: string) => fail(`is damaged: ${problem}. ${REWRITE}`);
  return { name, tools: tools.map((entry, index) => readTool(entry, index, refuse)) };
}

function readTool(json: unknown, index: number, refuse: (problem: string) => never): LockedTool {
  const { name, version, source, config, files, unavailable = [] } = fieldsOf(json);
  if (
    typeof name !== 'string' ||
    typeof version !== 'string' ||
    typeof source !== 'string' ||
    !Array.isArray(unavailable)
  )
    return refuse(`its tool number ${index + 1} needs a "name", a "version" and a "source"`);
  const read = Object.entries(fieldsOf(files)).map(([platform, file]) => {
    const problem = `the file of ${name} for ${platform} needs an https "url" and a "sha256" of 64 hex digits`;
    return [platform, readFile(file) ?? refuse(problem)] as const;
  });
  return {
    name,
    version,
    source,
    config: typeof config === 'string' ? config : undefined,
    files: Object.fromEntries(read),
    unavailable: unavailable.map(String),
  };
}

function readFile(json: unknown): LockedFile | null {
  const { url, sha256, api } = fieldsOf(json);
  if (typeof url !== 'string' || !isSecureUrl(url)) return null;
  if (typeof sha256 !== 'string' || !/^[\da-f]{64}$/.test(sha256)) return null;
  return { url, sha256, api: typeof api === 'string' ? api : undefined };
}

function byText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
