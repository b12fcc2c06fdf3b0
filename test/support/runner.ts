import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { BUILT } from './sandbox';

const FILES = ['GITHUB_OUTPUT', 'GITHUB_ENV', 'GITHUB_PATH', 'GITHUB_STEP_SUMMARY'];

/** Starts an action's bundle as the runner does. The promise also has `child` and `printed`. */
export function runAction(
  box,
  name,
  inputs = {},
  {
    env = {},
    folder = path.join(BUILT, 'actions', name),
    start = (main, options) => box.run(process.execPath, [main], options),
  } = {},
) {
  const definition = parse(fs.readFileSync(path.join(folder, 'action.yml'), 'utf8'));
  const temp = fs.mkdtempSync(path.join(box.top, 'runner-'));
  for (const file of FILES) fs.writeFileSync(path.join(temp, file), '');
  for (const input of Object.keys(inputs)) expect(Object.keys(definition.inputs)).toContain(input);
  const variables = Object.entries(definition.inputs).map(([input, spec]) => [
    `INPUT_${input.toUpperCase()}`,
    String(inputs[input] ?? spec.default ?? ''),
  ]);

  const running = start(path.join(folder, definition.runs.main), {
    env: {
      CI: 'true',
      GITHUB_ACTIONS: 'true',
      GITHUB_WORKSPACE: box.dir,
      RUNNER_TEMP: temp,
      ACTIONS_RUNTIME_TOKEN: 'service-token',
      ACTIONS_RESULTS_URL: 'https://results.example/',
      ...Object.fromEntries(FILES.map((file) => [file, path.join(temp, file)])),
      ...Object.fromEntries(variables),
      ...env,
    },
  });
  const ended = running.then((result) => {
    const read = (file) => fs.readFileSync(path.join(temp, file), 'utf8');
    const outputs = readPairs(read('GITHUB_OUTPUT'));
    const commands = [...readCommands(result.stdout), ...readCommands(result.stderr)];
    return {
      ...result,
      outputs,
      json: outputs.json ? JSON.parse(outputs.json) : undefined,
      env: readPairs(read('GITHUB_ENV')),
      paths: read('GITHUB_PATH').split(/\r?\n/).filter(Boolean),
      summary: read('GITHUB_STEP_SUMMARY'),
      commands,
      errors: commands.filter(({ command }) => command === 'error'),
      warnings: commands.filter(({ command }) => command === 'warning'),
    };
  });
  return Object.assign(ended, { child: running.child, printed: running.printed });
}

function readPairs(text) {
  return Object.fromEntries(
    Array.from(text.matchAll(/^(.+?)<<(.+?)\r?\n([^]*?)\r?\n\2$/gm), ([, name, , value]) => [name, value]),
  );
}

/** Every line that the runner would obey: `::name` after white space, or `##[name]` anywhere. A bare CR ends a line. */
export function readCommands(text) {
  const unescape = (value) => value.replace(/%(0D|0A|3A|2C|25)/g, (escape) => decodeURIComponent(escape));
  return text.split(/\r\n?|\n/).flatMap((line) => {
    const [, command, properties = '', message] =
      /^\s*::([\w-]+)(?: (.*?))?::(.*)/.exec(line) ?? /##\[([\w-]+)(?: (.*?))?\](.*)/.exec(line) ?? [];
    if (!command) return [];
    const pairs = properties
      .split(',')
      .filter(Boolean)
      .map((pair) => [pair.slice(0, pair.indexOf('=')), unescape(pair.slice(pair.indexOf('=') + 1))]);
    return [{ command, message: unescape(message), ...Object.fromEntries(pairs) }];
  });
}
