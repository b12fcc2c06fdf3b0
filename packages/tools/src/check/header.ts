import { compile, errorOf, findCompiler, preprocessing, type Compiled, type Compiler } from '../compiler/compiler';
import { versionOfHeader } from '../compiler/header-version';
import { installLine } from '../install-command';
import type { ToolRequirement } from '../requirement';
import { diagnose, outputOf, succeeded } from '../runnable/diagnose';
import { compare } from './compare';
import type { Verdict } from './result';
import type { Surroundings } from './surroundings';

const NOT_FOUND = [
  /error: ([^\s:]+): No such file/,
  /error: (?:include file )?'([^'\n]+)' (?:file )?not found/,
  /\bC1083\b[^'\n]*'([^'\n]+)'/,
];

/** Asks the preprocessor alone, since many a header compiles only after another. */
export async function checkHeader(
  around: Surroundings,
  requirement: ToolRequirement,
  header: string,
): Promise<Verdict> {
  if (!header.endsWith('.h')) return checkWith(around, requirement, header, 'c++');
  const verdict = await checkWith(around, requirement, header, 'c');
  if (verdict.status !== 'missing' && verdict.status !== 'broken') return verdict;
  // C++ libraries have .h files too.
  const second = await checkWith(around, requirement, header, 'c++');
  return second.status === 'missing' || second.status === 'broken' ? verdict : second;
}

async function checkWith(
  around: Surroundings,
  requirement: ToolRequirement,
  header: string,
  dialect: Compiler['dialect'],
): Promise<Verdict> {
  const compiler = findCompiler(around, dialect, header);
  if ('status' in compiler) return compiler;
  const compiled = await compile(around, compiler, `#include <${header}>\n`, preprocessing(compiler));
  const output = outputOf(compiled.captured);
  const lacking = NOT_FOUND.map((pattern) => pattern.exec(output)?.[1]).find(Boolean);
  if (lacking) return absent(around, requirement, compiler, { header, lacking });

  // "Never include this file directly" comes from a header that is there.
  if (!succeeded(compiled) && !/#error|: error: .*\n.*# *error/.test(output))
    return failure(compiler, compiled, header);
  const doubt = { message: `${header} states no version that can be read.`, hint: 'Require it under "libraries".' };
  const version = versionOfHeader(header, compiled.written);
  const hint = 'Install a version that does, and put its folder first with -I in CPPFLAGS.';
  return compare({ subject: header, path: pathIn(compiled.written, header), version, doubt, hint }, requirement.range);
}

function absent(
  { machine, platform }: Surroundings,
  requirement: ToolRequirement,
  compiler: Compiler,
  { header, lacking }: { header: string; lacking: string },
): Verdict {
  const command = installLine(machine, platform.packageManager, [requirement]);
  return {
    status: 'missing',
    message: `${compiler.name} does not find ${lacking}${lacking === header ? '' : `, which ${header} needs`}.`,
    hint: command
      ? `Install it with: ${command}`
      : 'Install its development package, or add its folder to CPPFLAGS with -I.',
  };
}

function failure(compiler: Compiler, compiled: Compiled, header: string): Verdict {
  const fault = diagnose(compiled) ?? {
    cause: 'probe-failed' as const,
    message: `${compiler.name} fails when asked for ${header}: ${errorOf(compiled)}`,
    hint: 'Check the compiler, and the flags in CPPFLAGS, CFLAGS and CXXFLAGS.',
  };
  return { status: 'broken', path: compiler.program, ...fault };
}

function pathIn(preprocessed: string, header: string): string | undefined {
  for (const [, written = ''] of preprocessed.matchAll(/^#(?:line)? 1 "(.+)"/gm)) {
    const path = written.replaceAll('\\\\', '\\');
    if (path.replaceAll('\\', '/').endsWith(`/${header}`)) return path;
  }
  return undefined;
}
