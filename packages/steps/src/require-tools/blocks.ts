import type { Platform } from '@ci-tools/platform';
import type { Block } from '@ci-tools/report';
import { listOf } from '@ci-tools/text';
import { installLineOf, isUnmet } from '@ci-tools/tools';
import { isOnlyAdvice, type Survey } from './judged';
import { packagesToInstall, rowOf, subjectsOf, type Subject } from './rows';
import { verdictOf } from './verdict';

const COLUMNS = ['Requirement', 'Found', 'Wanted', 'Source'];
const TITLES = { asked: 'Asked for', build: 'To build', test: 'To test and lint' };
const MOST_FOLDED = 8;

type Group = keyof typeof TITLES | 'folded';

/** A check's report. */
export function blocksOf(survey: Survey, platform: Platform): Block[] {
  const subjects = subjectsOf(survey.checks);
  const shown = subjects.filter((subject) => groupOf(subject) !== 'folded');
  const packages = shown.flatMap(([lead]) => packagesToInstall(lead));
  const command = installLineOf(survey.machine, platform.packageManager, packages);
  const install: Block[] = command ? [note('To install what is missing:'), { kind: 'code', lines: [command] }] : [];
  const verdict = verdictOf(
    subjects.map(([lead]) => lead),
    survey,
  );
  const warnsOnly = survey.onlyWarns === true && subjects.some(([lead]) => isOnlyAdvice(lead) && isUnmet(lead.result));
  return [
    ...tablesOf(shown, survey.isGrouped === true),
    ...foldedLine(subjects.filter((subject) => groupOf(subject) === 'folded')),
    ...survey.warnings.map((text): Block => ({ kind: 'note', tone: 'warning', text })),
    ...survey.notes.map(note),
    // Nothing has to be installed for a check that passes, so its last word is how much is unmet.
    ...(warnsOnly ? [...install, verdict] : [verdict, ...install]),
  ];
}

function note(text: string): Block {
  return { kind: 'note', text };
}

function groupOf(subject: Subject): Group {
  const needs = subject.map(({ need }) => need);
  const need = (['build', 'test'] as const).find((each) => needs.includes(each));
  return need ?? (subject.every(isOnlyAdvice) ? 'folded' : 'asked');
}

function tablesOf(subjects: readonly Subject[], isGrouped: boolean): Block[] {
  if (!isGrouped) return [{ kind: 'table', columns: COLUMNS, rows: subjects.map(rowOf) }];
  return Object.entries(TITLES).map(([group, title]) => ({
    kind: 'table',
    title,
    columns: COLUMNS,
    rows: subjects.filter((subject) => groupOf(subject) === group).map(rowOf),
  }));
}

function foldedLine(subjects: readonly Subject[]): Block[] {
  if (subjects.length === 0) return [];
  const namesOf = (chosen: readonly Subject[]) => {
    const names = chosen.map(([{ result }]) => result.name);
    const more = names.length > MOST_FOLDED ? [`${names.length - MOST_FOLDED} more`] : [];
    return listOf([...names.slice(0, MOST_FOLDED), ...more]);
  };
  const unmet = subjects.filter(([{ result }]) => isUnmet(result));
  const met = subjects.filter(([{ result }]) => !isUnmet(result));
  const parts = [unmet.length > 0 && `lacks ${namesOf(unmet)}`, met.length > 0 && `has ${namesOf(met)}`];
  return [note(`For other work (releases, docs), this machine ${parts.filter(Boolean).join('; it ')}.`)];
}
