import type { Diagnosis } from './case';

/** What automake's `missing` script says of a tool that would remake a file which is shipped. */
const MISSING =
  /^WARNING: '((?:aclocal|automake|autoconf|autoheader|autom4te)[\d.-]*)' is (?:missing on your system|probably too old)/;
const INPUTS = ['configure.ac', 'configure.in', 'Makefile.am'];

/** git keeps no times, so after a checkout a generated file may look older than what it was made from. */
export const staleAutotools: Diagnosis = ({ lines, fault, site }) => {
  const [tool] = lines.flatMap(({ text }) => MISSING.exec(text)?.[1] ?? []);
  if (tool === undefined) return null;
  const paths = fault.folder === null ? [] : INPUTS.map((name) => site.resolve(fault.folder ?? '', name));
  const input = paths.find((path) => site.isFile(path));
  return {
    cause: fault.exitCode === 127 ? 'command-not-found' : 'recipe-failed',
    kind: 'configure',
    missingTool: tool,
    message: `The autotools' files look older than their sources, as they may after a checkout, so make needs ${tool} to remake them, and it is not there.`,
    hint: 'Run "autoreconf -fi" before ./configure. If they are in fact current, run: touch aclocal.m4 configure Makefile.in',
    source: input === undefined ? null : site.sourceAt(input),
  };
};
