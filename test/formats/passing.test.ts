import { succeeds } from '../support/conditions';
import { testPassing } from './real-tool';

const PYTHON_NOISE = `import logging
def noise():
    try:
        open("/absent/a")
    except OSError:
        logging.exception("ERROR: Connection refused")
`;

testPassing('pytest', {
  when: succeeds('python3 -c "import pytest"'),
  recipe: 'python3 -m pytest -rA',
  files: {
    'test_cart.py': `${PYTHON_NOISE}import pytest
def test_logs():
    noise()
@pytest.mark.xfail
def test_later():
    assert 4 == 3
`,
  },
});

testPassing('unittest', {
  needs: ['python3'],
  recipe: 'python3 -m unittest -v',
  files: {
    'test_cart.py': `${PYTHON_NOISE}import unittest\nclass T(unittest.TestCase):\n    def test_logs(self): noise()\n`,
  },
});

testPassing('go test', {
  needs: ['go'],
  recipe: 'go test -v',
  files: {
    'go.mod': 'module shop\n',
    'a_test.go':
      'package shop\nimport "testing"\nfunc TestA(t *testing.T) { t.Log("error: no price"); t.Log("warning: old"); t.Log("open a: permission denied") }\n',
  },
});

testPassing('cargo test', {
  when: succeeds('cargo --version'),
  recipe: 'cargo test --offline --lib -- --nocapture',
  files: {
    'Cargo.toml': '[package]\nname = "shop"\nversion = "0.1.0"\nedition = "2021"\n',
    'src/lib.rs': '#[test]\n#[should_panic]\nfn refuses() { panic!("no price") }\n',
  },
});

testPassing('jest', {
  recipe: 'jest',
  files: {
    'package.json': '{}',
    'a.test.js': "test('logs', () => console.error(new Error('connect ECONNREFUSED')));\n",
    'b.test.js': "test.failing('later', () => expect(4).toBe(3));\n",
  },
});

for (const reporter of ['tap', 'spec']) {
  testPassing(`node --test with ${reporter}`, {
    recipe: `node --test --test-reporter=${reporter}`,
    files: {
      'a.test.js': `const test = require('node:test');
test('logs', () => console.error(new Error('no price')));
test('later', { todo: true }, () => { throw new Error('not written'); });`,
    },
  });
}

testPassing('mocha', {
  needs: ['mocha'],
  recipe: 'mocha',
  files: { 'test/a.js': "it('says No space left on device', () => console.error(new TypeError('no price')));\n" },
});

testPassing('prove', {
  needs: ['prove'],
  recipe: 'prove -v t',
  files: { 't/a.t': "use Test::More tests => 2;\nok(1);\nTODO: { local $TODO = 'not written'; is(4, 3, 'later'); }\n" },
});

testPassing('RSpec', {
  needs: ['rspec'],
  recipe: 'rspec',
  files: { 'spec/a_spec.rb': "RSpec.describe('Cart') { it('later') { pending; expect(4).to eq(3) } }\n" },
});

testPassing('ctest', {
  needs: ['cmake', 'ctest', 'cc'],
  recipe: 'cmake -B out && cd out && ctest -V',
  files: {
    'bad.c': 'int a = ;\n',
    'CMakeLists.txt': `cmake_minimum_required(VERSION 3.16)
project(shop NONE)
enable_testing()
add_test(refuses cc -c \${CMAKE_SOURCE_DIR}/bad.c)
set_tests_properties(refuses PROPERTIES WILL_FAIL TRUE)
`,
  },
});
