// Rebuilds every dist/ folder. With --check it writes nothing, and fails if one differs from what the source gives.
import fs from 'node:fs';
import path from 'node:path';
import { staleFiles, buildBundle } from './bundles';
import { BUNDLED, ROOT } from './layout';

async function main(args: string[]): Promise<void> {
  if (args.includes('--check')) {
    const stale = await staleFiles();
    for (const line of stale) console.error(line);
    console.error(stale.length > 0 ? 'Run "npm run bundle", and commit the result.' : 'The bundles are up to date.');
    process.exitCode = stale.length > 0 ? 1 : 0;
    return;
  }
  for (const folder of BUNDLED.filter((each) => args.length === 0 || args.includes(path.basename(each)))) {
    const files = await buildBundle(folder);
    const dist = path.join(ROOT, folder, 'dist');
    fs.rmSync(dist, { recursive: true, force: true });
    fs.mkdirSync(dist);
    for (const [name, content] of files)
      fs.writeFileSync(path.join(dist, name), content, { mode: content.startsWith('#!') ? 0o755 : 0o644 });
    console.log(`${folder}/dist: ${files.size} files`);
  }
}

// Left uncaught, an error would print the megabyte-long line of ncc that it came from.
main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(String(error));
  process.exitCode = 1;
});
