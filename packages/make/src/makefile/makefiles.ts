import { pathsOf, type Machine } from '@ci-tools/process';
import { decodeText } from '@ci-tools/text';
import { parseMakefile, type Makefile } from './parse';

const DEFAULT_NAMES = ['GNUmakefile', 'makefile', 'Makefile', 'BSDmakefile'];
const LARGEST_FILE = 8_388_608;
const MOST_INCLUDES = 100;

/** Reads Makefiles and source files, each once. */
export class Makefiles {
  private readonly parsed = new Map<string, Makefile | null>();
  private readonly texts = new Map<string, string[] | null>();

  constructor(private readonly machine: Machine) {}

  linesOf(path: string): readonly string[] | null {
    if (!this.texts.has(path)) {
      const bytes = this.machine.files.read(path, LARGEST_FILE);
      this.texts.set(path, bytes && decodeText(bytes).split('\n'));
    }
    return this.texts.get(path) ?? null;
  }

  at(path: string): Makefile | null {
    if (!this.parsed.has(path)) {
      const lines = this.linesOf(path);
      this.parsed.set(path, lines && parseMakefile(lines.join('\n')));
    }
    return this.parsed.get(path) ?? null;
  }

  /** The Makefiles that make reads in `folder`: those named, or else the default one, and what they plainly include. */
  in(folder: string, named: readonly string[] = []): { path: string; makefile: Makefile }[] {
    const paths = pathsOf(this.machine);
    // By the listing, so that a file system that ignores case gives the name as it is spelled.
    const present = this.machine.files.list(folder) ?? [];
    const first = named.length > 0 ? named : DEFAULT_NAMES.filter((name) => present.includes(name)).slice(0, 1);
    const queue = new Set(first.map((name) => paths.resolve(folder, name)));
    const found = [];
    for (const path of queue) {
      const makefile = this.at(path);
      if (!makefile) continue;
      found.push({ path, makefile });
      for (const name of makefile.includes.flatMap((pattern) => this.expand(folder, pattern, makefile))) {
        if (queue.size < MOST_INCLUDES) queue.add(name);
      }
    }
    return found;
  }

  private expand(folder: string, pattern: string, { variables }: Makefile): string[] {
    const paths = pathsOf(this.machine);
    const plain = pattern.replace(/\$[({](\w+)[)}]/g, (whole, name: string) =>
      name === 'CURDIR' ? '.' : (variables.get(name) ?? whole),
    );
    const path = paths.resolve(folder, plain.replace(/\)$/, ''));
    const [start = '', end] = paths.basename(path).split('*');
    if (end === undefined) return [path];
    const names = this.machine.files.list(paths.dirname(path)) ?? [];
    return names
      .filter((name) => name.startsWith(start) && name.endsWith(end))
      .map((name) => paths.join(paths.dirname(path), name));
  }
}
