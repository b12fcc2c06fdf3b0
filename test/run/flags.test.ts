import { spawnSync } from 'node:child_process';
import { flagsIn } from '@ci-tools/make';
import { describeIf, hasModernMake } from '../support/conditions';
import { Sandbox } from '../support/sandbox';

const FILES = {
  Makefile: [
    '-include extra.mk',
    'all: made ; @echo "all [$(MAKEFLAGS)] $(X) $(CC)"',
    'made: source ; @echo remade',
    'test true 4x: ; @echo $@ "[$(MAKEFLAGS)]"',
    'both: bad test',
    'bad: ; @exit 1',
    '',
  ].join('\n'),
  source: '',
  made: '',
  'more/extra.mk': 'X = included\n',
  'more/Makefile': 'all: ; @echo more\n',
};

describeIf(hasModernMake)('as an alias of make', () => {
  const box = new Sandbox(FILES);
  box.must('touch', '-t', '200001010000', 'source');

  test.each([
    '-B',
    '-rR',
    '-Bskj1',
    '-w',
    '-l 4',
    '-l4.5 test',
    '-l test',
    '-l 4x',
    '--load-average 2 test',
    '--max-load=2',
    '-I more',
    '-Imore',
    '-sI more',
    '--include-dir more',
    '--inc=more',
    '--no-print-directory',
    '--no-print',
    "--eval='X = a b'",
    '--eval X=1',
    '--eval= test',
    '-W source',
    '--assume-new=source --what-if source',
    '-B -o made',
    '-e',
    '-L -b -m',
    '--just-print',
    '--recon',
    '--dry',
    '--quiet',
    '--file=more/Makefile',
    '-sf more/Makefile',
    '-s --directory more',
    '-s --dir=more',
    '--debug=n test',
    '--warn-undefined-variables',
    '-k true',
    '-k -S both',
    '-S -k both',
    '--keep both',
    '-k --no-keep-going both',
    '--jobs test',
    '-j test',
    '-O test',
    '--version',
    '-v',
    '- test',
    'test -B -- true',
  ])('make %s', async (line) => {
    const [plain, ours] = await Promise.all([box.sh(`make ${line}`), box.sh(`ci-tools make ${line}`)]);
    expect([ours.status, ours.stdout]).toEqual([plain.status, plain.stdout]);
  });

  test("every flag in this make's help is known, with whether it takes a value", () => {
    const help = spawnSync('make', ['--help'], { encoding: 'utf8', env: box.env }).stdout;
    const listed = [...help.matchAll(/(?:^ {2}|, )(--[a-z-]+|-[A-Za-z])(\[|=| [A-Z]+\b(?![a-z])| \[)?/gm)];
    expect(listed.length).toBeGreaterThan(50);
    const kindOf = (mark) => mark && (mark.includes('[') ? 'optional' : 'required');
    expect(listed.map(([, spelling]) => [spelling, flagsIn(spelling)[0].flag?.value])).toEqual(
      listed.map(([, spelling, mark]) => [spelling, kindOf(mark)]),
    );
  });

  test('the flags of later makes are passed on as typed', async () => {
    const flags = ['--shuffle', '--shuffle=reverse', '--jobserver-style', 'pipe', '--no-silent'];
    expect((await box.json(['make', ...flags, 'test'])).command).toEqual(['make', 'test', ...flags]);
  });

  test.each([
    ['--timout 5', 'Unknown flag "--timout". Did you mean "--timeout"?'],
    ['--attempt=2', 'Unknown flag "--attempt". Did you mean "--attempts"?'],
    ['--job 4', 'Unknown flag "--job". Did you mean "--jobs"?'],
    ['--allways-make', 'Unknown flag "--allways-make". Did you mean "--always-make"?'],
    ['-sZ', 'Unknown flag "-Z". To pass it to make, put it after "--".'],
    ['-I', '-I needs a value.'],
    ['-j0', '-j: expected a whole number from 1 to 4096, or auto, but got "0".'],
  ])('make %s is refused', async (line, message) => {
    expect(await box.sh(`ci-tools make ${line}`)).toMatchObject({ status: 125, stderr: `✖ ${message}\n` });
  });
});
