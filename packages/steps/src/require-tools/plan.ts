import type { Platform } from '@ci-tools/platform';
import { prependPath, type Machine } from '@ci-tools/process';
import {
  loadConfig,
  parseLibraries,
  parseVariableNames,
  readVersionFiles,
  type Config,
  type Project,
} from '@ci-tools/project';
import { textAt } from '@ci-tools/text';
import { parseTools, type Requirement, type ToolRequirement } from '@ci-tools/tools';
import type { Given, Values } from '../inputs';
import type { checkInputs } from './inputs';
import { installedFolders } from './install/site';
import { withoutUnknowns } from './unknowns';

export type CheckValues = Values<typeof checkInputs>;

/** What to check, and where. */
export interface Plan {
  readonly requirements: readonly Requirement[];
  /** With the tools that were downloaded before on its PATH. */
  readonly machine: Machine;
  readonly cached: readonly string[];
  readonly project: Project;
  readonly config: Config | null;
  /** Whether an input or the config asks for discovery. */
  readonly discovers: boolean;
}

export const LISTS = ['tools', 'optional-tools', 'libraries', 'required-env', 'version-files'] as const;

export function namesAnything(values: CheckValues): boolean {
  return LISTS.some((name) => values[name].length > 0);
}

/** Whatever the inputs name; or else the config; or else the version files that `lastResort` names. */
export async function planCheck(
  values: CheckValues,
  project: Project,
  platform: Platform,
  lastResort = [textAt('auto', '')],
): Promise<Plan> {
  const read = (sources: readonly Given[], kind: 'tool' | 'library' | 'env', parse: (source: Given) => Requirement[]) =>
    sources.flatMap((source) => withoutUnknowns(source, kind, parse));
  const named = [
    ...read(values.tools, 'tool', parseTools),
    ...read(values['optional-tools'], 'tool', parseTools).map((tool) => ({ ...tool, optional: true })),
    ...read(values.libraries, 'library', parseLibraries),
    ...read(values['required-env'], 'env', parseVariableNames),
    ...(await readVersionFiles(project, values['version-files'], project.machine.cwd)),
  ];

  const config = await loadConfig(project, values.config, platform);
  const applied = values.config || !namesAnything(values) ? config : null;
  const configured = applied ? await requirementsOf(project, applied, platform) : [];
  const listed = namesAnything(values) || configured.some(({ kind }) => kind !== 'platform');
  const found = listed ? [] : await readVersionFiles(project, lastResort, project.machine.cwd);

  const requirements = withDefinitions([...named, ...configured, ...found], config);
  const cached = installedFolders(project, platform, config, requirements);
  const discovers = values.discover ?? applied?.discover ?? false;
  return { requirements, machine: prependPath(project.machine, cached), cached, project, config, discovers };
}

export function platformRequirement(
  platform: Platform,
  { selectors, place }: NonNullable<Config['supported']>,
): Requirement {
  return {
    kind: 'platform',
    name: platform.id ?? 'platform',
    supported: selectors,
    range: null,
    optional: false,
    source: place,
  };
}

async function requirementsOf(project: Project, config: Config, platform: Platform): Promise<Requirement[]> {
  return [
    ...(config.supported ? [platformRequirement(platform, config.supported)] : []),
    ...config.requirements,
    ...(await readVersionFiles(project, config.versionFiles, config.folder)),
  ];
}

/** The config says how to probe and install a tool, wherever it is asked for. The range stays the asker's. */
export function withDefinitions(requirements: readonly Requirement[], config: Config | null): Requirement[] {
  const definitions = new Map((config?.requirements ?? []).map((each) => [`${each.kind} ${each.name}`, each]));
  return requirements.map((each) => withDefinition(each, definitions.get(`${each.kind} ${each.name}`)));
}

function withDefinition(requirement: Requirement, definition: Requirement | undefined): Requirement {
  if (!definition) return requirement;
  const common = { hint: definition.hint ?? requirement.hint, packages: requirement.packages ?? definition.packages };
  if (requirement.kind !== 'tool' || definition.kind !== 'tool') return { ...requirement, ...common };
  const names: ToolRequirement['names'] = requirement.names.length > 1 ? requirement.names : definition.names;
  return {
    ...requirement,
    ...common,
    names,
    probe: requirement.probe ?? definition.probe,
    download: requirement.download ?? definition.download,
    release: requirement.release ?? definition.release,
  };
}
