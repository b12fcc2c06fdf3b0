import type { Platform } from '@ci-tools/platform';
import { findProgram, getVariable, type Machine } from '@ci-tools/process';
import { clip } from '@ci-tools/text';
import { installLine } from '../install-command';
import { toolRequirement, type Requirement } from '../requirement';
import { diagnose } from '../runnable/diagnose';
import { acceptsAnything, satisfies } from '../version/range';
import { versionAt } from '../version/version';
import type { Verdict } from './result';

/** Asks pkg-config for the version, and compares it here so that ranges mean the same as for tools. */
export async function checkLibrary(
  machine: Machine,
  platform: Platform,
  requirement: Requirement,
  timeoutMs: number,
): Promise<Verdict> {
  const { name, range } = requirement;
  const install = (wanted: Requirement) => installLine(machine, platform.packageManager, [wanted]);
  const chosen = getVariable(machine, 'PKG_CONFIG');
  const program = chosen
    ? findProgram(machine, chosen)
    : (findProgram(machine, 'pkg-config') ?? findProgram(machine, 'pkgconf'));
  if (!program) {
    const command = install(toolRequirement('pkg-config'));
    return {
      status: 'missing',
      message: `${name} cannot be looked up: ${chosen || 'pkg-config'} is not on PATH.`,
      hint: `Install pkg-config${command ? ` with: ${command}` : '.'}`,
    };
  }

  const args = ['--modversion', name];
  const captured = await machine.capture({ program, args }, { timeoutMs });
  const fault = diagnose({ name: program, args, captured, timeoutMs });
  if (fault) return { status: 'broken', ...fault };
  if (captured.ending !== 'exited' || captured.code !== 0) {
    const dependency = /Package '([^'\n]+)', required by '(?!virtual:)/.exec(captured.stderr)?.[1];
    const command = install(requirement);
    return {
      status: 'missing',
      message: dependency
        ? `${name} needs ${dependency}, which pkg-config does not find.`
        : `pkg-config does not find ${name}.`,
      hint: command
        ? `Install it with: ${command}`
        : `Install its development package, or add the folder of ${dependency ?? name}.pc to PKG_CONFIG_PATH.`,
    };
  }

  const printed = clip(captured.stdout.trim(), 120);
  const version = versionAt(printed);
  if (!range || acceptsAnything(range) || (version && satisfies(version, range))) {
    return { status: 'ok', version: version?.text, message: `${name} is ${version?.text ?? 'present'}.` };
  }
  if (!version)
    return {
      status: 'unknown-version',
      message: `${name}.pc has no version that can be compared: "${printed}".`,
      hint: 'Drop the range.',
    };
  return {
    status: 'wrong-version',
    version: version.text,
    message: `${name} is ${version.text}, which does not meet ${range.text}.`,
    hint: 'Install a version that does, and put the folder of its .pc file first in PKG_CONFIG_PATH.',
  };
}
