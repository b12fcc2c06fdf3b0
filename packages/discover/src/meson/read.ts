import { posix } from 'node:path';
import type { Place } from '@ci-tools/text';
import type { Requirement } from '@ci-tools/tools';
import type { Home } from '../homes';
import { isNoNeed } from '../knowledge/roles';
import { toolNamed } from '../knowledge/tool-named';
import { needNamed, weaker, type Need } from '../need';
import type { Survey } from '../survey';
import { COMPILERS, MODULE_PROGRAMS, rangeOf, SEARCHES } from './searches';
import { Parser, type Block, type Call, type Expression, type Statement } from './syntax';
import { callMethod, isList, objectOf, operate, stringsOf, type Searched, type Value } from './values';

const MOST_STEPS = 200_000;

type Keywords = ReadonlyMap<string, Value>;

export function readMeson(survey: Survey, { folder, need }: Home): void {
  const place = { file: posix.join(folder, 'meson.build'), line: 1 };
  for (const tool of ['meson', 'ninja']) survey.declare(toolNamed(tool, place), need);
  const setup = new Setup(survey, folder, need);
  for (const name of ['meson_options.txt', 'meson.options', 'meson.build']) setup.read(posix.join(folder, name));
}

/** Follows `meson setup`, with default options, on a machine that has only what is required. */
class Setup {
  private readonly variables = new Map<string, Value>();
  private readonly options = new Map<string, Value>();
  /** What the enclosing conditions have found absent. */
  private causes: Searched[] = [];
  private isDone = false;
  private steps = 0;

  constructor(
    private readonly survey: Survey,
    private readonly top: string,
    private need: Need,
  ) {}

  read(name: string): void {
    const file = this.survey.repository.read(name);
    if (file) this.survey.once(`meson ${name}`, () => this.run(new Parser(file).block()));
    this.isDone = false;
  }

  private run(block: Block): void {
    const { causes } = this;
    for (const statement of block) {
      if (this.isDone || this.steps++ > MOST_STEPS) break;
      this.causes = [...causes];
      this.statement(statement);
    }
    this.causes = causes;
  }

  private statement(statement: Statement): void {
    if (statement.kind === 'assign') {
      this.variables.set(statement.name ?? '', this.evaluate(statement.value));
    } else if (statement.kind === 'foreach') {
      const items = this.evaluate(statement.items);
      for (const item of isList(items) ? items : []) {
        this.variables.set(statement.name, item);
        this.run(statement.body);
      }
    } else {
      const holds = this.evaluate(statement.condition);
      if (holds !== null) return this.run(holds ? statement.then : statement.otherwise);
      this.within('other', () => {
        this.causes = [];
        this.run([...statement.otherwise, ...statement.then]);
        this.isDone = false;
      });
    }
  }

  private within(most: Need, work: () => void): void {
    const { need } = this;
    this.need = weaker(need, most);
    work();
    this.need = need;
  }

  private evaluate(expression: Expression): Value {
    if (expression.kind === 'value') return expression.value;
    if (expression.kind === 'name') return this.variables.get(expression.name) ?? null;
    if (expression.kind === 'call') return this.call(expression);
    const [condition, yes, no] = expression.operands;
    if (expression.operator !== '?' || !condition || !yes || !no)
      return operate(
        expression.operator,
        expression.operands.map((operand) => this.evaluate(operand)),
      );
    const holds = this.evaluate(condition);
    return holds === null ? null : this.evaluate(holds ? yes : no);
  }

  private call({ name, on, place, ...call }: Call): Value {
    const target = on && this.evaluate(on);
    const args = call.args.map((arg) => this.evaluate(arg));
    const keywords = new Map([...call.keywords].map(([key, value]) => [key, this.evaluate(value)]));
    if (SEARCHES.has(name)) return this.search(name, stringsOf(args), keywords, place);
    return on ? this.method(target, name, args, place) : this.builtIn(name, args, keywords, place);
  }

  private method(on: Value, name: string, args: readonly Value[], place: Place): Value {
    const object = objectOf(on);
    const program = MODULE_PROGRAMS.get(name);
    if (program) this.declare(toolNamed(program, place));
    if (name === 'system') return this.survey.platform.os?.replace('macos', 'darwin') ?? null;
    if (name === 'is_subproject' || name === 'is_cross_build') return false;
    if (object?.kind !== 'searched') return callMethod(on, name, args);
    if (!object.found) this.causes.push(object);
    return name === 'found' ? object.found : null;
  }

  private builtIn(name: string, args: readonly Value[], keywords: Keywords, place: Place): Value {
    const [first = '', ...rest] = stringsOf(args);
    if (name === '[') return args;
    if (name === 'get_option') return this.options.get(first) ?? null;
    if (name === 'option') this.options.set(first, defaultOf(keywords));
    if (name === 'subdir_done') this.isDone = true;
    if (name === 'error' || (name === 'assert' && args[0] === false)) this.require(this.causes[0]);
    if (name === 'subdir')
      this.within(needNamed(first) ?? 'build', () =>
        this.read(posix.join(posix.dirname(place.file), first, 'meson.build')),
      );
    if (name === 'project') this.declare(toolNamed('meson', place, rangeOf(stringsOf(keywords.get('meson_version')))));
    if (name === 'project' || (name === 'add_languages' && isRequired(keywords))) {
      const languages = name === 'project' ? rest : [first, ...rest];
      for (const compiler of languages.flatMap((each) => COMPILERS.get(each) ?? []))
        this.declare(toolNamed(compiler, place));
    }
    return null;
  }

  private search(how: string, names: readonly string[], keywords: Keywords, place: Place): Searched {
    const { repository } = this.survey;
    const [name = ''] = names;
    const subproject = posix.join(this.top, 'subprojects', stringsOf(keywords.get('fallback'))[0] ?? name);
    const isOwn = [`${subproject}.wrap`, `${subproject}/meson.build`, posix.join(posix.dirname(place.file), name)].some(
      (path) => repository.has(path),
    );
    const requirement = isOwn ? null : SEARCHES.get(how)?.(names, place, rangeOf(stringsOf(keywords.get('version'))));
    const searched: Searched = { kind: 'searched', requirement: requirement ?? null, found: isOwn };
    if (isRequired(keywords)) this.require(searched);
    return searched;
  }

  private require(searched: Searched | undefined): void {
    if (!searched) return;
    searched.found = true;
    const { requirement } = searched;
    if (requirement) this.declare(requirement);
    if (requirement?.kind === 'library') this.declare(toolNamed('pkg-config', requirement.source));
  }

  private declare(requirement: Requirement): void {
    if (!isNoNeed(requirement.name, this.survey.platform.os)) this.survey.declare(requirement, this.need);
  }
}

function isRequired(keywords: Keywords): boolean {
  const required = keywords.has('required') ? keywords.get('required') : true;
  const feature = objectOf(required);
  return feature?.kind === 'feature' ? feature.state === 'enabled' : required === true;
}

function defaultOf(keywords: Keywords): Value {
  const value = keywords.get('value');
  switch (stringsOf(keywords.get('type'))[0] ?? '') {
    case 'feature':
      return { kind: 'feature', state: stringsOf(value)[0] ?? 'auto' };
    case 'boolean':
      return value !== false && value !== 'false';
    case 'combo':
      return value ?? stringsOf(keywords.get('choices'))[0] ?? null;
    case 'array':
      return value ?? keywords.get('choices') ?? [];
    default:
      return value ?? '';
  }
}
