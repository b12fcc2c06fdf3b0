import { posix } from 'node:path';
import type { Place } from '@ci-tools/text';
import { tryRange } from '@ci-tools/tools';
import type { Home } from '../homes';
import { isNoNeed } from '../knowledge/roles';
import { toolNamed } from '../knowledge/tool-named';
import { needNamed, weaker, type Need } from '../need';
import { absolute, nameFrom } from '../shell/marks';
import type { Survey } from '../survey';
import { holds, isTrue } from './conditions';
import { COMPILERS, SEARCHES, type Search } from './packages';
import { expandArguments, initialVariables } from './scope';
import { parseCMake, type Statement } from './syntax';

const MOST_STEPS = 100_000;
const DEEPEST = 60;
/** A find module with one of these builds the package itself when it is absent. */
const FETCHES = /FetchContent|ExternalProject_Add|CPMAddPackage|add_subdirectory|third_party/i;

export function readCMake(survey: Survey, { folder, need }: Home): void {
  const place = { file: posix.join(folder, 'CMakeLists.txt'), line: 1 };
  survey.declare(toolNamed('cmake', place), need);
  // Visual Studio brings its own.
  if (survey.platform.os !== 'windows')
    survey.declare({ ...toolNamed('make', place), names: ['make', 'gmake', 'ninja'] }, need);
  new Configure(survey, folder, need).enter(folder);
}

/** Follows a first configure, with default options, on a machine that has only what is required. */
class Configure {
  private variables: Map<string, string>;
  private readonly cache = new Map<string, string>();
  private readonly functions = new Map<string, Statement>();
  /** For each variable that says "not found", the search that set it. */
  private readonly failed = new Map<string, Search>();
  /** The failed searches that the enclosing conditions have asked about. */
  private causes: Search[] = [];
  private isReturning = false;
  private steps = 0;
  private depth = 0;

  constructor(
    private readonly survey: Survey,
    private folder: string,
    private need: Need,
  ) {
    this.variables = initialVariables(survey.platform, absolute(folder));
  }

  enter(folder: string): void {
    const outer = { folder: this.folder, variables: this.variables, need: this.need };
    this.need = weaker(this.need, (folder !== this.folder && needNamed(posix.basename(folder))) || 'build');
    this.folder = folder;
    this.variables = new Map(this.variables).set('CMAKE_CURRENT_SOURCE_DIR', absolute(folder));
    this.include(posix.join(folder, 'CMakeLists.txt'));
    Object.assign(this, outer);
  }

  private include(name: string | null | undefined): void {
    const file = name ? this.survey.repository.read(name) : null;
    if (!file || this.steps > MOST_STEPS) return;
    this.steps += file.text.length / 100;
    const outer = this.get('CMAKE_CURRENT_LIST_DIR') ?? '';
    this.variables.set('CMAKE_CURRENT_LIST_DIR', absolute(posix.dirname(file.name)));
    this.run(parseCMake(file));
    this.variables.set('CMAKE_CURRENT_LIST_DIR', outer);
    this.isReturning = false;
  }

  private get(name: string): string | undefined {
    return this.variables.get(name) ?? this.cache.get(name);
  }

  private run(statements: readonly Statement[]): void {
    if (this.depth > DEEPEST) return;
    this.depth++;
    const { causes } = this;
    let isSettled = false;
    for (const statement of statements) {
      if (this.isReturning || this.steps++ > MOST_STEPS) break;
      const { name, body } = statement;
      if (!name.startsWith('else')) [this.causes, isSettled] = [[...causes], false];
      if (!/^(?:if|elseif|else)$/.test(name)) this.command(statement);
      else if (!isSettled && (name === 'else' || this.holds(statement))) {
        isSettled = true;
        this.run(body);
      }
    }
    this.causes = causes;
    this.depth--;
  }

  private holds({ args }: Pick<Statement, 'args'>): boolean {
    const variable = (name: string) => {
      const search = this.failed.get(name);
      if (search && !isTrue(this.get(name))) this.causes.push(search);
      return this.get(name);
    };
    const exists = (path: string) => {
      const name = nameFrom(this.folder, path);
      return name !== null && (this.survey.repository.has(name) || this.survey.repository.hasFolder(name));
    };
    return holds(expandArguments(args, variable), { variable, exists });
  }

  private command(statement: Statement): void {
    const { name, place, body } = statement;
    const args = expandArguments(statement.args, (variable) => this.get(variable)).map(({ text }) => text);
    const [first = '', ...rest] = args;
    const search = SEARCHES.get(name);
    const defined = this.functions.get(name);
    if (search) this.search(search(args, place), args);
    else if (defined) this.call(defined, args);
    else if (name === 'function' || name === 'macro') this.functions.set(first.toLowerCase(), statement);
    else if (name === 'foreach') this.loop(first, rest, body);
    else if (name === 'return') this.isReturning = true;
    else if (name === 'include')
      this.include(first.endsWith('.cmake') ? nameFrom(this.folder, first) : this.module(first));
    else if (name === 'add_subdirectory') this.subdirectory(first);
    else if (name === 'message' && /^(?:FATAL|SEND)_ERROR$/.test(first)) this.require(this.causes[0]);
    else if (name === 'project' || name === 'enable_language') this.languages(name, args, place);
    else if (name === 'cmake_minimum_required')
      this.survey.declare(
        toolNamed('cmake', place, tryRange(`>=${rest[0]?.replace(/\.\.\..*/, '') ?? ''}`)),
        this.need,
      );
    else this.assign(name, first, rest);
  }

