import type { Line } from '@ci-tools/log';

/** How test runners sum up a run. A failure is looked for first, since most name the tests that passed as well. */
const FAILED =
  /\b[1-9]\d* (?:failed|failing|failures?|errors?|tests? failed)\b|^FAIL(?:ED)?\b|\b(?:fail|failed|failures|errors):? +[1-9]/i;
const PASSED =
  /\b[1-9]\d* (?:(?:tests?|checks?) )?(?:passed|passing)\b|\b0 (?:failures|failed)\b|\b(?:fail|failures):? +0\b|\ball \w* ?(?:tests|checks) (?:passed|successful|ok)\b|% tests passed|^\[ +PASSED +\]|^(?:OK|PASS(?:ED)?)(?: \(.*\))?$|^ok +\t/i;

/** The last line at which a test run is said to have passed, unless one is said to have failed after it. */
export function closingPass(lines: readonly Line[]): Line | undefined {
  const last = lines.findLast(({ text }) => FAILED.test(text) || PASSED.test(text));
  return last && !FAILED.test(last.text) ? last : undefined;
}
