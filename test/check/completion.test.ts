import { describeUnix, has, testIf } from '../support/conditions';
import { HERE, repository } from './repository';

const box = repository(
  `
  test: { runs-on: ${HERE}, strategy: { matrix: { node: [20, 22] } } }
  tidy: { runs-on: ${HERE} }`,
  {
    'ci-tools.yml': 'tools: shelf-gen',
    Makefile:
      'X := $(shell touch ran)\ninclude more.mk\n.PHONY: late\nlint test\\:unit:\n\ttouch ran\n%.o: %.c\n`touch ran`:\n',
    'more.mk': 'lib.a:\n',
    'sub/Makefile': 'inner:\n',
  },
);

describe('what can come next', () => {
  const answer = async (line, shell = 'bash') =>
    (await box.cli(['completion', shell, '--line', `ci-tools ${line}`])).stdout.trim().split('\n');

  test.each([
    ['ch', ['check']],
    ['help comp', ['completion']],
    ['check --allow', ['--allow-empty']],
    ['check --no-f', ['--no-fail-on-error']],
    ['check git shelf', ['shelf-gen']],
    ['check git shellc', ['shellcheck']],
    ['check --job ', ['test', 'tidy']],
    ['check --job=ti', ['tidy']],
    ['check --workflow ', ['ci.yml']],
    ['check --install d', ['download']],
    ['run test --matrix node=', ['20', '22']],
    ['run t', ['test', 'tidy']],
    ['make ', ['late', 'lint', 'test:unit', 'lib.a']],
    ['make -j test:', ['unit']],
    ['make -C sub ', ['inner']],
    ['make -f more.mk ', ['lib.a']],
    ['hook ', ['install', 'uninstall']],
    ['completion z', ['zsh']],
    ['platform --get goa', ['goarch']],
    ['make -C nowhere ', []],
    ["check 'unclosed ", []],
    ['nonsense ', []],
  ])('after "%s"', async (line, words) => {
    expect(await answer(line)).toEqual(['words', ...words]);
    expect(box.exists('ran')).toBe(false);
  });

  test.each([
    ['check --config ', 'files'],
    ['make -C ', 'folders'],
    ['exec -- cat ', 'files'],
  ])('after "%s" it is left to the shell', async (line, kind) => {
    expect(await answer(line)).toEqual([kind]);
  });

  test('a flag comes with what it does', async () => {
    expect(await answer('make --sil', 'pwsh')).toEqual(['words', '--silent\tDo not echo commands']);
  });
});

test.each([[[]], [['tcsh']]])('the shell %j is bad input', async (words) => {
  expect(await box.cli(['completion', ...words])).toMatchObject({ status: 2, stderr: expect.stringContaining('pwsh') });
});

describeUnix('in a real shell', () => {
  testIf(has('bash'))('bash', async () => {
    box.write(
      'try.bash',
      `eval "$(ci-tools completion bash)"
COMP_LINE='ci-tools make li --silent' COMP_POINT=16
_ci_tools ci-tools && echo "\${COMPREPLY[@]}"`,
    );
    expect((await box.sh('bash try.bash')).stdout).toBe('lint lib.a\n');
  });

  testIf(has('fish'))('fish', async () => {
    box.write(
      'try.fish',
      `ci-tools completion fish | source
for line in 'run ti' 'check --job=ti' 'make -f mo'; complete -C "ci-tools $line" | cut -f1; end`,
    );
    const home = { XDG_CONFIG_HOME: box.top, XDG_DATA_HOME: box.top };
    expect((await box.sh('fish try.fish', { env: home })).stdout).toBe('tidy\n--job=tidy\nmore.mk\n');
  });

  testIf(has('pwsh'))('PowerShell', async () => {
    box.write(
      'try.ps1',
      `ci-tools completion pwsh | Out-String | Invoke-Expression
foreach ($line in 'ci-tools run ti', 'ci-tools check --job=ti') {
  (TabExpansion2 $line $line.Length).CompletionMatches.CompletionText
}`,
    );
    const env = { POWERSHELL_TELEMETRY_OPTOUT: '1' };
    expect((await box.sh('pwsh -NoProfile -File try.ps1', { env })).stdout).toBe('tidy\n--job=tidy\n');
  });

  testIf(has('zsh'))('zsh', async () => {
    // Completion needs a terminal. Each line is completed, and then turned into a command that prints it.
    box.write(
      'try.zsh',
      `zmodload zsh/zpty
zpty shell zsh -f -i
zpty -w shell 'autoload compinit; compinit -u -D; eval "$(ci-tools completion zsh)"; echo READY$?'
zpty -r shell seen '*READY[0-9]*'
for line in 'run ti' 'make test:' 'make -f mo'; do
  zpty -w shell "ci-tools $line"$'\\t\\C-a''print -r -- >>lines '$'\\C-e''; echo DONE$?'
  zpty -r shell seen '*DONE[0-9]*'
done
zpty -d shell`,
    );
    await box.sh('zsh -f try.zsh', { env: { TERM: 'xterm', EDITOR: 'emacs', VISUAL: 'emacs' } });
    expect(box.read('lines')).toBe('ci-tools run tidy\nci-tools make test:unit\nci-tools make -f more.mk\n');
  });
});
