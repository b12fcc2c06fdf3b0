import { explainLog, LogReader } from '@ci-tools/log';
import { MakeListener } from '../src/log/saved';

function reasonOf(text) {
  const make = new MakeListener();
  const reader = new LogReader(make);
  reader.push('stdout', Buffer.from(text));
  return explainLog(reader.end(), make.findings).reason;
}

const PASSED_ON = "make[1]: Leaving directory '/a/lib'\nmake: *** [Makefile:2: all] Error 2\n";

test.each([
  [
    "make[1]: *** No rule to make target 'x.c', needed by 'x.o'.  Stop.\n",
    'there is no rule to make "x.c", which "x.o" needs',
  ],
  ['Makefile:3: *** missing separator.  Stop.\n', 'Makefile:3: missing separator'],
  [
    'jq .\nmake[1]: jq: No such file or directory\nmake[1]: *** [Makefile:3: t] Error 127\n',
    'Makefile:3: jq: command not found',
  ],
  ['make[1]: execvp: ./a: Permission denied\nmake[1]: *** [t] Error 127\n', './a: Permission denied'],
  ['./t\nmake[1]: *** [Makefile:3: t] Segmentation fault\n', 'Makefile:3: the recipe for "t" was killed by SIGSEGV'],
  ['./t\nmake[1]: *** [Makefile:3: t] Error 3\n', null],
  ['make[1]: jq: No such file or directory\nmake[1]: *** [Makefile:3: t] Error 1\n', null],
  ['a.c:1:2: error: no\nmake[1]: *** [Makefile:3: a.o] Error 1\n', 'a.c:1: no'],
])('a saved log: %j', (text, reason) => {
  expect(reasonOf(text + PASSED_ON)).toBe(reason);
});
