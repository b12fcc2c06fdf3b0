import fs from 'node:fs';
import { succeeds } from '../support/conditions';
import { testFailing } from './real-tool';

// None of these reaches a network.
testFailing('npm ci', {
  needs: ['npm'],
  recipe: 'npm ci --offline',
  files: { 'package.json': '{}' },
  kind: 'dependency',
  reason: 'npm ci needs a package-lock.json',
  hint: 'npm install',
});

testFailing('pip', {
  when: succeeds('python3 -m pip --version'),
  recipe: 'python3 -m pip download --disable-pip-version-check --no-index shopkit',
  kind: 'dependency',
  reason: /^Could not find a version that satisfies the requirement shopkit/,
});

testFailing('cargo', {
  when: succeeds('cargo --version'),
  recipe: 'cargo build --offline',
  files: {
    'Cargo.toml': '[package]\nname = "shop"\nversion = "0.1.0"\n[dependencies]\nshopkit = "1"\n',
    'src/lib.rs': '',
  },
  kind: 'dependency',
  reason: /^no matching package named `shopkit`/,
});

testFailing('go', {
  needs: ['go'],
  recipe: 'GOPROXY=off go build',
  files: { 'go.mod': 'module shop\n\ngo 1.19\n', 'a.go': 'package shop\nimport _ "example.com/kit"\n' },
  kind: 'dependency',
  reason: 'a.go:2: no required module provides package example.com/kit',
  hint: 'go get example.com/kit',
});

testFailing('bundler', {
  needs: ['bundle'],
  recipe: 'bundle install --local',
  files: { Gemfile: 'gem "shopkit"\n' },
  kind: 'dependency',
  reason: /^Could not find gem 'shopkit'/,
});

testFailing('apt', {
  needs: ['apt-get'],
  recipe: 'apt-get --simulate install shopkit',
  kind: 'dependency',
  reason: 'Unable to locate package shopkit',
});

testFailing('git clone', {
  needs: ['git'],
  recipe: 'git clone ./kit out',
  kind: 'dependency',
  reason: "repository './kit' does not exist",
});

testFailing('cp, with a full disk,', {
  when: fs.existsSync('/dev/full'),
  recipe: 'cp Makefile /dev/full',
  kind: 'resource',
  reason: /No space left on device$/,
  hint: 'df -h',
});

testFailing('node, out of memory,', {
  recipe: 'ulimit -c 0; node --max-old-space-size=16 -e "for (const all = []; ; ) all.push({})"',
  kind: 'resource',
  reason: 'JavaScript heap out of memory',
});

testFailing('the compiler, without a header,', {
  needs: ['cc'],
  recipe: 'cc -nostdinc -I. -c a.c',
  files: { 'a.c': '#include <curl/curl.h>\n' },
  kind: 'dependency',
  reason: /^a\.c:1: .*curl\/curl\.h/,
  hint: 'comes with libcurl',
});

testFailing('pkg-config', {
  needs: ['pkg-config'],
  recipe: 'PKG_CONFIG_PATH= PKG_CONFIG_LIBDIR=. pkg-config --libs libsodium',
  kind: 'dependency',
  reason: /libsodium/,
  hint: 'comes with libsodium',
});
