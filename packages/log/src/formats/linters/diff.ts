import { REACH, type Block } from '../../block';
import { format, type Reading } from '../../format';

const HUNK = /^@@ -\d+(?:,(?<before>\d+))? \+(?<start>\d+)(?:,(?<after>\d+))? @@/;

/** The offset of a hunk's last line. Its lines may hold any text, so only the counts in its heading tell. */
function endOfHunk(block: Block, heading: number): number {
  const { before = '1', after = '1' } = block.match(heading, HUNK) ?? {};
  let remaining = Number(before) + Number(after);
  let offset = heading;
  while (remaining > 0 && block.line(offset + 1) !== undefined) {
    offset++;
    remaining -= sidesOf(block, offset);
  }
  return offset;
}

/** In how many of the two files a line of a hunk is. */
function sidesOf(block: Block, offset: number): number {
  if (block.indent(offset) > 0) return 2;
  if (block.match(offset, /^\\ /)) return 0;
  return block.match(offset, /^[-+]/) ? 1 : 2;
}

/** The first changed line of one file's unified diff, and where that diff ends. */
export function readHunks(block: Block): Pick<Reading, 'line' | 'to'> {
  const first = block.find(HUNK, { within: 7, until: /^diff / });
  if (!first) return {};
  const changes = block.all(/^[-+]/, { from: first.offset + 1, within: 30 });
  const change = changes.find(({ offset }) => block.indent(offset) <= 0)?.offset ?? first.offset + 1;
  let to = endOfHunk(block, first.offset);
  while (to < REACH && block.match(to + 1, HUNK)) to = endOfHunk(block, to + 1);
  return { line: Number(first.groups.start) + change - first.offset - 1, to };
}

function readUnified(block: Block): Reading | null {
  const before = block.match(-1, /^--- (?<name>[^\t]+)/)?.name;
  const { name = '' } = block.groups;
  if (before === undefined || !block.match(1, HUNK)) return null;
  const { line, to } = readHunks(block);
  const isStream = (file: string) => /^-$|^\/dev\//.test(file);
  // A formatter compares a file with what it would make of it.
  if (before === name || before === `${name}.orig`) {
    return { kind: 'lint', file: name, line, message: 'differs from its formatted text', from: -1, to };
  }
  const [file, other] = isStream(before) ? [name, before] : [before, name];
  const message = `differs from ${isStream(other) ? 'the output that it was compared with' : other}`;
  return isStream(file) ? null : { file, line, message, from: -1, to };
}

export const DIFF_FORMATS = [
  format({
    tool: 'git diff',
    kind: 'lint',
    standing: 'suspect',
    trigger: 'diff --git ',
    pattern: /^diff --git "?[a-z]\/.+? "?[a-z]\/(?<file>.+?)"?$/,
    read: (block) => ({ ...readHunks(block), message: 'git diff shows changes to it' }),
    examples: [
      [
        `diff --git a/table.txt b/table.txt
index d76bc78..bcbe0f3 100644
--- a/table.txt
+++ b/table.txt
@@ -18,2 +18,3 @@
 18
 19
+a.c:1:1: error: only text`,
        { file: 'table.txt', line: 20 },
      ],
    ],
  }),
  format({
    tool: 'diff',
    kind: 'test',
    standing: 'suspect',
    trigger: '+++ ',
    pattern: /^\+\+\+ (?<name>[^\t]+)/,
    read: readUnified,
    examples: [
      [
        '--- want.txt\t2026-01-02\n+++ got.txt\t2026-01-02\n@@ -1 +1 @@\n-3\n+4',
        { file: 'want.txt', line: 1, message: 'differs from got.txt' },
      ],
      ['--- a.sh.orig\n+++ a.sh\n@@ -1,2 +1,2 @@\n x=1\n-  echo\n+echo', { kind: 'lint', file: 'a.sh', line: 2 }],
    ],
  }),
  format({
    tool: 'diff',
    kind: 'test',
    standing: 'suspect',
    trigger: ' differ',
    pattern: /^(?:(?:Binary f|F)iles \S+ and \S+ differ$|\S+ \S+ differ: (?:byte|char) \d+)/,
    examples: [['want.txt got.txt differ: byte 1, line 1', { message: 'want.txt got.txt differ: byte 1, line 1' }]],
  }),
];
