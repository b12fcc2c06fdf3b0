import { posix } from 'node:path';
import { tryRange } from '@ci-tools/tools';
import { manifestsIn } from '../homes';
import { FROM_DEPENDENCIES } from '../knowledge/ecosystems';
import { namesIn } from '../knowledge/names';
import { toolNamed } from '../knowledge/tool-named';
import { beside, declareVersions, implies, perProject, topOf, type Found } from './per-project';
import { isSwiftPackage } from './rivals';

/** These also stand beside a project of any kind, for its linters and its site. */
const MAKES_NO_PRODUCT = /\.slnx?$|^package\.json$|^Gemfile$/;

/** Widely used modules that are written in C, where the project itself asks for one. */
const NEEDS_CGO = /\/(?:mattn\/go-sqlite3|confluent-kafka-go|go-gl\/glfw|libgit2\/git2go)\S* v\S+$/m;

export const go = perProject(
  { name: 'Go', files: ['go.mod'], gives: 'The `go` line; a C compiler for well-known cgo modules' },
  (found) => {
    implies(found, 'go', ...(NEEDS_CGO.test(found.file.text) ? ['cc'] : []));
    return declareVersions(found);
  },
);

export const ruby = perProject(
  {
    name: 'Ruby',
    files: ['*.gemspec', 'Gemfile'],
    gives: '`required_ruby_version` and `ruby`; Bundler; a compiler for its own extensions',
  },
  (project) => {
    const { survey, folder, file } = project;
    // Beside another language's manifest, a lone Gemfile is for a site or for releases.
    const isAside =
      manifestsIn(survey.repository, folder).length > 1 && !beside(project, '*.gemspec', 'config.ru', 'Rakefile');
    const found = isAside ? { ...project, need: 'other' as const } : project;
    implies(found, 'ruby', ...(file.name.endsWith('Gemfile') ? ['bundle'] : []));
    if (/\.extensions *(?:=|<<)/.test(file.text)) implies(found, 'cc', 'make');
    for (const command of FROM_DEPENDENCIES.ruby) if (file.text.includes(command)) survey.provide(command);
    return declareVersions(found);
  },
);

export const php = perProject({ name: 'PHP', files: ['composer.json'], gives: '`require.php`; Composer' }, (found) => {
  implies(found, 'php', 'composer');
  for (const command of FROM_DEPENDENCIES.php) found.survey.provide(command);
  return declareVersions(found);
});

export const elixir = perProject(
  { name: 'Elixir', files: ['mix.exs'], gives: '`elixir:`; Mix and Erlang' },
  (found) => {
    implies(found, 'elixir', 'mix', 'erl');
    return declareVersions(found);
  },
);

export const terraform = perProject(
  { name: 'Terraform', files: ['*.tf'], gives: '`required_version`, met by Terraform or OpenTofu' },
  (found) => {
    const isAside =
      found.folder !== found.survey.repository.start && manifestsIn(found.survey.repository, '.').length > 0;
    const module = isAside ? { ...found, need: 'other' as const } : found;
    implies(module, 'terraform');
    return declareVersions(module);
  },
);

export const swift = perProject(
  { name: 'Swift', files: ['Package.swift'], gives: '`swift-tools-version`' },
  (found) => {
    const floor = /^\/\/ *swift-tools-version: *([\d.]*\d)/m.exec(found.file.text)?.[1];
    // A manifest for each older release lets that release build it too.
    const range = floor && !beside(found, 'Package@swift-*.swift') ? tryRange(`>=${floor}`) : null;
    const { survey, folder, file, need } = found;
    const isOwn = isSwiftPackage(survey.repository, folder) || !(beside(found, 'Makefile') ?? isSecondWay(found));
    survey.declare(toolNamed('swift', topOf(file), range), isOwn ? need : 'other');
  },
);

/** Libraries often offer a second way to build them, for those who use that system. */
function isSecondWay({ survey: { repository }, folder, file }: Found): boolean {
  const others = [folder, repository.start].flatMap((each) => manifestsIn(repository, each));
  return others.some((name) => name !== posix.basename(file.name) && !MAKES_NO_PRODUCT.test(name));
}

/** Files that say no more than which tools build the project. */
const PROJECT_FILES: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries({
    '*.sln': 'dotnet',
    '*.slnx': 'dotnet',
    '*.csproj': 'dotnet',
    '*.fsproj': 'dotnet',
    'deno.json': 'deno',
    'deno.jsonc': 'deno',
    'pubspec.yaml': 'dart',
    'build.zig': 'zig',
    'build.sbt': 'sbt java',
    'project.clj': 'lein java',
    'deps.edn': 'clojure java',
    'rebar.config': 'rebar3 erl',
    'gleam.toml': 'gleam',
    '*.cabal': 'ghc cabal',
    'dune-project': 'dune ocaml',
    'shard.yml': 'crystal shards',
    '*.nimble': 'nim nimble',
    'Makefile.PL': 'perl make',
    cpanfile: 'perl',
    'MODULE.bazel': 'bazel',
    WORKSPACE: 'bazel',
    SConstruct: 'scons',
  }).map(([file, tools]) => [file, namesIn(tools)]),
);

export const otherProjects = perProject(
  { name: 'Other projects', files: [...PROJECT_FILES.keys()], gives: 'The tools that build them' },
  (found) => {
    const { file } = found;
    const name = posix.basename(file.name);
    if (name.endsWith('.sln') && !/\.[cf]sproj"/.test(file.text)) return;
    const tools = PROJECT_FILES.get(name) ?? PROJECT_FILES.get(`*${posix.extname(name)}`) ?? [];
    const isFlutter = name === 'pubspec.yaml' && file.text.includes('sdk: flutter');
    implies(isSecondWay(found) ? { ...found, need: 'other' } : found, ...(isFlutter ? ['flutter'] : tools));
  },
);
