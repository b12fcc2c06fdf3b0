import { succeeds } from '../support/conditions';
import { testFailing } from './real-tool';

const PYTHON = { 'cart.py': 'import os\ndef total() -> int:\n    return "3"\n' };

/** The command, its files and the reason. */
const LINTERS = [
  [
    'eslint --no-config-lookup --rule no-unused-vars:2 cart.js',
    { 'cart.js': '\nconst spare = 2;\n' },
    "cart.js:2: 'spare' is assigned a value but never used (no-unused-vars)",
  ],
  [
    'eslint --no-config-lookup --rule no-unused-vars:1 --max-warnings 0 cart.js',
    { 'cart.js': '\nconst spare = 2;\n' },
    /^cart\.js:2: 'spare' .* too many warnings/,
  ],
  [
    'prettier --check a.js b.js',
    { 'a.js': 'a  ()', 'b.js': 'b  ()' },
    'a.js: prettier would reformat it (and 1 more problem)',
  ],
  ['flake8 --select F .', PYTHON, "cart.py:1: F401 'os' imported but unused"],
  ['ruff check .', PYTHON, 'cart.py:1: F401 `os` imported but unused'],
  ['pylint --disable C cart.py', PYTHON, 'cart.py:1: W0611: Unused import os (unused-import)'],
  ['black --check .', PYTHON, 'cart.py: black would reformat it'],
  ['mypy cart.py', PYTHON, /^cart\.py:3: Incompatible return value type/],
  ['shellcheck a.sh', { 'a.sh': '#!/bin/sh\necho $1\n' }, /^a\.sh:2: SC2086: Double quote/],
  ['shellcheck -f gcc a.sh', { 'a.sh': '#!/bin/sh\necho $1\n' }, /^a\.sh:2: Double quote.*SC2086/],
  ['gofmt -d . | (! grep "")', { 'a.go': 'package a\n\nfunc  f() {}\n' }, 'a.go:3: gofmt would reformat it'],
  ['gofmt -l . | (! grep "")', { 'a.go': 'package a\n\nfunc  f() {}\n' }, 'a.go: gofmt would reformat it'],
  ['rustfmt --check a.rs', { 'a.rs': 'fn f() {}\nfn  g() {}\n' }, 'a.rs:2: rustfmt would reformat it'],
  ['clang-format --dry-run -Werror a.c', { 'a.c': 'int a;\nint  b;\n' }, 'a.c:2: code should be clang-formatted'],
  ['rubocop --only Lint a.rb', { 'a.rb': '\nspare = 2\n' }, /^a\.rb:2: Lint\/UselessAssignment/],
  ['yamllint .', { 'a.yml': '---\na:  1\n' }, 'a.yml:2: too many spaces after colon (colons)'],
  ['luacheck a.lua', { 'a.lua': '\nlocal spare = 2\n' }, /^a\.lua:2: unused variable '?spare/],
  ['phpcs --standard=PSR12 a.php', { 'a.php': '<?php\n\n$a =1;\n' }, /^a\.php:3: Expected at least 1 space/],
  ['grep -Hn TODO a.c && exit 1', { 'a.c': '\n/* TODO */\n' }, 'a.c:2: /* TODO */'],
  [
    'git init -q && git add a.txt && seq 3 > a.txt && git diff --exit-code',
    { 'a.txt': '1\n2\n' },
    'a.txt:3: git diff shows changes to it',
  ],
] as const;

const OWN = /^(?:eslint|prettier)$/;

for (const [recipe, files, reason] of LINTERS) {
  const [program] = recipe.split(' ');
  // rustup leaves a rustfmt on PATH whether or not it is installed.
  const when = program !== 'rustfmt' || succeeds('rustfmt --version');
  testFailing(recipe, { needs: OWN.test(program) ? [] : [program], when, recipe, files, kind: 'lint', reason });
}
