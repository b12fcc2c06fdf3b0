import { has, isWindows, testIf } from '../support/conditions';
import { Sandbox } from '../support/sandbox';

const UNDEFINED = 'int total(void);\nint main(void) {\n  return total();\n}\n';
const TEMPLATE = '#include <algorithm>\nstruct P {};\nint main() {\n  P v[2];\n  std::sort(v, v + 2);\n}\n';
const CMAKE = 'cmake_minimum_required(VERSION 3.10)\nproject(shop NONE)\nfind_package(Shopkit REQUIRED)\n';

/** The program, its files, the command, the kind, and the reason with no folder before its file. */
const FAILURES = [
  [
    'gcc',
    { 'a.c': 'int f(void) {\n  return prise;\n}\n' },
    'gcc -fdiagnostics-color=always -c a.c',
    'compile',
    /^a\.c:2: .prise. undeclared/,
  ],
  ['clang', { 'a.c': '#include <shopkit.h>\n' }, 'clang -c a.c', 'dependency', /^a\.c:1: 'shopkit.h' file not found$/],
  ['g++', { 'a.cpp': TEMPLATE }, 'g++ -fsyntax-only a.cpp', 'compile', /^a\.cpp:5: .*(?:operator<|invalid operands)/],
  ['clang++', { 'a.cpp': TEMPLATE }, 'clang++ -fsyntax-only a.cpp', 'compile', /^a\.cpp:5: invalid operands/],
  ['cc', { 'a.c': UNDEFINED }, 'cc -g a.c', 'link', /undefined (?:reference to|symbol:) .total/],
  [
    'cc',
    { 'a.c': '#include <assert.h>\nint main(int n, char **v) {\n  assert(n == 9);\n}\n' },
    'cc a.c && ./a.out',
    'crash',
    /^a\.c:3: Assertion .*n == 9/,
  ],
  [
    'rustc',
    { 'a.rs': 'fn main() {\n    let _: i32 = "3";\n}\n' },
    'rustc --color always a.rs',
    'compile',
    /^a\.rs:2: E0308: mismatched types$/,
  ],
  [
    'javac',
    { 'A.java': 'class A {\n  int f() { return prise; }\n}\n' },
    'javac A.java',
    'compile',
    /^A\.java:2: cannot find symbol: variable prise$/,
  ],
  [
    'cmake',
    { 'CMakeLists.txt': CMAKE },
    'cmake -S . -B out',
    'dependency',
    /^CMakeLists\.txt:3: Could not find the package "Shopkit"$/,
  ],
  [
    'ninja',
    { 'build.ninja': 'rule r\n  command = true\nbuild a: r gone.c\n' },
    'ninja',
    'configure',
    /^'gone.c', needed by 'a', missing/,
  ],
  [
    'make',
    { Makefile: 'all: gone.h\n' },
    'make',
    'configure',
    /^there is no rule to make "gone.h", which "all" needs$/,
  ],
  ['make', { Makefile: 'all:\n  true\n' }, 'make', 'configure', /^Makefile:2: missing separator/],
  [
    'python3',
    { 'a.py': 'import json\ndef f():\n    json.loads("x")\nf()\n' },
    'python3 a.py',
    'crash',
    /^a\.py:3: json.decoder.JSONDecodeError/,
  ],
  [
    'node',
    { 'a.js': '\nrequire("shopkit");\n' },
    'node a.js',
    'dependency',
    /^a\.js:2: Error: Cannot find module 'shopkit'$/,
  ],
  [
    'node',
    { 'a.mjs': '\nnull.total;\n' },
    'node a.mjs',
    'crash',
    /^a\.mjs:2: TypeError: Cannot read properties of null/,
  ],
  ['ruby', { 'a.rb': 'require "json"\nJSON.parse("x")\n' }, 'ruby a.rb', 'crash', /^a\.rb:2: .*\(JSON::ParserError\)$/],
  ['perl', { 'a.pl': 'use Shop::Kit;\n' }, 'perl a.pl', 'dependency', /^a\.pl:1: Can't locate Shop\/Kit\.pm/],
  ['bash', { 'a.sh': 'set -e\nshopkit --all\n' }, 'bash a.sh', 'shell', /^a\.sh:2: shopkit: command not found$/],
  ['dash', { 'a.sh': 'echo ${a//b/c}\n' }, 'dash a.sh', 'shell', /^a\.sh:1: Bad substitution$/],
];

for (const [program, files, command, kind, reason] of FAILURES) {
  testIf(!isWindows && has(program))(`${command}: ${reason.source}`, async () => {
    const box = new Sandbox(files);
    const { stdout } = await box.sh(`(${command}) 2>&1 | ci-tools explain --json`);
    const document = JSON.parse(stdout);
    expect(document.reason?.replace(`${box.dir}/`, '')).toMatch(reason);
    expect(document.kind).toBe(kind);
  });
}
