import { compile, errorOf, findCompiler, type Compiler } from '../compiler/compiler';
import { diagnose, outputOf, succeeded } from '../runnable/diagnose';
import type { Verdict } from './result';
import type { Surroundings } from './surroundings';

/** The first releases that take each standard by its final name, and its name as a draft. */
const STANDARDS: ReadonlyMap<string, { gcc: string; clang: string; draft?: string }> = new Map(
  Object.entries({
    c11: { gcc: '4.7', clang: '3.1', draft: 'c1x' },
    c17: { gcc: '8', clang: '6' },
    c23: { gcc: '14', clang: '18', draft: 'c2x' },
    'c++11': { gcc: '4.7', clang: '3.1', draft: 'c++0x' },
    'c++14': { gcc: '5', clang: '3.5', draft: 'c++1y' },
    'c++17': { gcc: '5', clang: '5', draft: 'c++1z' },
    'c++20': { gcc: '10', clang: '10', draft: 'c++2a' },
    'c++23': { gcc: '11', clang: '17', draft: 'c++2b' },
    'c++26': { gcc: '14', clang: '17' },
  }),
);

/** Microsoft's compiler has no option for these, because it always takes them. */
const ALWAYS_ON = /^c(?:89|90|\+\+(?:98|03|11))$/;
const SOURCES = { c: 'int main(void) { return 0; }\n', 'c++': '#include <cstddef>\nint main() { return 0; }\n' };

/** Whether the compiler takes `-std=`. How much of that standard its library has is not asked. */
export async function checkStandard(around: Surroundings, standard: string): Promise<Verdict> {
  const compiler = findCompiler(around, standard.includes('++') ? 'c++' : 'c', standard);
  if ('status' in compiler) return compiler;
  const { name, program: path } = compiler;
  const attempt = (wanted: string | null) =>
    compile(around, compiler, SOURCES[compiler.dialect], (output) => optionsFor(compiler, wanted, output));

  const compiled = await attempt(standard);
  // D9002 is Microsoft's warning that an option was ignored.
  if (succeeded(compiled) && !outputOf(compiled.captured).includes('D9002'))
    return { status: 'ok', path, message: `${name} compiles ${standard}.` };
  const fault = diagnose(compiled);
  if (fault) return { status: 'broken', path, ...fault };
  const plain = await attempt(null);
  if (!succeeded(plain)) {
    const message = `${name} compiles nothing: ${errorOf(plain)}`;
    const hint = 'Check the compiler, and the flags in CPPFLAGS, CFLAGS and CXXFLAGS.';
    return { status: 'broken', cause: 'probe-failed', path, message, hint };
  }

  const known = STANDARDS.get(standard.replace('gnu', 'c').replace('cc', 'c'));
  const takesDraft = known?.draft && !compiler.isMicrosoft && succeeded(await attempt(known.draft));
  const variable = compiler.dialect === 'c' ? 'CC' : 'CXX';
  const which = known ? `GCC ${known.gcc} or Clang ${known.clang}, or later` : 'a compiler that has it';
  return {
    status: 'missing',
    path,
    message: `${name} does not compile ${standard}.${takesDraft ? ` It has the draft, std:${known.draft}.` : ''}`,
    hint: `Install ${which}, and name it in ${variable}.`,
  };
}

function optionsFor({ isMicrosoft }: Compiler, standard: string | null, output: string): string[] {
  if (!isMicrosoft) return [...(standard ? [`-std=${standard}`] : []), '-c', '-o', output];
  return [...(standard && !ALWAYS_ON.test(standard) ? [`-std:${standard}`] : []), '-Zs'];
}
