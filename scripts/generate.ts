// Writes each action.yml, and the tables of the READMEs and the manual, from the code's own.
import fs from 'node:fs';
import path from 'node:path';
import { generatedFiles } from './generated';
import { ROOT } from './layout';

void generatedFiles().then((files) => {
  for (const [file, content] of files) fs.writeFileSync(path.join(ROOT, file), content);
});
