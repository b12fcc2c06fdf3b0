import fs from 'node:fs';
import path from 'node:path';
import { stringify } from 'yaml';
import { makeRun, requireTools, setupPlatform, type Step } from '../packages/steps/src/index';
import { ROOT } from './layout';

/** What each generated file should hold, by its path from the root. */
export function generatedFiles(): Map<string, string> {
  return new Map(
    [setupPlatform, requireTools, makeRun].flatMap((step) => [
      [`actions/${step.action}/action.yml`, actionYml(step)],
      [`actions/${step.action}/README.md`, readme(step)],
    ]),
  );
}

function actionYml(step: Step): string {
  const inputs = Object.entries(step.inputs).map(
    ([name, { description, default: fallback }]) =>
      [name, { description, required: false, default: fallback }] as const,
  );
  const definition = {
    name: step.title,
    description: step.description,
    branding: step.branding,
    inputs: Object.fromEntries(inputs),
    outputs: Object.fromEntries(Object.entries(step.outputs).map(([name, description]) => [name, { description }])),
    runs: { using: 'node24', main: 'dist/index.js' },
  };
  return `# Generated from the step's definition by "npm run generate".\n${stringify(definition, { lineWidth: 0, singleQuote: true })}`;
}

function readme(step: Step): string {
  const row = (...cells: string[]) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  const tables = [
    '## Inputs',
    '',
    row('Input', 'Default', 'Meaning'),
    row('---', '---', '---'),
    ...Object.entries(step.inputs).map(([name, input]) =>
      row(`\`${name}\``, input.default ? `\`${input.default}\`` : '', input.description),
    ),
    '',
    '## Outputs',
    '',
    row('Output', 'Meaning'),
    row('---', '---'),
    ...Object.entries(step.outputs).map(([name, description]) => row(`\`${name}\``, description)),
  ];
  const text = fs.readFileSync(path.join(ROOT, 'actions', step.action, 'README.md'), 'utf8');
  return text.replace(
    /(<!-- generated -->\n)[^]*(<!-- end generated -->)/,
    (_, start: string, end: string) => `${start}\n${tables.join('\n')}\n\n${end}`,
  );
}
