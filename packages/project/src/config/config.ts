import { parseSelectors, type Platform, type Selectors } from '@ci-tools/platform';
import { quote, type Place, type SourceText } from '@ci-tools/text';
import { MAX_REQUIREMENTS, type Requirement, type ToolRequirement } from '@ci-tools/tools';
import type { Project, ProjectFile } from '../project';
import { parseYaml, parseYamlFile } from '../yaml/parse';
import { expectEntries, expectFields, expectText, expectTexts, refuseNode, type Node } from '../yaml/tree';
import { parseVariableNames, VARIABLE_NAME } from './lists';
import { readLibraries, readTools } from './tools';

/** Variables for the machines that `platforms` matches. */
export interface EnvRule {
  readonly platforms: Selectors;
  readonly variables: readonly { readonly name: string; readonly value: string; readonly place: Place | null }[];
}

export interface Config {
  readonly path: string;
  readonly name: string;
  readonly folder: string;
  readonly supported: { readonly selectors: Selectors; readonly place: Place | null } | null;
  readonly setEnv: readonly EnvRule[];
  readonly tools: readonly ToolRequirement[];
  /** Tools, libraries and variables, in the order of the file. */
  readonly requirements: readonly Requirement[];
  readonly versionFiles: readonly SourceText[];
  readonly discover: boolean;
}

export const CONFIG_KEYS = [
  'supported',
  'set-env',
  'tools',
  'optional-tools',
  'libraries',
  'required-env',
  'version-files',
  'discover',
] as const;

export function readConfig(project: Project, file: ProjectFile, here: Platform): Config {
  const root = parseYamlFile(file.name, file.text);
  const fields = expectFields(root, file.name, CONFIG_KEYS);
  const folder = project.resolve(file.path, '..');
  const tools = [
    ...readTools(fields.tools, here),
    ...readTools(fields['optional-tools'], here).map((tool) => ({ ...tool, optional: true })),
  ].map((tool) => ({ ...tool, folder }));
  const requirements = [
    ...tools,
    ...readLibraries(fields.libraries, here),
    ...expectTexts(fields['required-env'], '"required-env"').flatMap(parseVariableNames),
  ].sort((a, b) => (a.source?.line ?? 0) - (b.source?.line ?? 0));
  if (requirements.length > MAX_REQUIREMENTS) refuseNode(root, `there are more than ${MAX_REQUIREMENTS} requirements.`);

  const selectors = expectTexts(fields.supported, '"supported"').flatMap((text) => parseSelectors(text, here));
  return {
    path: file.path,
    name: file.name,
    folder,
    supported: selectors.length > 0 ? { selectors, place: fields.supported?.place ?? null } : null,
    setEnv: readEnvRules(fields['set-env'], here),
    tools,
    requirements,
    versionFiles: expectTexts(fields['version-files'], '"version-files"'),
    discover: readSwitch(fields.discover, '"discover"'),
  };
}

function readSwitch(node: Node | undefined, what: string): boolean {
  if (!node) return false;
  const { text } = expectText(node, what);
  if (!/^(?:true|false)$/i.test(text)) refuseNode(node, `${what} must be true or false, but is ${quote(text)}.`);
  return text.toLowerCase() === 'true';
}

export function readSetEnvText(source: SourceText, here: Platform): EnvRule[] {
  return readEnvRules(parseYaml(source), here);
}

function readEnvRules(node: Node | undefined, here: Platform): EnvRule[] {
  return expectEntries(node, '"set-env"').map(({ key, value }) => {
    if (value.kind === 'text' && value.text !== '' && /^[A-Z_\d]+$/.test(key.text)) {
      refuseNode(key, `put ${key.text} under a platform, such as "default:" or "linux:".`);
    }
    return {
      platforms: parseSelectors(key, here),
      variables: expectEntries(value, `the variables for ${key.text}`).map(({ key: name, value: given }) => {
        if (!VARIABLE_NAME.test(name.text))
          refuseNode(
            name,
            `${quote(name.text)} is not the name of a variable. Use letters, digits and "_", and a space after the colon.`,
          );
        const { text } = expectText(given, name.text);
        if (text.includes('\0')) refuseNode(given, `${name.text} holds a NUL character, which no variable can.`);
        return { name: name.text, value: text, place: name.place };
      }),
    };
  });
}
