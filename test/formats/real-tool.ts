import path from 'node:path';
import { has, isWindows, succeeds, testIf } from '../support/conditions';
import { ROOT, Sandbox } from '../support/sandbox';

/** jest, eslint and prettier are this project's own. */
const OWN_TOOLS = path.join(ROOT, 'node_modules/.bin');

export const hasHeader = (header) =>
  succeeds(`echo '#if !__has_include(<${header}>)\n#error\n#endif' | c++ -E -xc++ -`);

async function make({ recipe, files = {} }) {
  const box = new Sandbox({ ...files, Makefile: `.PHONY: ci\nci:\n\t${recipe}\n` });
  const env = { PATH: OWN_TOOLS + path.delimiter + box.env.PATH, NODE_TEST_CONTEXT: undefined };
  return box.json(['make', 'ci'], { env });
}

const canRun = ({ needs = [], when = true }) => !isWindows && when && has('make', ...needs);

/** Runs a real tool that fails. The reason's `file:line: ` must also be the place of a diagnostic. */
export function testFailing(name, build) {
  testIf(canRun(build))(`${name} says why it failed`, async () => {
    const { failures, diagnostics } = await make(build);
    const { kind, reason, hint } = build;
    expect(failures).toMatchObject([
      { kind, reason: reason instanceof RegExp ? expect.stringMatching(reason) : reason },
    ]);
    if (hint) expect(failures[0].hint).toMatch(hint);
    const [, file, line] = /^([^\s:]+):(\d+): /.exec(failures[0].reason) ?? [];
    if (file) expect(diagnostics).toContainEqual(expect.objectContaining({ file, line: Number(line) }));
  });
}

/** Runs a real suite that passes, though it prints errors. Neither it nor a later failure may be blamed on those. */
export function testPassing(name, build) {
  testIf(canRun(build))(`the errors that a passing ${name} prints are not blamed`, async () => {
    const green = await make(build);
    expect(green).toMatchObject({ ok: true, warnings: [], diagnostics: [] });
    const red = await make({ ...build, recipe: `${build.recipe}; exit 3` });
    expect(red.failures).toMatchObject([{ reason: null, kind: 'unknown' }]);
  });
}
