import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import ncc from '@vercel/ncc';
import { buildSync, transformSync } from 'esbuild';
import { BUNDLED, ROOT } from './layout';
import { licencesOf } from './licences';

/** The files of one bundle, by name. The same source gives the same bytes in any folder. */
export async function buildBundle(folder: string): Promise<Map<string, string>> {
  // webpack numbers modules by their paths from the current directory.
  process.chdir(ROOT);
  const { code, assets, stats } = await ncc(path.join(ROOT, folder, 'src/index.ts'), {
    cache: false,
    target: 'es2022',
    transpileOnly: true,
    quiet: true,
    // Otherwise ncc guesses at files that the code might read, and copies them in.
    assetBuilds: false,
    filterAssetBase: path.join(ROOT, folder, 'dist'),
  });
  const files = new Map(Object.entries(assets).map(([name, { source }]) => [name, source.toString()]));
  const isCli = folder === 'packages/cli';
  files.set(isCli ? 'main.js' : 'index.js', code);
  // ncc's own minifier passes over the chunks that are loaded on demand.
  for (const [name, content] of files) if (name.endsWith('.js')) files.set(name, minify(content));
  if (isCli) files.set('index.js', launcher());
  const { modules, chunkGraph } = stats.compilation;
  const bundled = [...modules]
    .filter((module) => chunkGraph.getNumberOfModuleChunks(module) > 0)
    .flatMap((module) => module.modules ?? module);
  files.set('licenses.txt', licencesOf(bundled.flatMap(({ resource }) => resource ?? [])));
  // So that it stays CommonJS when copied below somebody's "type": "module".
  files.set('package.json', '{ "type": "commonjs" }\n');
  return new Map([...files].map(([name, content]) => [name, content.replaceAll('\r\n', '\n')]));
}

/** A line for each file in a dist/ folder that is outdated, missing, left over, or unknown to git. */
export async function staleFiles(): Promise<string[]> {
  const listed = spawnSync('git', ['ls-files', '--', ...BUNDLED.map((folder) => `${folder}/dist`)], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  const tracked = listed.status === 0 ? listed.stdout.split('\n') : null;
  const stale: string[] = [];
  for (const folder of BUNDLED) {
    const built = await buildBundle(folder);
    const dist = path.join(ROOT, folder, 'dist');
    const present = fs.existsSync(dist) ? fs.readdirSync(dist) : [];
    for (const name of new Set([...built.keys(), ...present])) {
      const file = `${folder}/dist/${name}`;
      if (!built.has(name)) stale.push(`${file} is left over.`);
      else if (!present.includes(name)) stale.push(`${file} is missing.`);
      else if (fs.readFileSync(path.join(dist, name), 'utf8') !== built.get(name))
        stale.push(`${file} is out of date.`);
      else if (tracked && !tracked.includes(file)) stale.push(`${file} is not tracked by git.`);
    }
  }
  return stale;
}

/** Built apart from the bundle that it loads, and so that `require` stays Node's own. */
function launcher(): string {
  const { outputFiles } = buildSync({
    entryPoints: [path.join(ROOT, 'packages/cli/src/launcher.ts')],
    banner: { js: '#!/usr/bin/env node' },
    bundle: true,
    minify: true,
    platform: 'node',
    target: 'node20',
    write: false,
  });
  return outputFiles.map(({ text }) => text).join('');
}

/**
 * V8 takes `(function` as a sign that the code runs at once, and parses it once instead of twice. webpack wraps each
 * module in an arrow function, which gets no such favour, and only where the module does not use `this`.
 */
function minify(code: string): string {
  const eager = code
    .replace(/^\/\*\*\*\/ \(\((.*)\) => \{$/gm, '(function ($1) {')
    .replace('/******/ (() => { // webpackBootstrap', '(function () {');
  return transformSync(eager, { minify: true, legalComments: 'none', target: 'node20' }).code;
}
