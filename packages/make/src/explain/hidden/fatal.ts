import type { Finding, Line } from '@ci-tools/log';
import type { Site } from '../site';

type Test = (site: Site, folder: string, own: readonly string[], after: readonly string[]) => boolean;

/** A program can print these of an error that it has caught. Each has a sign that it did not. */
const UNCAUGHT: Readonly<Partial<Record<string, Test>>> = {
  python: isUncaughtInPython,
  node: (_site, _folder, own, after) => [...own, ...after].some((text) => /^Node\.js v\d/.test(text)),
  java: (_site, _folder, own) => own.some((text) => text.startsWith('Exception in thread "main"')),
};
const FOOTER_LINES = 20;

/** Whether a crash's trace ended its program, which was run in `folder`. */
export function wasFatal(site: Site, folder: string, finding: Finding, lines: readonly Line[]): boolean {
  const { firstLine, lastLine, stream, tool } = finding;
  const between = (first: number, last: number) =>
    lines
      .filter((line) => line.stream === stream && first <= line.logLine && line.logLine <= last)
      .map(({ text }) => text);
  return (
    UNCAUGHT[tool]?.(site, folder, between(firstLine, lastLine), between(lastLine + 1, lastLine + FOOTER_LINES)) ?? true
  );
}

export function mayBeCaught({ tool }: Finding): boolean {
  return tool in UNCAUGHT;
}

/** A traceback starts where it was caught. So an uncaught one starts at a script's top level, and not in a `try`. */
function isUncaughtInPython(site: Site, folder: string, own: readonly string[]): boolean {
  const [, file = '', line, name] = /^\s*File "(.+)", line (\d+)(?:, in (.+))?/m.exec(own.join('\n')) ?? [];
  if (name === undefined || name === '_run_module_as_main') return true;
  const source = site.makefiles.linesOf(site.resolve(folder, file)) ?? [];
  const statement = source.slice(0, Number(line)).findLast((text) => /^\S/.test(text));
  return name === '<module>' && !statement?.startsWith('try:');
}