  private assign(command: string, name: string, values: readonly string[]): void {
    const cached = values.indexOf('CACHE');
    const setDefault = (value = 'OFF') => this.cache.set(name, this.cache.get(name) ?? value);
    if (command === 'option') setDefault(values[1]);
    else if (command === 'cmake_dependent_option')
      setDefault(this.allHold(values.slice(2, -1)) ? values[1] : values.at(-1));
    else if (command === 'set' && cached >= 0) setDefault(values.slice(0, cached).join(';'));
    else if (command === 'set') this.variables.set(name, values.filter((value) => value !== 'PARENT_SCOPE').join(';'));
    else if (command === 'add_library') this.cache.set(`target ${name}`, 'ON');
    else if (command === 'list' && /^(?:APPEND|PREPEND|INSERT)$/.test(name))
      this.variables.set(values[0] ?? '', [this.get(values[0] ?? '') ?? '', ...values.slice(1)].join(';'));
  }

  private allHold(conditions: readonly string[]): boolean {
    const argsOf = (condition: string) => condition.split(' ').map((text) => ({ text, quoted: false }));
    return conditions.flatMap((list) => list.split(';')).every((condition) => this.holds({ args: argsOf(condition) }));
  }

  private call({ args: [, ...parameters], body, name }: Statement, args: readonly string[]): void {
    for (const [index, { text }] of parameters.entries()) this.variables.set(text, args[index] ?? '');
    this.variables.set('ARGN', args.slice(parameters.length).join(';')).set('ARGV', args.join(';'));
    this.run(body);
    if (name === 'function') this.isReturning = false;
  }

  private loop(variable: string, items: readonly string[], body: readonly Statement[]): void {
    const listed = items[1] === 'LISTS' ? items.slice(2).flatMap((list) => this.get(list)?.split(';') ?? []) : items;
    for (const item of listed.filter((each) => !/^(?:IN|ITEMS|RANGE|)$/.test(each)).slice(0, 30)) {
      this.variables.set(variable, item);
      this.run(body);
    }
  }

  private subdirectory(path: string): void {
    const folder = nameFrom(this.folder, path);
    if (folder !== null && folder !== this.folder) this.enter(folder);
  }

  private module(name: string): string | undefined {
    const folders = this.get('CMAKE_MODULE_PATH')?.split(';') ?? [];
    const names = folders.flatMap((folder) => nameFrom(this.folder, `${folder || '.'}/${name}.cmake`) ?? []);
    return names.find((each) => this.survey.repository.has(each));
  }

  private languages(command: string, args: readonly string[], place: Place): void {
    const named = args.slice(command === 'project' ? 1 : 0).filter((arg) => COMPILERS.has(arg) || arg === 'NONE');
    for (const language of named.length === 0 && command === 'project' ? ['C', 'CXX'] : named) {
      const compiler = COMPILERS.get(language);
      if (compiler) this.survey.declare(toolNamed(compiler, place), this.need);
    }
    if (command !== 'project') return;
    const [name = ''] = args;
    this.variables.set('PROJECT_NAME', name).set('PROJECT_SOURCE_DIR', absolute(this.folder));
    this.cache
      .set(`${name}_SOURCE_DIR`, absolute(this.folder))
      .set('CMAKE_PROJECT_NAME', this.get('CMAKE_PROJECT_NAME') ?? name);
  }

  private search(search: Search, args: readonly string[]): void {
    const own = this.module(`Find${args[0] ?? ''}`);
    const isFetched = own !== undefined && FETCHES.test(this.survey.repository.peek(own));
    for (const variable of search.variables) {
      this.variables.set(variable, isFetched ? 'ON' : 'NOTFOUND');
      this.failed.set(variable, search);
    }
    if (!args.includes('REQUIRED') || isFetched) return;
    this.require(search);
    if (own && !search.requirements[0]) this.require(this.firstSearchIn(own));
  }

  /** What the project's own find module looks for, where the catalog does not know the package. */
  private firstSearchIn(module: string): Search | undefined {
    const before = new Set(this.failed.values());
    this.survey.once(`cmake ${module}`, () => this.include(module));
    return [...this.failed.values()].find(
      (search) => !before.has(search) && search.requirements[0]?.kind === 'library',
    );
  }

  private require(search: Search | undefined): void {
    for (const variable of search?.variables ?? []) this.variables.set(variable, 'ON');
    for (const requirement of search?.requirements ?? []) {
      if (requirement && !isNoNeed(requirement.name, this.survey.platform.os))
        this.survey.declare(requirement, this.need);
    }
  }
}
