import { libraryByPkgConfig, type Requirement } from '@ci-tools/tools';
import type { Need } from './need';

interface Needed {
  readonly requirement: Requirement;
  readonly need: Need;
}

/** A compiler that only CI names is one of several that it tries, where the build takes any. */
const VARIANTS = /^(?:gcc|g\+\+|clang|clang\+\+|cc|c\+\+|lld|ld\.lld|mold|llvm-config)$/;

/** Leaves out what another need already covers. */
export function withoutRedundant<T extends Needed>(needs: readonly T[]): T[] {
  const forBuilding = needs.filter(({ need }) => need === 'build').map(({ requirement }) => requirement);
  const hasCompiler = forBuilding.some(({ name }) => VARIANTS.test(name));
  const libraries = new Set(forBuilding.map(libraryOf));
  return needs.flatMap((each) => {
    const library = libraryOf(each.requirement);
    if (each.need === 'build') return [each];
    if (library && libraries.has(library)) return [];
    return [hasCompiler && VARIANTS.test(each.requirement.name) ? { ...each, need: 'other' } : each];
  });
}

function libraryOf({ kind, name }: Requirement): string | undefined {
  return kind === 'library' ? libraryByPkgConfig(name)?.name : undefined;
}
