import fs from 'node:fs';
import path from 'node:path';

/** Real files from other people's machines. They are not ours to ship, so their tests run only where they are present. */
export const CORPUS = process.env.CI_TOOLS_CORPUS ?? path.resolve(__dirname, '../../../shared/corpus');
export const hasCorpus = fs.existsSync(CORPUS);
export const readCorpus = (name) => fs.readFileSync(path.join(CORPUS, name));
