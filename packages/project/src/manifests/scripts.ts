// Manifests that are programs. What they state in the usual way is read; what they compute is passed over.
import type { ToolRequirement } from '@ci-tools/tools';
import type { ProjectFile } from '../project';
import { fromElixir, fromList } from './grammars';
import { asFloor, HASH_COMMENTS, placeAt, SLASH_COMMENTS, stated, withoutComments, type Grammar } from './stated';

const GRADLE_JAVA = [
  /\b(?:JavaLanguageVersion\.of|jvmToolchain) ?\( ?["']?(\d+)/,
  /\boptions\.release(?: = |\.set\()(\d+)/,
  /\b(?:source|target)Compatibility(?: ?= ?| |\()(?:JavaVersion\.VERSION_|["'])?(\d+(?:[._]\d+)?)/,
];

export function readGradle(file: ProjectFile): ToolRequirement[] {
  const text = withoutComments(file, SLASH_COMMENTS);
  const match = GRADLE_JAVA.map((pattern) => pattern.exec(text)).find(Boolean);
  return match?.[1] ? [stated('java', match[1].replace(/^1[._]/, ''), asFloor, placeAt(file, match.index))] : [];
}

/** The requirement in the quoted strings of the first match's group. */
function quoted(
  command: string,
  file: ProjectFile,
  text: string,
  pattern: RegExp,
  grammar: Grammar,
): ToolRequirement[] {
  const match = pattern.exec(text);
  const strings = Array.from(match?.[1]?.matchAll(/(["'])(.*?)\1/g) ?? [], ([, , string = '']) => string);
  const isComputed = strings.length === 0 || strings.some((string) => /#\{|\$\{/.test(string));
  return match && !isComputed ? [stated(command, strings.join(', '), grammar, placeAt(file, match.index))] : [];
}

export function readGemfile(file: ProjectFile): ToolRequirement[] {
  const pattern = /^ruby[ (]+((?:["'][^"'\n]*["'](?:, *)?)+)(?![^\n]*\b(?:if|unless)\b)/m;
  return quoted('ruby', file, withoutComments(file, HASH_COMMENTS), pattern, fromList);
}

export function readGemspec(file: ProjectFile): ToolRequirement[] {
  const pattern =
    /\.required_ruby_version *= *(?:Gem::Requirement\.(?:new|create)[ (])?\[?((?:\s*["'][^"'\n]*["'](?:\.freeze)?,?)+)/;
  return quoted('ruby', file, withoutComments(file, HASH_COMMENTS), pattern, fromList);
}

export function readMix(file: ProjectFile): ToolRequirement[] {
  const text = withoutComments(file, HASH_COMMENTS);
  const attribute = /\belixir: +(@\w+)/.exec(text)?.[1];
  return quoted('elixir', file, text, new RegExp(`${attribute ?? '\\belixir:'} +("[^"\\n]*")`), fromElixir);
}

export function readTerraform(file: ProjectFile): ToolRequirement[] {
  const text = withoutComments({ ...file, text: withoutComments(file, HASH_COMMENTS) }, SLASH_COMMENTS);
  const found = quoted('terraform', file, text, /\brequired_version *= *("[^"\n]*")/, fromList);
  return found.map((requirement) => ({ ...requirement, names: ['terraform', 'tofu'] }));
}
