import type { Need } from '../need';
import type { Repository } from '../repository';

/** The ways to build a C project, the most preferred first, and how a workflow that uses each gives itself away. */
const SYSTEMS: readonly { readonly file: string; readonly call: RegExp }[] = [
  { file: 'meson.build', call: /\bmeson +(?:setup|-|_?build)/g },
  { file: 'CMakeLists.txt', call: /\bcmake +(?:-[A-Z]|\.|--preset|["$])|cmake-action|run-cmake/g },
  { file: 'configure.ac', call: /\/configure\b/g },
];

/** Of several build systems, one will do. The one that CI calls most is for building, and the others at most for tests. */
export function needAmongRivals(repository: Repository, folder: string, file: string): Need {
  const rivals = SYSTEMS.filter((system) => repository.list(folder).includes(system.file));
  if (rivals.length < 2) return 'build';
  const workflows = repository
    .matching('.', '.github/workflows/*')
    .map((name) => repository.peek(name))
    .join('\n');
  const counted = rivals.map((system) => ({ ...system, calls: workflows.match(system.call)?.length ?? 0 }));
  const [first, ...others] = counted.toSorted((a, b) => b.calls - a.calls);
  if (first?.file === file) return 'build';
  return others.some((system) => system.file === file && system.calls > 0) ? 'test' : 'other';
}
