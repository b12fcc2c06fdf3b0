import fs from 'node:fs';
import { commandsIn, Makefiles } from '@ci-tools/make';
import { findConfig, Project, readVersionFiles } from '@ci-tools/project';
import { enter, taking, workingDirectory, type Context, type Given, type StepResult } from '@ci-tools/steps';
import { InputError, listOf, reasonOf, textAt } from '@ci-tools/text';
import { catalogEntry } from '@ci-tools/tools';
import type { Command } from './command';

export const command: Command = {
  name: 'init',
  summary: 'Write a ci-tools.yml from the version files and the Makefile, and print the workflow steps to paste.',
  usage: '',
  examples: ['ci-tools init'],
  ...taking({ 'working-directory': workingDirectory }, (values, context) =>
    runInit(values['working-directory'], context),
  ),
};

/** Wherever make runs a recipe these are there too, so listing them would be noise. */
const EVERYWHERE = new Set(
  'sh which awk basename cat chmod chown cmp cp cut date dirname echo env expr false find grep head install kill ln ls mkdir mktemp mv printf pwd rm rmdir sed sleep sort tail tee test touch tr true uname uniq wc xargs'.split(
    ' ',
  ),
);

/** A recipe calls these on one OS only. */
const SYSTEM_INSTALLERS = new Set('apt apt-get apk brew choco dnf pacman scoop sudo winget yum zypper'.split(' '));

async function runInit(directory: readonly Given[], context: Context): Promise<StepResult> {
  const here = enter(context.machine, directory);
  const project = new Project({ ...here.machine, cwd: here.gitRoot ?? here.machine.cwd });
  const existing = here.gitRoot ? findConfig(here) : findConfig(project);
  if (existing && (here.gitRoot || project.resolve(existing, '..') === project.machine.cwd)) {
    throw new InputError(`${here.nameOf(existing)} already exists, and was left as it is.`);
  }

  const pins = await readVersionFiles(project, [textAt('auto', '')], project.machine.cwd);
  const files = [...new Set(pins.flatMap(({ source }) => source?.file ?? []))];
  const makefiles = new Makefiles(project.machine).in(project.machine.cwd).map(({ makefile }) => makefile);
  const called = makefiles.length > 0 ? ['make', ...commandsIn(makefiles).sort()] : [];
  const pinned = new Set(pins.flatMap(({ names }) => names));
  const tools = [...new Set(called)].filter(
    (name) => catalogEntry(name) && !EVERYWHERE.has(name) && !SYSTEM_INSTALLERS.has(name) && !pinned.has(name),
  );
  if (tools.length === 0 && pins.length === 0) tools.push('git');

  // The Makefile itself looks before it uses these.
  const text = makefiles.flatMap(({ lines }) => lines.map((line) => line.text)).join('\n');
  const guarded = Array.from(text.matchAll(/\bif +(?:command -v|which|type|hash) +([\w.+-]+)/g), ([, name]) => name);
  const entries = tools.map((name) => `  ${name}: ${guarded.includes(name) ? '{ optional: true }' : '"*"'}`);

  const path = project.resolve('ci-tools.yml');
  const described = pins.map(
    ({ name, range, source }) => `#   ${[name, range?.text].filter(Boolean).join(' ')} (${source?.file ?? ''})`,
  );
  try {
    fs.writeFileSync(path, configText(entries, described), { flag: 'wx' });
  } catch (error) {
    throw new InputError(`Cannot write ${path}: ${reasonOf(error)}.`);
  }

  const steps = [
    'actions/checkout@v5',
    'org/setup-platform@v1',
    'org/require-tools@v1',
    ...(makefiles.length > 0 ? ['org/make-run@v1'] : []),
  ];
  return {
    exitStatus: 0,
    json: { schema: 1, ok: true, path, tools, versionFiles: files },
    report: {
      blocks: [
        {
          kind: 'verdict',
          tone: 'good',
          text: `Wrote ci-tools.yml, which checks ${listOf([...new Set([...tools, ...pins.map(({ name }) => name)])])}.`,
        },
        { kind: 'note', text: 'Try it with "ci-tools check". For CI, paste these steps into a job:' },
        { kind: 'code', lines: steps.map((step) => `- uses: ${step}`) },
      ],
    },
  };
}

function configText(tools: readonly string[], pins: readonly string[]): string {
  const sections = [
    ['# What this project needs. "ci-tools check" and the require-tools action read it.'],
    ['# The machines that may go on. Any other stops at once.', '# supported: [linux, macos, windows]'],
    [
      '# Variables for each platform. A later match overrides an earlier one.',
      '# set-env:',
      '#   default: { CC: gcc }',
      '#   macos: { CC: clang }',
    ],
    [
      '# "*" takes any version. A range goes in quotes: ">=2.30".',
      ...(tools.length > 0 ? ['tools:', ...tools] : ['# tools:', '#   git: ">=2.30"']),
    ],
    [
      pins.length > 0
        ? '# Versions are read from the files that already pin them:'
        : '# Also check what .nvmrc, go.mod, .tool-versions and the like pin.',
      ...pins,
      'version-files: auto',
    ],
  ];
  return `${sections.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
