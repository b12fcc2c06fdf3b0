import type { Need } from '../need';
import { isNoNeed } from '../knowledge/roles';
import type { Survey } from '../survey';
import { isTrue } from './conditions';
import type { Search } from './packages';
import type { Variables } from './variables';

/** Every search fails, until it turns out that the project cannot do without what it looked for. */
export class Finder {
  /** The failed searches that the enclosing conditions have asked about. */
  causes: readonly Search[] = [];
  /** Those made so far, in order. */
  readonly searches: Search[] = [];
  private readonly byVariable = new Map<string, Search>();

  constructor(
    private readonly survey: Survey,
    private readonly variables: Variables,
  ) {}

  fail(search: Search): void {
    this.searches.push(search);
    for (const variable of search.variables) {
      this.variables.set(variable, 'NOTFOUND');
      this.byVariable.set(variable, search);
    }
  }

  succeed(search: Search): void {
    for (const variable of search.variables) this.variables.set(variable, 'ON');
  }

  /** A variable's value, for a condition. */
  ask(name: string): string | undefined {
    const search = this.byVariable.get(name);
    const value = this.variables.get(name);
    if (search && !isTrue(value) && !this.causes.includes(search)) this.causes = [...this.causes, search];
    return value;
  }

  require(search: Search | undefined, need: Need): void {
    if (!search) return;
    this.succeed(search);
    for (const requirement of search.requirements)
      if (requirement && !isNoNeed(requirement.name, this.survey.platform.os)) this.survey.declare(requirement, need);
  }
}
