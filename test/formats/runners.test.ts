import { succeeds } from '../support/conditions';
import { hasHeader, testFailing } from './real-tool';

const runner = (name, build) => testFailing(name, { kind: 'test', ...build });

runner('pytest', {
  when: succeeds('python3 -c "import pytest"'),
  recipe: 'python3 -m pytest -q',
  files: {
    'cart.py': 'import json\ndef load(text):\n    return json.loads(text)\n',
    'test_cart.py':
      'import cart, pytest\n@pytest.mark.parametrize("text", "{[")\ndef test_load(text):\n    cart.load(text)\n',
  },
  reason: /^cart\.py:3: test_load\[\{\]: json\.decoder\.JSONDecodeError: .* \(and 1 more test\)$/,
});

runner('unittest', {
  needs: ['python3'],
  recipe: 'python3 -m unittest',
  files: {
    'test_cart.py':
      'import unittest\nclass T(unittest.TestCase):\n  def test_adds(self):\n    self.assertEqual(4, 3)\n',
  },
  reason: 'test_cart.py:4: test_adds: AssertionError: 4 != 3',
});

for (const flags of ['', '-v', '-json']) {
  runner(`go test ${flags}`, {
    needs: ['go'],
    recipe: `go test ${flags} ./...`,
    files: {
      'go.mod': 'module shop\n',
      'cart/cart_test.go':
        'package cart\nimport "testing"\nfunc TestCart(t *testing.T) { t.Run("adds", func(t *testing.T) {\nt.Log("start")\nt.Error("got 4, want 3") }) }\n',
    },
    reason: 'cart/cart_test.go:5: TestCart/adds: got 4, want 3',
  });
}

runner('cargo test', {
  when: succeeds('cargo --version'),
  recipe: 'cargo test --offline --lib',
  files: {
    'Cargo.toml': '[package]\nname = "shop"\nversion = "0.1.0"\n',
    'src/lib.rs': '#[test]\nfn adds() {\n    assert_eq!(4, 3);\n}\n',
  },
  reason: /^src\/lib\.rs:3: adds: assertion.*left: `?4.* right: `?3`?$/,
});

runner('jest', {
  recipe: 'jest',
  files: { 'package.json': '{}', 'cart.test.js': "test('adds', () => {\n  expect(4).toBe(3);\n});\n" },
  reason: 'cart.test.js:2: adds: expect(received).toBe(expected); Expected: 3; Received: 4',
});

runner('vitest', {
  needs: ['vitest'],
  recipe: 'vitest run --globals',
  files: { 'cart.test.js': "test('adds', () => {\n  expect(4).toBe(3);\n});\n" },
  reason: 'cart.test.js:2: adds: AssertionError: expected 4 to be 3',
});

runner('mocha', {
  needs: ['mocha'],
  recipe: 'mocha',
  files: { 'test/cart.js': "it('adds', () => {\n  require('assert').equal(4, 3);\n});\n" },
  reason: 'test/cart.js:2: adds: AssertionError: 4 == 3',
});

for (const reporter of ['tap', 'spec']) {
  runner(`node --test with ${reporter}`, {
    recipe: `node --test --test-reporter=${reporter}`,
    files: { 'cart.test.js': "require('node:test')('adds', () => {\n  require('assert').equal(4, 3);\n});\n" },
    reason: /^cart\.test\.js:2: adds: (AssertionError: )?4 == 3$/,
  });
}

for (const command of ['prove t', 'prove -v t', 'perl t/cart.t']) {
  runner(command, {
    needs: ['prove'],
    recipe: command,
    files: { 't/cart.t': "use Test::More tests => 1;\nis(4, 3, 'adds');\n" },
    reason: "t/cart.t:2: adds: got: '4'; expected: '3'",
  });
}

runner('bats', {
  needs: ['bats'],
  recipe: 'bats .',
  files: { 'cart.bats': '@test "adds" {\n  [ 4 -eq 3 ]\n}\n' },
  reason: "cart.bats:2: adds: `[ 4 -eq 3 ]' failed",
});

runner('ctest', {
  needs: ['cmake', 'ctest'],
  recipe: 'cmake -B out && cd out && ctest --output-on-failure',
  files: {
    'CMakeLists.txt':
      'cmake_minimum_required(VERSION 3.16)\nproject(shop NONE)\nenable_testing()\nadd_test(adds sh -c "echo got 4; exit 1")\n',
  },
  reason: 'adds: got 4',
});

runner('meson', {
  needs: ['meson', 'ninja', 'cc'],
  recipe: 'meson setup out && meson test -C out --print-errorlogs',
  files: {
    'meson.build': "project('shop', 'c')\ntest('adds', executable('t', 't.c'))\n",
    't.c': '#include <assert.h>\nint main(void) { assert(4 == 3); }\n',
  },
  reason: /^t\.c:2: adds: Assertion.*4 == 3/,
});

runner('automake', {
  needs: ['autoreconf', 'automake'],
  recipe: 'cd shop && autoreconf -i && ./configure && $(MAKE) check VERBOSE=1',
  files: {
    'shop/configure.ac': 'AC_INIT([shop],[1])\nAM_INIT_AUTOMAKE([foreign])\nAC_CONFIG_FILES([Makefile])\nAC_OUTPUT\n',
    'shop/Makefile.am': 'TESTS = total.sh\n',
    'shop/total.sh': '#!/bin/sh\necho "got 4, want 3"\nexit 1\n',
  },
  reason: /total\.sh: got 4, want 3$/,
});

runner('GoogleTest', {
  when: hasHeader('gtest/gtest.h'),
  recipe: 'c++ -std=c++17 t.cc -lgtest -lgtest_main -pthread && ./a.out',
  files: { 't.cc': '#include <gtest/gtest.h>\nTEST(Cart, Adds) { int total = 4; EXPECT_EQ(total, 3); }\n' },
  reason: 't.cc:2: Cart.Adds: Expected equality of these values: total (4); 3',
});

runner('Catch2', {
  when: hasHeader('catch2/catch.hpp'),
  recipe: 'c++ t.cc -lCatch2WithMain && ./a.out',
  files: { 't.cc': '#include <catch2/catch.hpp>\nTEST_CASE("adds") { int total = 4; REQUIRE(total == 3); }\n' },
  reason: 't.cc:2: adds: REQUIRE( total == 3 ) with 4 == 3',
});

runner('RSpec', {
  needs: ['rspec'],
  recipe: 'rspec',
  files: { 'spec/cart_spec.rb': "RSpec.describe('Cart') { it('adds') {\n  expect(4).to eq(3) } }\n" },
  reason: 'spec/cart_spec.rb:2: Cart adds: expected: 3; got: 4',
});

runner('minitest', {
  when: succeeds('ruby -rminitest -e0'),
  recipe: 'ruby -rminitest/autorun cart_test.rb',
  files: { 'cart_test.rb': 'class CartTest < Minitest::Test\n  def test_adds; assert_equal 3, 4; end\nend\n' },
  reason: 'cart_test.rb:2: CartTest#test_adds: Expected: 3; Actual: 4',
});

runner('PHPUnit', {
  needs: ['phpunit'],
  recipe: 'phpunit CartTest.php',
  files: {
    'CartTest.php':
      '<?php class CartTest extends PHPUnit\\Framework\\TestCase {\nfunction testAdds() { $this->assertSame(3, 4); } }\n',
  },
  reason: 'CartTest.php:2: CartTest::testAdds: Failed asserting that 4 is identical to 3.',
});

runner('ExUnit', {
  needs: ['elixir'],
  recipe: 'elixir cart_test.exs',
  files: {
    'cart_test.exs':
      'ExUnit.start()\ndefmodule CartTest do\nuse ExUnit.Case\ntest "adds" do\nassert 2 + 2 == 3\nend\nend\n',
  },
  reason: 'cart_test.exs:5: adds (CartTest): Assertion with == failed; left: 4; right: 3',
});

runner('busted', {
  needs: ['busted'],
  recipe: 'busted',
  files: { 'spec/cart_spec.lua': 'it("adds", function()\n  error("no price") end)\n' },
  reason: 'spec/cart_spec.lua:2: adds: no price',
});

runner('diff', {
  needs: ['diff'],
  recipe: 'printf "1\\n4\\n" | diff -u want.txt -',
  files: { 'want.txt': '1\n3\n' },
  reason: 'want.txt:2: differs from the output that it was compared with',
});
