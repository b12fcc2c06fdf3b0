export interface Variable {
  readonly value: string;
  /** It is expanded each time that it is used. */
  readonly recursive: boolean;
  readonly origin: 'default' | 'file' | 'command line';
}

/** make's own. `CXX` is really g++, but any C++ compiler is meant. */
const DEFAULTS = {
  CC: 'cc',
  CXX: 'c++',
  AR: 'ar',
  MAKE: 'make',
  RM: 'rm -f',
  LEX: 'flex',
  YACC: 'bison',
  FC: 'gfortran',
};

/** The commands of make's own rules, which a Makefile may use in its. */
const COMMANDS = {
  'COMPILE.c': '$(CC) $(CFLAGS) $(CPPFLAGS) $(TARGET_ARCH) -c',
  'COMPILE.cc': '$(CXX) $(CXXFLAGS) $(CPPFLAGS) $(TARGET_ARCH) -c',
  'COMPILE.cpp': '$(COMPILE.cc)',
  'LINK.c': '$(CC) $(CFLAGS) $(CPPFLAGS) $(LDFLAGS) $(TARGET_ARCH)',
  'LINK.cc': '$(CXX) $(CXXFLAGS) $(CPPFLAGS) $(LDFLAGS) $(TARGET_ARCH)',
  'LINK.cpp': '$(LINK.cc)',
  'LINK.o': '$(CC) $(LDFLAGS) $(TARGET_ARCH)',
  OUTPUT_OPTION: '-o $@',
};

export class Variables {
  private readonly values = new Map<string, Variable>();

  constructor(ambient: ReadonlyMap<string, string>, given: ReadonlyMap<string, string>) {
    for (const [name, value] of [...Object.entries(DEFAULTS), ...ambient])
      this.values.set(name, { value, recursive: false, origin: 'default' });
    for (const [name, value] of Object.entries(COMMANDS))
      this.values.set(name, { value, recursive: true, origin: 'default' });
    for (const [name, value] of given) this.values.set(name, { value, recursive: false, origin: 'command line' });
  }

  get(name: string): Variable | undefined {
    return this.values.get(name);
  }

  set(name: string, value: string, recursive = false): void {
    if (this.get(name)?.origin !== 'command line') this.values.set(name, { value, recursive, origin: 'file' });
  }

  /** Does `work` with some variables bound, as `call`, `foreach` and a recipe do. */
  with<T>(bound: readonly (readonly [string, string])[], work: () => T): T {
    const outer = bound.map(([name]) => [name, this.get(name)] as const);
    for (const [name, value] of bound) this.values.set(name, { value, recursive: false, origin: 'file' });
    const result = work();
    for (const [name, variable] of outer.reverse()) {
      if (variable) this.values.set(name, variable);
      else this.values.delete(name);
    }
    return result;
  }
}
