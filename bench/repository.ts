import fs from 'node:fs';
import path from 'node:path';
import { WORK } from './workloads';

const FILES_IN_A_FOLDER = 20;
const FOLDERS_IN_A_PROJECT = 25;

const WORKFLOW = `on: push
jobs:
  test:
    strategy:
      matrix: { os: [ubuntu-latest, macos-latest], go: ['1.22', '1.23'] }
    runs-on: \${{ matrix.os }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-go@v5
        with: { go-version: '\${{ matrix.go }}' }
      - run: sudo apt-get install -y libssl-dev protobuf-compiler
      - run: make test && ./scripts/lint.sh
`;

const TOP = {
  '.git/HEAD': '',
  Makefile: 'GO ?= go\nall:\n\t$(GO) build ./...\ntest: all\n\t$(GO) test ./... | tee log\n\t./scripts/lint.sh\n',
  'scripts/lint.sh': '#!/bin/sh\nset -e\nshellcheck scripts/*.sh\nif command -v typos; then typos; fi\n',
  'go.mod': 'module example.com/app\n\ngo 1.22\n',
  ...Object.fromEntries(Array.from({ length: 8 }, (_, index) => [`.github/workflows/ci-${index}.yml`, WORKFLOW])),
};

/** Sub-projects take turns at these. */
const MANIFESTS = [
  ['pyproject.toml', '[project]\nname = "a"\nrequires-python = ">=3.9"\n'],
  ['Cargo.toml', '[package]\nname = "a"\nrust-version = "1.70"\n'],
  ['pom.xml', '<project><properties><maven.compiler.release>17</maven.compiler.release></properties></project>\n'],
  ['CMakeLists.txt', 'cmake_minimum_required(VERSION 3.16)\nproject(a C)\nfind_package(ZLIB REQUIRED)\n'],
] as const;

/** Writes a monorepo with this many source files, once, and returns its folder. */
export function writeRepository(files: number): string {
  const root = path.join(WORK, `repository-${files}`);
  const write = (name: string, content: string) => {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), content);
  };
  if (fs.existsSync(path.join(root, 'Makefile'))) return root;
  for (let file = 0; file < files; file++) {
    const folder = Math.floor(file / FILES_IN_A_FOLDER);
    const project = Math.floor(folder / FOLDERS_IN_A_PROJECT);
    const [manifest, content] = MANIFESTS[project % MANIFESTS.length] ?? MANIFESTS[0];
    write(`services/s${project}/src/f${folder}/unit${file}.c`, '');
    if (file % (FILES_IN_A_FOLDER * FOLDERS_IN_A_PROJECT) === 0) write(`services/s${project}/${manifest}`, content);
  }
  for (const [name, content] of Object.entries(TOP)) write(name, content);
  return root;
}
