import type { Discovered } from '@ci-tools/discover';
import { printable, wrapWords } from '@ci-tools/text';
import type { Requirement } from '@ci-tools/tools';
import type { Draft } from './draft';

const WIDTH = 80;

/** The text of a first `ci-tools.yml`. */
export function configText({ listed, manifests, stated, unreadable, other }: Draft): string {
  const tools = listed.filter(({ requirement }) => requirement.kind === 'tool');
  const forBuilding = tools.filter(({ need }) => need === 'build');
  const forTests = tools.filter(({ need }) => need !== 'build');
  const libraries = listed.filter(({ requirement }) => requirement.kind === 'library');
  const files = manifests.length > 0 ? `[${['auto', ...manifests].map(scalar).join(', ')}]` : 'auto';
  const sections = [
    comment('What this project needs, for "ci-tools check" and the require-tools action.'),
    [...comment('The machines that may go on. Any other stops at once.'), '# supported: [linux, macos, windows]'],
    [
      ...comment('To build. "*" takes any version. A range goes in quotes: ">=2.30".'),
      ...(forBuilding.length > 0 ? mapping('tools', forBuilding) : ['# tools:', '#   NAME: "*"']),
    ],
    forTests.length > 0 && [...comment('To test and lint. These only warn.'), ...mapping('optional-tools', forTests)],
    libraries.length > 0 && mapping('libraries', libraries),
    other.length > 0 && comment(`For releases, docs and other work, and not checked: ${other.join(', ')}.`),
    [
      ...comment('Versions are read from the files that state them, such as .nvmrc and go.mod.'),
      ...stated.map(whereStated),
      `version-files: ${files}`,
    ],
    unreadable.length > 0 && [
      ...comment('Discovery reads these versions from the build files. To overrule it, list a tool as optional.'),
      ...unreadable.map(whereStated),
      'discover: true',
    ],
  ];
  return `${sections.flatMap((lines) => (lines ? lines.join('\n') : [])).join('\n\n')}\n`;
}

function comment(text: string): string[] {
  return wrapWords(printable(text), WIDTH - 2).map((line) => `# ${line}`);
}

function whereStated({ name, source }: Requirement): string {
  return printable(`#   ${name}: ${source?.file ?? ''}`);
}

function mapping(key: string, needs: readonly Discovered[]): string[] {
  return [`${key}:`, ...needs.map(entryOf)];
}

function entryOf({ requirement, need }: Discovered): string {
  const { name, source } = requirement;
  const names = requirement.kind === 'tool' ? requirement.names : [name];
  const fields = [
    ...(names.join() === name ? [] : [`names: [${names.map(scalar).join(', ')}]`]),
    ...(requirement.kind === 'library' && need !== 'build' ? ['optional: true'] : []),
  ];
  const value = fields.length > 0 ? `{ ${fields.join(', ')} }` : '"*"';
  return `  ${scalar(name)}: ${value}${source ? ` # ${printable(source.file)}` : ''}`;
}

function scalar(text: string): string {
  return /^[\w.][\w.+/-]*(?: [a-z]+)?$/.test(text) ? text : JSON.stringify(text);
}
