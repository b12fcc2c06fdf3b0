import { matches, type Platform } from '@ci-tools/platform';
import { findCandidate, findOnPath, isPath, pathsOf, searchPath, type Machine } from '@ci-tools/process';
import { commandName } from '../catalog/command-name';
import { probeEntry } from '../catalog/lookup';
import { installLine } from '../install-command';
import type { Examined, ExamineOptions } from '../probe';
import type { ToolRequirement } from '../requirement';
import { shown } from '../runnable/fault';
import { faultOfCandidate } from '../runnable/inspect';
import { acceptsAnything, intersects, satisfies } from '../version/range';
import { explainMissing } from './missing';
import type { Status, Verdict } from './result';

export interface Surroundings {
  readonly machine: Machine;
  readonly platform: Platform;
  examine(path: string, how: Pick<ExamineOptions, 'mayRun' | 'entry' | 'probe'>): Promise<Examined>;
}

/** Among alternatives that all fail, the one that came nearest is reported. */
const NEAREST_FIRST: readonly Status[] = ['wrong-version', 'unknown-version', 'broken'];
const MOST_SHADOWED = 4;

export async function checkTool(around: Surroundings, requirement: ToolRequirement): Promise<Verdict> {
  const { machine, platform } = around;
  const origin = { ...machine, cwd: requirement.folder ?? machine.cwd };
  const failures: Verdict[] = [];
  for (const name of requirement.names) {
    const range = requirement.ranges ? (requirement.ranges.get(name) ?? null) : requirement.range;
    const expanded = name.replace(/^~(?=[\\/])/, () => machine.system.home());
    const wanted = isPath(machine, name) ? pathsOf(machine).resolve(origin.cwd, expanded) : name;
    const verdict = await checkName(around, { ...requirement, range }, wanted);
    if (verdict?.status === 'ok') return verdict;
    if (verdict) failures.push(verdict);
  }
  failures.sort((a, b) => NEAREST_FIRST.indexOf(a.status) - NEAREST_FIRST.indexOf(b.status));
  if (failures[0]) return failures[0];
  const install = installLine(machine, platform.packageManager, [requirement]);
  const missing = explainMissing(origin, requirement.names, install);
  const pinned = requirement.download?.files.some((file) => matches(file.platforms, platform));
  if (pinned === undefined || (!pinned && install)) return missing;
  const hint = pinned
    ? 'It has a pinned download: add "--install download", or "install: download" in a workflow.'
    : `Its "download" in ci-tools.yml has no file for ${platform.id ?? 'this platform'}. Add one, or install it yourself.`;
  return { ...missing, hint };
}

/** The verdict on the program that `name` would run; null if there is no such file. */
async function checkName(around: Surroundings, requirement: ToolRequirement, name: string): Promise<Verdict | null> {
  const { machine } = around;
  const candidate = findCandidate(machine, name);
  if (!candidate) return null;
  const { path } = candidate;
  if (candidate.problem) return { status: 'broken', path, ...faultOfCandidate(machine, candidate) };

  const verdict = await judge(around, requirement, name, path);
  if (verdict.status === 'ok') return verdict;
  const real = (each: string) => machine.files.realPath(each) ?? each;
  const shadowed = [...findOnPath(machine, name)].filter((each) => !each.problem && real(each.path) !== real(path));
  for (const { path: later } of shadowed.slice(0, MOST_SHADOWED)) {
    const other = await judge(around, requirement, name, later);
    if (other.status !== 'ok') continue;
    const remark = `${path} comes first on PATH; ${later} ${other.version ? `is ${other.version} and ` : ''}would do.`;
    return {
      ...verdict,
      message: `${verdict.message} ${remark}`,
      hint: `Put ${pathsOf(machine).dirname(later)} earlier on PATH.`,
    };
  }
  return verdict;
}

async function judge(around: Surroundings, requirement: ToolRequirement, name: string, path: string): Promise<Verdict> {
  const { machine } = around;
  const { probe } = requirement;
  const range = requirement.range && !acceptsAnything(requirement.range) ? requirement.range : null;
  const command = commandName(name);
  const entry = probeEntry(command) ?? (machine.platform === 'win32' ? probeEntry(command.toLowerCase()) : undefined);
  // A project's own ./install or ./test is not the catalog's.
  const known =
    entry !== undefined && (!isPath(machine, name) || searchPath(machine).includes(pathsOf(machine).dirname(path)));
  const examined = await around.examine(path, { mayRun: known || range !== null || probe !== undefined, entry, probe });
  if (examined.fault) return { status: 'broken', path, ...examined.fault };

  const { version } = examined;
  const found = { path, version: version?.text };
  if (range && !version) {
    return {
      ...found,
      status: 'unknown-version',
      message: examined.doubt,
      hint: 'Say how to read its version with "probe" in ci-tools.yml, or drop the range.',
    };
  }
  if (range && version && !satisfies(version, range, entry?.scheme)) {
    const message = `${shown(machine, path)} is ${version.text}, which does not meet ${range.text}.`;
    const hint = intersects(range, range, entry?.scheme)
      ? 'Install a version that does, ahead of this one on PATH.'
      : 'No version could. Put "||" between alternatives.';
    return { ...found, status: 'wrong-version', message, hint };
  }
  return { ...found, status: 'ok', message: `${shown(machine, path)} is ${version?.text ?? 'present'}.` };
}
