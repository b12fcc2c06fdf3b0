import type { Block } from '@ci-tools/report';
import type { StepResult } from '../step';
import type { Change } from './changes';

interface Remarks {
  readonly changes: readonly Change[];
  readonly note?: string;
  readonly details?: readonly string[];
  readonly warning?: string | null;
}

/** The same result, with what a baseline has to add at the end of its report. */
export function withRemarks(result: StepResult, { changes, note, details, warning }: Remarks): StepResult {
  const blocks: Block[] = [];
  if (note) blocks.push({ kind: 'note', text: note, details });
  if (warning) blocks.push({ kind: 'note', tone: 'warning', text: warning });
  const warnings = warning ? [warning] : [];
  const earlier: unknown[] = Array.isArray(result.json.warnings) ? result.json.warnings : [];
  const { report } = result;
  return {
    ...result,
    json: { ...result.json, warnings: [...earlier, ...warnings], changes },
    report: report && { ...report, blocks: [...report.blocks, ...blocks], summaryOnly: report.summaryOnly && !warning },
    annotations: [
      ...(result.annotations ?? []),
      ...warnings.map((message) => ({ severity: 'warning', title: 'Baseline', message }) as const),
    ],
  };
}
