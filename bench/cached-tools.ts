import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { CLI, medians, node } from './measure';
import { WORK } from './workloads';

const TOOLS = ['actionlint', 'gofumpt', 'gotestsum', 'just', 'lefthook', 'prek', 'ruff', 'taplo', 'typos', 'zizmor'];
const VERSION = '99.0.0';
const PLATFORMS = ['linux-x64', 'linux-x64-musl', 'linux-arm64', 'linux-arm64-musl', 'macos-x64', 'macos-arm64'];

/** What ten locked tools in the cache add to `check --install`, against the same ten plainly on PATH. */
export function cachedToolsMs(): number {
  const root = path.join(WORK, 'cached-tools');
  const write = (name: string, content: string) => {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), content, { mode: 0o755 });
  };
  const tools = TOOLS.map((name) => {
    const program = `#!/bin/sh\necho ${VERSION}\n`;
    const sha256 = createHash('sha256').update(program).digest('hex');
    const entry = `cache/v1/${name}/${VERSION}-${sha256.slice(0, 32)}`;
    write(`${entry}/path`, 'files');
    write(`${entry}/files/${name}`, program);
    write(`bin/${name}`, program);
    const files = PLATFORMS.map((id) => [id, { url: `https://github.com/example/${name}/${id}`, sha256 }] as const);
    return { name, version: VERSION, source: `example/${name}`, files: Object.fromEntries(files) };
  });
  write('locked/ci-tools.lock', JSON.stringify({ format: 1, tools }, null, 2));
  write('plain/.keep', '');

  const wanted = TOOLS.map((name) => `${name}=${VERSION}`);
  const side = (name: string, env: Record<string, string>) => ({
    name,
    command: node(CLI, 'check', '-C', name, '--install', 'download', ...wanted),
    env: { ...env, CI_TOOLS_MIRROR: 'off' },
  });
  const sides = [
    side('locked', { CI_TOOLS_CACHE: path.join(root, 'cache') }),
    side('plain', {
      CI_TOOLS_CACHE: path.join(root, 'no-cache'),
      PATH: [path.join(root, 'bin'), process.env.PATH].join(path.delimiter),
    }),
  ];
  const [cached = NaN, plain = NaN] = medians(sides, 15, root);
  return cached - plain;
}
