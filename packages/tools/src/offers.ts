import { MANAGERS, type ManagerName } from '@ci-tools/platform';
import { findProgram, withVariables, type Machine } from '@ci-tools/process';
import { catalogEntry } from './catalog/lookup';
import { isPackageName, packagesFor } from './install-command';
import type { Requirement } from './requirement';
import { acceptsAnything, intersects, tryRange } from './version/range';

/** What the package manager would install for a requirement. */
export interface Offer {
  readonly package: string;
  /** As precise as the package says: a package that only points to another has `1.19`. */
  readonly version: string;
  readonly meetsRange: boolean;
}

const LONGEST_MS = 10_000;

/** What is numbered apart from the package that holds it, so that the package's version says nothing of it. */
const NUMBERED_APART = new Set([
  ...['cargo-clippy', 'cargo-fmt', 'clippy-driver', 'rustfmt', 'dot', 'erl', 'erlc', 'gem'],
  ...['awk', 'nawk', 'yacc', 'mysql', 'mysqldump', 'which', 'xxd', 'nc', 'freetype2'],
]);

/**
 * The offer for each requirement that has a range, where the manager can tell it from its index on disk. It is asked
 * once for all of them, which can take a second.
 */
export async function offersFor(
  machine: Machine,
  manager: ManagerName | null,
  wanted: readonly Requirement[],
): Promise<Map<Requirement, Offer>> {
  const asked = wanted.flatMap((requirement) => {
    const { name, range } = requirement;
    const [main] = packagesFor(requirement, manager);
    return main && range && !acceptsAnything(range) && !NUMBERED_APART.has(name) ? [{ requirement, range, main }] : [];
  });
  const versions = await packageVersions(machine, manager, [...new Set(asked.map(({ main }) => main))]);
  const offers = new Map<Requirement, Offer>();
  for (const { requirement, range, main } of asked) {
    const version = upstreamVersion(main, versions.get(main) ?? '');
    const series = version === null ? null : tryRange(version);
    if (!series) continue;
    const meetsRange = intersects(series, range, catalogEntry(requirement.name)?.scheme);
    offers.set(requirement, { package: main, version: series.text, meetsRange });
  }
  return offers;
}

async function packageVersions(
  machine: Machine,
  name: ManagerName | null,
  packages: readonly string[],
): Promise<Map<string, string>> {
  if (!name || packages.length === 0) return new Map();
  const { offers, program: own, install } = MANAGERS[name];
  const program = offers && findProgram(machine, offers.program ?? own);
  // With no index, apt takes the installed version for the only one there is.
  if (!offers || !program || lacksIndex(machine, install?.index)) return new Map();
  const command = { program, args: [...offers.args, ...packages.filter(isPackageName)] };
  const { stdout } = await withVariables(machine, { LC_ALL: 'C' }).capture(command, { timeoutMs: LONGEST_MS });
  const found = Array.from(stdout.matchAll(offers.pattern), ({ groups }) => groups ?? {});
  // The first repository that has a package wins.
  return new Map(found.reverse().map(({ name = '', version = '' }) => [name, version]));
}

/** Whether a manager that keeps an index on disk has yet to fetch it. */
export function lacksIndex(machine: Machine, index?: { readonly folder: string; readonly file: RegExp }): boolean {
  return index !== undefined && !machine.files.list(index.folder)?.some((file) => index.file.test(file));
}

/** The numbers of the program in a package's version: `2:1.19~1` has 1.19, and `1.3+really1.2-4` has 1.2. */
function upstreamVersion(name: string, packaged: string): string | null {
  const numbers = /^\d+(?:\.\d+){0,2}/.exec(packaged.replace(/^\d+:|^.*really\.?/g, ''))?.[0] ?? null;
  // Until 1.70, Debian numbered cargo as its crate: 0.66 calls itself 1.65.
  const crate = name === 'cargo' ? /^0\.(\d+)/.exec(numbers ?? '')?.[1] : undefined;
  return crate ? `1.${Number(crate) - 1}` : numbers;
}
