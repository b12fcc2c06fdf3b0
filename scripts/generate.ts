// Writes each action.yml, and the reference tables of each action's README, from the steps' definitions.
import fs from 'node:fs';
import path from 'node:path';
import { generatedFiles } from './generated';
import { ROOT } from './layout';

for (const [file, content] of generatedFiles()) fs.writeFileSync(path.join(ROOT, file), content);
