import type { Line } from '../line';

/** How CI services say that a step failed. What follows is clean-up. */
const STEP_FAILED =
  /##\[error\](?:Process completed with exit code|Bash exited with|The process '.*' failed)|^The command ".*" (?:failed and )?exited with [1-9]|^ERROR: Job failed|^Exited with code exit status/;
const STEP_STARTS = /##\[group\]Run /;
const SCRIPT_ENDS = /##\[endgroup\]/;
const JOB_ENDS = /(?:^|Z )(?:Post job cleanup\.|Cleaning up orphan processes)$/;

/** Of a whole job's log, the output of the last step that failed. Any other log is left whole. */
export function failedStepOf(lines: readonly Line[]): readonly Line[] {
  const failed = lines.findLastIndex(({ text }) => STEP_FAILED.test(text));
  const end = failed < 0 ? lines.findLastIndex(({ text }) => text.includes('##[error]')) : failed;
  const upToEnd = end < 0 ? beforeCleanUp(lines) : lines.slice(0, end + 1);
  const start = end < 0 ? -1 : upToEnd.findLastIndex(({ text }) => STEP_STARTS.test(text));
  if (start < 0) return upToEnd;
  // GitHub repeats the step's script and variables, and these may speak of errors.
  const step = upToEnd.slice(start);
  return step.slice(step.findIndex(({ text }) => SCRIPT_ENDS.test(text)) + 1);
}

function beforeCleanUp(lines: readonly Line[]): readonly Line[] {
  const end = lines.findIndex(({ text }) => JOB_ENDS.test(text));
  return end < 0 ? lines : lines.slice(0, end);
}
