import type { Line } from '../line';

/** How one CI service marks the steps in a job's log. */
interface Service {
  /** Where the output of the step that failed starts and ends, as indexes; null if no step is said to have failed. */
  readonly failedStep: (texts: readonly string[]) => readonly [first: number, last: number] | null;
  /** Unless a step failed, a line like this shows that the job passed. */
  readonly passed: RegExp;
}

const matching = (pattern: RegExp) => (text: string) => pattern.test(text);

const GITHUB: Service = {
  passed: /Z Cleaning up orphan processes$/,
  failedStep(texts) {
    const exited = texts.findLastIndex(matching(/##\[error\](?:Process completed with exit code|Bash exited with)/));
    const last = exited < 0 ? texts.findLastIndex(matching(/##\[error\]/)) : exited;
    if (last < 0) return null;
    const start = texts.slice(0, last).findLastIndex(matching(/##\[group\]Run /));
    if (start < 0) return [0, last];
    // The step's script and variables are repeated first, and these may speak of errors.
    return [start + 1 + texts.slice(start, last).findIndex(matching(/##\[endgroup\]/)), last];
  },
};

const TRAVIS: Service = {
  passed: /^Done\. Your build exited with 0/,
  failedStep(texts) {
    // Later commands run all the same, and fail for want of this one.
    const last = texts.findIndex(matching(/^The command ".*" (?:failed and )?exited with [1-9]/));
    if (last < 0) return null;
    const command = /"(.{1,40}).*"/.exec(texts[last] ?? '')?.[1] ?? '';
    return [
      Math.max(
        0,
        texts.slice(0, last).findLastIndex((text) => text.startsWith(`$ ${command}`)),
      ),
      last,
    ];
  },
};

const GITLAB: Service = {
  passed: /^Job succeeded$/,
  failedStep(texts) {
    const failed = texts.findLastIndex(matching(/^ERROR: Job failed/));
    if (failed < 0) return null;
    const cleanUp = texts.findIndex(
      matching(/^(?:Running after.script|Uploading artifacts for failed|Cleaning up project)/),
    );
    const first = texts.findIndex(matching(/^Executing "step_script"/)) + 1;
    // The runner's own reason, a timeout for one, is on its last line.
    return [first, cleanUp > first && texts[failed]?.includes('exit code') ? cleanUp - 1 : failed];
  },
};

const SERVICES = [GITHUB, TRAVIS, GITLAB];

/** Of a whole job's log, the output of the step that failed; null if the job passed. Any other log is left whole. */
export function failedStepOf(lines: readonly Line[]): readonly Line[] | null {
  const texts = lines.map(({ text }) => text);
  for (const { failedStep } of SERVICES) {
    const step = failedStep(texts);
    if (step) return lines.slice(step[0], step[1] + 1);
  }
  return SERVICES.some(({ passed }) => texts.slice(-10).some(matching(passed))) ? null : lines;
}
