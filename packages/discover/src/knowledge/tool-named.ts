import type { Place } from '@ci-tools/text';
import { toolRequirement, type Range, type ToolRequirement } from '@ci-tools/tools';
import { pairsIn } from './names';

/** A command that comes with another tool, or is another name for it, is asked for as that tool. */
const COMES_WITH = pairsIn(`python3=python pip=python pip3=python nodejs=node npx=node gem=ruby rake=ruby erb=ruby
  bundler=bundle uvx=uv bunx=bun pnpx=pnpm ctest=cmake cpack=cmake autoreconf=autoconf autoheader=autoconf aclocal=automake
  libtool=libtoolize pkgconf=pkg-config gmake=make ninja-build=ninja bazelisk=bazel cargo-fmt=rustfmt rustdoc=rustc
  clippy-driver=cargo-clippy jar=javac javadoc=javac erlc=erl escript=erl iex=elixir Rscript=R prove=perl pod2man=perl
  genhtml=lcov xgettext=msgfmt msgmerge=msgfmt gettext=msgfmt ansible-playbook=ansible ansible-galaxy=ansible swiftc=swift`);

/** Any one of these will do. */
const ALTERNATIVES: ReadonlyMap<string, readonly string[]> = new Map([
  ['python', ['python3', 'python']],
  ['cc', ['cc', 'gcc', 'clang', 'cl']],
  ['c++', ['c++', 'g++', 'clang++', 'cl']],
  ['make', ['make', 'gmake', 'mingw32-make']],
  ['pkg-config', ['pkg-config', 'pkgconf']],
  ['libtoolize', ['libtoolize', 'glibtoolize']],
  ['yacc', ['bison', 'yacc', 'byacc']],
  ['docker compose', ['docker compose', 'docker-compose']],
  ['terraform', ['terraform', 'tofu']],
  ['bazel', ['bazel', 'bazelisk']],
]);

export function canonicalName(command: string): string {
  return command === 'docker-compose' ? 'docker compose' : (COMES_WITH.get(command) ?? command);
}

/** The requirement for a command, under the one name by which every source asks for it. */
export function toolNamed(command: string, source: Place | null, range: Range | null = null): ToolRequirement {
  const name = canonicalName(command);
  return toolRequirement(name, { names: ALTERNATIVES.get(name) ?? [name], source, range });
}

/** The requirement for any one of several commands, named after the plainest. */
export function anyToolOf(
  commands: readonly string[],
  source: Place | null,
  range: Range | null = null,
): ToolRequirement | null {
  const [shortest] = commands.toSorted((a, b) => a.length - b.length);
  const tool = shortest === undefined ? null : toolNamed(shortest, source, range);
  return tool && { ...tool, names: [...new Set([...tool.names, ...commands])] };
}
