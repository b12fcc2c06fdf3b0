import { isGrievance, readBanner } from './banner';
import type { Asked } from './questions';
import { versionAt, type Version } from './version';

const MOST_READ = 65_536;

/** The version in a program's answer: by the user's pattern alone; or else by the catalog's, then the general reader. */
export function readVersion(answer: string, exitCode: number, { command, entry, probe }: Asked): Version | null {
  const output = answer.slice(0, MOST_READ);
  if (probe?.pattern) return matched(probe.pattern, output, exitCode);
  // `python3 -m pip --version` prints Python's version too.
  const subjects = probe?.args?.filter((word) => /^(?!version$)[a-z][\w.-]*$/i.test(word)) ?? [];
  const ofSubject = subjects.map((name) => readBanner(output, { name, exitCode, onlyAfterName: true })).find(Boolean);
  if (ofSubject) return ofSubject;
  const known =
    versionAt(entry?.read?.(output) ?? '') ?? (entry?.pattern ? matched(entry.pattern, output, exitCode) : null);
  if (known) return known;
  const tool = { name: command, exitCode };
  if (probe || !entry?.patternOnly) return readBanner(output, tool);
  if (entry.patternOnly === 'strictly') return null;
  // Builds from a checkout call themselves 0.0.0.
  const named = readBanner(output, { ...tool, onlyAfterName: true });
  return named?.parts.some((part) => part > 0) && named.parts.length > 1 ? named : null;
}

function matched(pattern: RegExp, output: string, exitCode: number): Version | null {
  const match = pattern.exec(output);
  if (!match) return null;
  const [line = ''] = output.slice(output.lastIndexOf('\n', match.index) + 1).split('\n', 1);
  const isComplaint = exitCode !== 0 && (isGrievance(line) || /^\W*(?:error|fatal)\b/i.test(line));
  return isComplaint ? null : versionAt((match[1] ?? match[0]).trim());
}
