import type { Platform } from '@ci-tools/platform';
import { findProgram, pathsOf, type Candidate, type Machine } from '@ci-tools/process';
import { quote, quoteForShell } from '@ci-tools/text';
import { shown, type Fault } from './fault';
import { describeBinary, headerOf, runsHere } from './foreign';

/** Linux follows a script whose interpreter is a script only this far. */
const MOST_INTERPRETERS = 4;

/** The fault of a file that the OS passes over. */
export function faultOfCandidate(machine: Machine, { path, problem }: Candidate): Fault {
  const name = shown(machine, path);
  if (problem === 'dangling-link') {
    const message = `${name} is a link to ${machine.files.readLink(path) ?? 'a file'}, which leads to no file.`;
    return { cause: 'dangling-link', message, hint: 'Reinstall the tool, or remove the link.' };
  }
  const word = quoteForShell(name);
  const hint = `Run: chmod +x ${word}${name === path ? '' : ` (and in git: git update-index --chmod=+x ${word})`}`;
  return { cause: 'not-executable', message: `${name} is not executable.`, hint };
}

/** What would surely keep a program from starting. */
export function faultBeforeStart(machine: Machine, platform: Platform, candidate: Candidate): Fault | null {
  if (candidate.problem) return faultOfCandidate(machine, candidate);
  const fault = inspect(machine, platform, candidate.path);
  return fault?.cause === 'wrong-architecture' && mayHaveEmulators(platform) ? null : fault;
}

/** A container cannot see the emulators that its host has set up, so there a foreign program gets a try. */
export function mayHaveEmulators(platform: Platform): boolean {
  return platform.os === 'linux' && platform.container === true;
}

/** What reading a program shows would keep it from starting. Nothing is run. */
export function inspect(machine: Machine, platform: Platform, path: string, depth = 0): Fault | null {
  const header = headerOf(machine, path);
  const name = shown(machine, path);
  if (!header || header.format === 'other') return null;
  if (header.format === 'script') {
    return machine.platform === 'win32' ? null : inspectScript(machine, platform, name, header.line, depth);
  }
  if (!runsHere(machine, platform, path, header)) {
    const rosetta = platform.os === 'macos' && header.format === 'mach-o' && header.archs.includes('x64');
    return {
      cause: 'wrong-architecture',
      message: `${name} is ${describeBinary(header)}, and this machine is ${platform.id ?? 'another kind'}.`,
      hint: `Install the build for ${platform.id ?? 'this machine'}${rosetta ? ', or run: softwareupdate --install-rosetta' : '.'}`,
    };
  }
  // An emulator may keep the loader under a prefix of its own.
  const native = [platform.arch, platform.hostArch, 'x86'].includes(header.archs[0] ?? null);
  if (header.format !== 'elf' || !header.loader || !native || machine.files.stat(header.loader)) return null;
  const builtFor = header.loader.includes('musl') ? 'musl' : header.loader.includes('ld-linux') ? 'glibc' : null;
  return {
    cause: 'missing-interpreter',
    message: `${name} needs the loader ${header.loader}, which does not exist.`,
    hint:
      builtFor && platform.libc && builtFor !== platform.libc
        ? `It was built for ${builtFor}. Install the build for ${platform.libc}.`
        : `Install the C library that has that loader, or a build for ${platform.id ?? 'this machine'}.`,
  };
}

function inspectScript(machine: Machine, platform: Platform, name: string, line: string, depth: number): Fault | null {
  const [program = '', ...words] = line.split(/[ \t]+/).filter(Boolean);
  const viaEnv = /(?:^|\/)env$/.test(program) && machine.files.stat(program) !== null;
  const interpreter = viaEnv ? commandOfEnv(machine, words) : program;
  if (line.endsWith('\r') && !(viaEnv && words[0]?.startsWith('-S'))) {
    // These take a carriage return after an option for white space.
    const tolerated = !interpreter?.endsWith('\r') && /perl|ruby|python/.test(program);
    const consequence = interpreter?.endsWith('\r')
      ? `its interpreter ${quote(interpreter)} is not found`
      : 'its interpreter is given an argument that it does not know';
    if (!tolerated) {
      return {
        cause: 'crlf-shebang',
        message: `${name} has Windows line endings, so ${consequence}.`,
        hint: 'Save it with LF line endings, and keep them with "eol=lf" in .gitattributes.',
      };
    }
  }
  if (!interpreter) return null;

  const wanted = interpreter.trim();
  const path = findProgram(machine, viaEnv ? wanted : pathsOf(machine).resolve(machine.cwd, wanted));
  if (!path) {
    const split = viaEnv && /\s/.test(wanted);
    return {
      cause: 'missing-interpreter',
      message: `${name} needs the interpreter ${quote(wanted)}, which is ${viaEnv ? 'not on PATH' : 'not there'}.`,
      hint: split
        ? 'Linux passes all after env as one word: write "env -S" in the #! line.'
        : `Install ${pathsOf(machine).basename(wanted)}, or correct the #! line.`,
    };
  }
  const fault = depth < MOST_INTERPRETERS ? inspect(machine, platform, path, depth + 1) : null;
  return fault && { ...fault, message: `${name} is run by ${shown(machine, path)}. ${fault.message}` };
}

/** The program that `env` will look for; null where its options make that hard to tell. */
function commandOfEnv(machine: Machine, words: string[]): string | null {
  const [first = ''] = words;
  if (!first.startsWith('-'))
    return first.includes('=') ? null : machine.platform === 'linux' ? words.join(' ') : first;
  if (!first.startsWith('-S')) return null;
  const rest = [first.slice(2), ...words.slice(1)].filter(Boolean);
  const command = rest.find((word) => !/^(?!PATH=)\w+=/.test(word));
  return command && /^[\w/][\w/.+-]*\r?$/.test(command) ? command : null;
}
