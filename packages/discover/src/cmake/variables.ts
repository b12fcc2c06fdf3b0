import type { Platform } from '@ci-tools/platform';
import type { Argument } from './syntax';

const LONGEST_VALUE = 4096;

const SYSTEMS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  linux: {
    CMAKE_SYSTEM_NAME: 'Linux',
    UNIX: '1',
    LINUX: '1',
    CMAKE_C_COMPILER_ID: 'GNU',
    CMAKE_CXX_COMPILER_ID: 'GNU',
  },
  macos: { CMAKE_SYSTEM_NAME: 'Darwin', UNIX: '1', APPLE: '1' },
  windows: { CMAKE_SYSTEM_NAME: 'Windows', WIN32: '1', MSVC: '1' },
  freebsd: { CMAKE_SYSTEM_NAME: 'FreeBSD', UNIX: '1', BSD: '1' },
};

/** The variables of a first configure, with the project at the top and the newest CMake. */
export class Variables {
  private scope = new Map<string, string>();
  private readonly cache: Map<string, string>;

  constructor({ os }: Platform, top: string) {
    this.cache = new Map(
      Object.entries({
        ...(SYSTEMS[os ?? ''] ?? { UNIX: '1' }),
        CMAKE_SOURCE_DIR: top,
        CMAKE_BINARY_DIR: `${top}/build`,
        CMAKE_VERSION: '99',
        CMAKE_SIZEOF_VOID_P: '8',
        PROJECT_IS_TOP_LEVEL: 'ON',
      }),
    );
  }

  get(name: string): string | undefined {
    return this.scope.get(name) ?? this.cache.get(name);
  }

  set(name: string, value: string): void {
    this.scope.set(name, value);
  }

  /** Sets it for every folder, unless it has been. */
  setDefault(name: string, value = 'OFF'): void {
    if (!this.cache.has(name)) this.cache.set(name, value);
  }

  /** What `work` sets is forgotten after it, as in a sub-folder. */
  scoped(work: () => void): void {
    const outer = this.scope;
    this.scope = new Map(outer);
    work();
    this.scope = outer;
  }

  /** Fills in `${…}`, and splits what is not quoted at its semicolons. */
  expand(args: readonly Argument[], valueOf = (name: string) => this.get(name)): Argument[] {
    return args.flatMap(({ text, quoted }) => {
      let value = text.replace(/\$ENV\{\w*\}/g, '');
      for (let depth = 0; depth < 3; depth++)
        value = value.replace(/\$\{([^${}]*)\}/g, (_, name: string) => valueOf(name) ?? '').slice(0, LONGEST_VALUE);
      return (quoted ? [value] : value.split(';').filter(Boolean)).map((each) => ({ text: each, quoted }));
    });
  }

  /** Does a command that only sets variables. */
  assign(command: string, [name = '', ...values]: readonly string[]): void {
    const [first = '', second = ''] = values;
    if (command === 'option') this.setDefault(name, values[1]);
    if (command === 'add_library') this.setDefault(`target ${name}`, 'ON');
    if (command === 'set' && values.includes('CACHE')) this.setDefault(name, first);
    else if (command === 'set') this.set(name, values.filter((value) => value !== 'PARENT_SCOPE').join(';'));
    if (command === 'list' && /^(?:APPEND|PREPEND|INSERT)$/.test(name))
      this.set(first, [this.get(first) ?? '', ...values.slice(1)].join(';'));
    if (command === 'string' && name === 'TOUPPER') this.set(second, first.toUpperCase());
    if (command === 'string' && name === 'TOLOWER') this.set(second, first.toLowerCase());
    // A test of the compiler or of the C library is taken to pass.
    if (/^check_\w+_(?:exists|files?|compiles|flag|cxx)$/.test(command))
      this.setDefault(values.findLast((value) => /^[A-Z_\d]+$/.test(value)) ?? '', 'ON');
  }
}
