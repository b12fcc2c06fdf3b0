import type { Need } from '@ci-tools/discover';
import type { Block } from '@ci-tools/report';
import { countOf } from '@ci-tools/text';
import { isUnmet } from '@ci-tools/tools';
import { isOnlyAdvice, type Judged, type Survey } from './judged';
import { isFailure } from './outputs';

const NEEDS: readonly Need[] = ['build', 'test', 'other'];

const verb = (count: number) => (count === 1 ? 'is' : 'are');

/** `checks` has one check for each tool. */
export function verdictOf(checks: readonly Judged[], { onlyWarns, unchecked }: Survey): Block {
  const advice = checks.filter(isOnlyAdvice);
  const asked = checks.filter((check) => !isOnlyAdvice(check));
  const unmet = advice.filter(({ result }) => isUnmet(result));
  const fails = asked.some(isFailure);
  if (unchecked && !fails) return { kind: 'verdict', tone: 'warning', text: unchecked };
  if (onlyWarns && unmet.length > 0) return { kind: 'verdict', tone: 'warning', text: warningOf(unmet) };

  const forTests = unmet.filter(({ need }) => need === 'test').length;
  const rest = forTests > 0 ? [`For tests, ${forTests} ${verb(forTests)} not met.`] : [];
  if (asked.length === 0 && advice.length > 0 && !onlyWarns)
    return { kind: 'verdict', tone: 'warning', text: ['No need for building was found.', ...rest].join(' ') };
  const isForBuilding = advice.length > 0 && !onlyWarns && asked.every(({ need }) => need === 'build');
  const main = sentencesOf(onlyWarns ? checks : asked, isForBuilding ? ' for building' : '');
  return { kind: 'verdict', tone: fails ? 'bad' : 'good', text: [...main, ...rest].join(' ') };
}

function warningOf(unmet: readonly Judged[]): string {
  const counts = NEEDS.map((need) => ({ need, count: unmet.filter((check) => check.need === need).length }));
  const parts = counts.filter(({ count }) => count > 0).map(({ need, count }) => `${count} ${need}`);
  return `Only a warning: ${countOf(unmet.length, 'discovered need')} ${verb(unmet.length)} not met (${parts.join(', ')}).`;
}

function sentencesOf(checks: readonly Judged[], purpose: string): string[] {
  const skipped = checks.filter(({ result }) => result.status === 'skipped').length;
  const lacking = checks.filter(({ result }) => isUnmet(result) && result.optional).length;
  const failed = checks.filter(isFailure).length;
  const total = checks.length - skipped - lacking;
  const allMet = total === 1 ? `The requirement${purpose} is met.` : `All ${total} requirements${purpose} are met.`;
  const passed = total === 0 ? 'Nothing is required here.' : allMet;
  return [
    failed > 0 ? `${failed} of ${countOf(total, 'requirement')}${purpose} ${verb(failed)} not met.` : passed,
    lacking > 0 &&
      `${countOf(lacking, 'optional one')} ${verb(lacking)} not${failed > 0 || total === 0 ? ' met' : ''}.`,
    skipped > 0 && `${skipped} skipped.`,
  ].filter((sentence) => sentence !== false);
}
