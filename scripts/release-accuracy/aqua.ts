// Reads a checkout of aquaproj/aqua-registry, whose maintainers record which file of a release is for which platform.
import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import type { Target } from '../../packages/install/src/targets';

interface Settings {
  readonly type?: string;
  readonly asset?: string;
  readonly format?: string;
  readonly files?: readonly { readonly name: string }[];
  readonly replacements?: Readonly<Partial<Record<string, string>>>;
}

interface Override extends Settings {
  readonly goos?: string;
  readonly goarch?: string;
  readonly envs?: readonly string[];
  readonly variants?: readonly { readonly value: string }[];
}

interface Definition extends Settings {
  readonly name?: string;
  readonly repo_owner?: string;
  readonly repo_name?: string;
  readonly version_prefix?: string;
  readonly version_constraint?: string;
  readonly version_overrides?: readonly Definition[];
  readonly supported_envs?: readonly string[];
  readonly rosetta2?: boolean;
  readonly windows_arm_emulation?: boolean;
  readonly complete_windows_ext?: boolean;
  readonly append_ext?: boolean;
  readonly overrides?: readonly Override[];
  readonly format_overrides?: readonly Override[];
}

export interface AquaPackage {
  readonly repository: string;
  readonly commands: readonly string[];
  readonly tag: string;
  /** The file of its newest release, for each platform that aqua supports it on. Empty if they are not on GitHub. */
  readonly assets: ReadonlyMap<Target, string>;
}

const TARGETS = (['linux', 'macos', 'windows'] as const).flatMap((os) =>
  (['x64', 'arm64'] as const).map((arch): Target => ({ os, arch, musl: false })),
);
const PACKED = /\.(?:zip|gz|tgz|xz|txz|bz2|tbz2?|zst|tar|dmg|pkg|7z|rar)$/;

export function readRegistry(checkout: string): AquaPackage[] {
  const root = path.join(checkout, 'pkgs');
  const files = fs.readdirSync(root, { recursive: true, encoding: 'utf8' }).sort();
  return files
    .filter((file) => path.basename(file) === 'registry.yaml')
    .flatMap((file) => readPackage(path.join(root, path.dirname(file))) ?? []);
}

function readPackage(folder: string): AquaPackage | null {
  const base = firstIn(path.join(folder, 'registry.yaml')) as Definition | undefined;
  const tested = firstIn(path.join(folder, 'pkg.yaml')) as { name: string } | undefined;
  if (!base?.repo_owner || !base.repo_name) return null;
  const newest = base.version_constraint === 'false' ? base.version_overrides?.at(-1) : undefined;
  const definition = { ...base, ...newest };
  const tag = /@(.+)/.exec(tested?.name ?? '')?.[1] ?? '';
  const named = (definition.name ?? base.repo_name).split('/').slice(-1);
  const assets = TARGETS.flatMap((target) => {
    const asset = tag && assetFor(definition, tag, target);
    return asset ? [[target, asset] as const] : [];
  });
  return {
    repository: `${base.repo_owner}/${base.repo_name}`,
    commands: definition.files?.map(({ name }) => name.replace('docker-cli-plugin-', '')) ?? named,
    tag,
    assets: new Map(assets),
  };
}

function firstIn(file: string): unknown {
  const text = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '';
  return (parse(text, { uniqueKeys: false }) as { packages?: unknown[] } | null)?.packages?.[0];
}

function assetFor(definition: Definition, tag: string, target: Target): string | null {
  const goos = target.os === 'macos' ? 'darwin' : target.os;
  const goarch = target.arch === 'x64' ? 'amd64' : target.arch;
  const holds = (envs: readonly string[] | undefined) =>
    envs?.some((env) => ['all', goos, goarch, `${goos}/${goarch}`].includes(env)) ?? true;
  const applies = (each: Override) =>
    (each.goos ?? goos) === goos &&
    (each.goarch ?? goarch) === goarch &&
    holds(each.envs) &&
    !each.variants?.some(({ value }) => value === 'musl');
  const override = definition.overrides?.find(applies);
  const { type, asset, format = '' } = { ...definition, ...definition.format_overrides?.find(applies), ...override };
  if (type !== 'github_release' || !asset || !holds(definition.supported_envs)) return null;

  const replacements = { ...definition.replacements, ...override?.replacements };
  const emulated = goos === 'darwin' ? definition.rosetta2 : goos === 'windows' && definition.windows_arm_emulation;
  const arch = emulated ? 'amd64' : goarch;
  const name = render(asset, {
    Version: tag,
    SemVer: tag.replace(definition.version_prefix ?? '', ''),
    OS: replacements[goos] ?? goos,
    Arch: replacements[arch] ?? arch,
    GOOS: goos,
    GOARCH: goarch,
    Format: format,
  });
  return name && withEnding(name, format, goos === 'windows' && definition.complete_windows_ext !== false, definition);
}

function withEnding(name: string, format: string, needsExe: boolean, definition: Definition): string {
  if (PACKED.test(name)) return name;
  if (format !== '' && format !== 'raw') return definition.append_ext === false ? name : `${name}.${format}`;
  return needsExe && !/\.(?:exe|jar|sh|bat|cmd|ps1|phar|py)$/.test(name) ? `${name}.exe` : name;
}

/** Null for a template that uses more of Go's language than a variable and one of these functions. */
function render(template: string, variables: Readonly<Partial<Record<string, string>>>): string | null {
  const text = template
    .trim()
    .replace(/\{\{\s*(trimV |title )?\.(\w+)\s*\}\}/g, (whole, call?: string, name?: string) => {
      const value = variables[name ?? ''] ?? whole;
      if (call === 'trimV ') return value.replace(/^v/, '');
      return call ? value.charAt(0).toUpperCase() + value.slice(1) : value;
    });
  return text.includes('{{') ? null : text;
}
