import { buildTree } from '../src/explain/tree/build';
import { locate } from '../src/explain/tree/locate';
import { QUOTE_RULES, quoteRuleFor } from '../src/explain/tree/quotes';
import { faultsByRole, ROLE_RULES, roleRuleFor } from '../src/explain/tree/roles';
import { readLog, siteOf } from './support';

const MARK = /^> /;

/** Also gives the report on the marked line. */
function play({ args, files, log: lines }) {
  const read = (some) =>
    readLog(
      some.map((line) => [
        line.endsWith(' (stdout)') ? 'stdout' : 'stderr',
        `${line.replace(/^> | \(stdout\)$/g, '')}\n`,
      ]),
    );
  const log = read(lines);
  const upToMark = read(lines.slice(0, lines.findIndex((line) => MARK.test(line)) + 1));
  const site = siteOf({ args, files });
  return { site, log, tree: buildTree(site, log), marked: log.reports[upToMark.reports.length - 1] };
}

test.each(ROLE_RULES)('$role: $name', (rule) => {
  const { site, tree, marked } = play(rule.sample);
  const fault = tree.faults.find(({ logLine }) => logLine === marked.logLine);
  expect(roleRuleFor(site, tree, fault).name).toBe(rule.name);
});

test.each(QUOTE_RULES)('a quote: $name', (rule) => {
  const { site, log, tree, marked } = play(rule.sample);
  expect(quoteRuleFor(site, marked, locate(site, log.reports.at(-1), site.folder)).name).toBe(rule.name);
  expect(tree.faults.map(({ logLine }) => logLine)).toEqual([log.reports.at(-1).logLine]);
});

describe('the tree', () => {
  const draw = (makes) =>
    makes.map(({ folder, faults }) => [
      folder,
      ...faults.map(({ target, subMakes }) => (subMakes.length > 0 ? { [target]: draw(subMakes) } : target)),
    ]);
  const files = {
    Makefile: 'a:\n\t./build.sh\nb:\n\t$(MAKE) -C b\nc:\n\t$(MAKE) -C c && false\nd:\n\t./own.sh\n',
    'a/Makefile': 'x:\n\tfalse\ny:\n\tfalse\n',
    'b/Makefile': 'z:\n\tfalse\n',
  };
  const inside = (folder, ...failures) => [
    `make[1]: Entering directory '/project/${folder}'`,
    ...failures.map((where) => `make[1]: *** [Makefile:${where}] Error 1`),
    `make[1]: Leaving directory '/project/${folder}'`,
  ];
  const log = [
    ...inside('a', '2: x', '4: y'),
    'make: *** [Makefile:2: a] Error 2',
    ...inside('b', '2: z'),
    'make: *** [Makefile:4: b] Error 2',
    ...inside('c'),
    'make: *** [Makefile:6: c] Error 1',
    'make: *** [Makefile:8: d] Error 2',
  ];

  test('has each make under the recipe that ran it', () => {
    const { site, tree } = play({ args: ['-k'], files, log });
    expect(draw(tree.tops)).toEqual([
      ['/project', { a: [['/project/a', 'x', 'y']] }, { b: [['/project/b', 'z']] }, 'c', 'd'],
    ]);
    expect(faultsByRole(site, tree).root.map(({ target }) => target)).toEqual(['x', 'y', 'z', 'c', 'd']);
  });
});
