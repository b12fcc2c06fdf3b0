/** What a macro's translation into shell can use. Arguments count from 0. */
export interface Call {
  /** An argument as one line of text. */
  text(index: number): string;
  /** An argument as commands, or `otherwise` if it is empty. */
  commands(index: number, otherwise?: string): string;
  readonly count: number;
  /** A command that succeeds if this is installed. */
  has(kind: 'program' | 'modules' | 'header' | 'link', name: string): string;
}

const FAIL = 'exit 1';

function branch(condition: string, yes: string, no: string): string {
  return `if ${condition}; then\n${yes}\nelse\n${no}\nfi`;
}

function anyOf(call: Call, kind: 'program' | 'link', names: string): string {
  return names
    .split(' ')
    .map((name) => call.has(kind, name))
    .join(' || ');
}

function cached(name: string, condition: string, yes: string, no: string): string {
  const variable = `ac_cv_${name.replace(/\W/g, '_')}`;
  return branch(condition, `${variable}=yes\n${yes}`, `${variable}=no\n${no}`);
}

const program = (call: Call) =>
  branch(
    anyOf(call, 'program', call.text(1)),
    `${call.text(0)}=found`,
    `${call.text(0)}="${call.text(2).replace(/["']/g, '')}"`,
  );

const headers = (call: Call) =>
  call
    .text(0)
    .replace(/["\\]/g, '')
    .split(/ +/)
    .map((name) => cached(`header_${name}`, call.has('header', name), call.commands(1), call.commands(2)))
    .join('\n');

/** A test of the compiler or of the C library is taken to pass. */
const passes = (call: Call) => call.commands(1);
const option = (call: Call) => call.commands(3);
const pairs = (call: Call, from: number) =>
  Array.from({ length: Math.floor((call.count - from) / 2) }, (_, index) => from + 2 * index);
const rest = (call: Call, from: number) => ((call.count - from) % 2 === 1 ? call.commands(call.count - 1) : ':');

/** The macros that decide whether `configure` goes on, as the shell that they stand for. Any other does nothing. */
export const MACROS: ReadonlyMap<string, (call: Call) => string> = new Map(
  Object.entries({
    AC_MSG_ERROR: () => FAIL,
    AC_MSG_FAILURE: () => FAIL,
    AC_ERROR: () => FAIL,
    AC_ARG_ENABLE: option,
    AC_ARG_WITH: option,
    AC_CACHE_CHECK: (call: Call) => call.commands(2),
    AC_CACHE_VAL: passes,
    m4_ifdef: passes,
    m4_version_prereq: passes,
    AC_COMPILE_IFELSE: passes,
    AC_LINK_IFELSE: passes,
    AC_RUN_IFELSE: passes,
    AC_CHECK_FUNC: passes,
    AC_CHECK_FUNCS: passes,
    AS_IF: (call: Call) =>
      pairs(call, 0).reduceRight(
        (no, at) => branch(`{\n${call.commands(at)}\n}`, call.commands(at + 1), no),
        rest(call, 0),
      ),
    AS_CASE: (call: Call) => {
      const items = pairs(call, 1).map((at) => `${call.text(at)})\n${call.commands(at + 1)}\n;;`);
      return `case ${call.text(0)} in\n${items.join('\n')}\n*)\n${rest(call, 1)}\n;;\nesac`;
    },
    PKG_CHECK_MODULES: (call: Call) =>
      branch(call.has('modules', call.text(1)), call.commands(2), call.commands(3, FAIL)),
    PKG_CHECK_EXISTS: (call: Call) => branch(call.has('modules', call.text(0)), call.commands(1), call.commands(2)),
    AC_CHECK_HEADER: headers,
    AC_CHECK_HEADERS: headers,
    AC_CHECK_LIB: (call: Call) =>
      cached(`lib_${call.text(0)}_${call.text(1)}`, call.has('link', call.text(0)), call.commands(2), call.commands(3)),
    AC_SEARCH_LIBS: (call: Call) =>
      cached(`search_${call.text(0)}`, anyOf(call, 'link', call.text(1)), call.commands(2), call.commands(3)),
    AC_CHECK_PROG: (call: Call) =>
      branch(call.has('program', call.text(1)), `${call.text(0)}=${call.text(2)}`, `${call.text(0)}=${call.text(3)}`),
    AC_CHECK_PROGS: program,
    AC_CHECK_TOOL: program,
    AC_PATH_PROG: program,
    AC_PATH_PROGS: program,
    AC_PATH_TOOL: program,
    AC_PROG_YACC: () => 'YACC=yacc',
    AC_PROG_LEX: (call: Call) => branch(call.has('program', 'flex'), 'LEX=flex', 'LEX=:'),
    AM_PATH_PYTHON: (call: Call) => branch(call.has('program', 'python'), call.commands(1), call.commands(2, FAIL)),
  }),
);

/** The tools that a macro's mere use asks for, and what finds a minimum version in its first argument. */
export const TOOLS: readonly { macro: RegExp; tool: string; version?: RegExp }[] = [
  { macro: /^AC_INIT$/, tool: 'autoconf' },
  { macro: /^AC_PREREQ$/, tool: 'autoconf', version: /^\d[\d.]*/ },
  { macro: /^AM_INIT_AUTOMAKE$/, tool: 'automake', version: /(?<=^|\s)1\.\d[\d.]*/ },
  { macro: /^(?:LT_INIT|A[CM]_PROG_LIBTOOL)$/, tool: 'libtoolize' },
  { macro: /^LT_PREREQ$/, tool: 'libtoolize', version: /^\d[\d.]*/ },
  { macro: /^AM_GNU_GETTEXT_(?:REQUIRE_)?VERSION$/, tool: 'autopoint' },
  { macro: /^(?:IT|AC)_PROG_INTLTOOL$/, tool: 'intltoolize' },
  { macro: /^AC_(?:PROG_CC(?:_C99|_STDC)?|CHECK_FUNCS|CHECK_SIZEOF)$/, tool: 'cc' },
  { macro: /^AC_PROG_CXX$/, tool: 'c++' },
  { macro: /^AC_PROG_(?:FC|F77)$/, tool: 'gfortran' },
  { macro: /^PKG_(?:PROG_PKG_CONFIG|CHECK_MODULES)$/, tool: 'pkg-config' },
  { macro: /^AC_(?:INIT|OUTPUT)$/, tool: 'make' },
];
