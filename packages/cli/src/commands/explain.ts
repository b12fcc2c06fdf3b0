import { explainLog, hideTokens, type Explanation, type Finding } from '@ci-tools/log';
import { missingHint, secretsOf } from '@ci-tools/make';
import { detectPlatform } from '@ci-tools/platform';
import type { Machine } from '@ci-tools/process';
import { taking, type Context, type Given, type StepResult } from '@ci-tools/steps';
import { operand, type Command } from './command';
import { reportOf } from './explain/report';
import { readSavedLog } from './explain/source';

export const command: Command = {
  name: 'explain',
  summary: 'Say why a build failed, from its saved log or from stdin.',
  usage: '[FILE]',
  examples: ['ci-tools explain build.log', 'gh run view --log-failed | ci-tools explain'],
  argument: (_, { index }) => (index === 0 ? 'file' : null),
  ...taking({ file: operand() }, (values, context) => runExplain(values.file, context)),
};

async function runExplain(file: Given | null, { machine }: Context): Promise<StepResult> {
  const { log, stops } = await readSavedLog(file?.text ?? '-');
  const explanation = explainLog(log, stops);
  const { hideInText } = secretsOf([], machine.env);
  const hide = (text: string) => hideTokens(hideInText(text));
  const hint = await hintFor(explanation, machine);
  const said = {
    reason: explanation.reason && hide(explanation.reason),
    kind: explanation.kind,
    hint: hint && hide(hint),
    logLine: explanation.logLine,
    excerpt: explanation.excerpt.map(hide),
  };
  const diagnostics = explanation.findings.filter(isDiagnostic).map((finding) => diagnosticOf(finding, hide));
  return { exitStatus: 0, json: { schema: 1, ok: true, ...said, diagnostics }, report: reportOf(said) };
}

async function hintFor({ hint, finding }: Explanation, machine: Machine): Promise<string | null> {
  return hint ?? (finding?.missing ? missingHint(machine, await detectPlatform(machine), finding.missing) : null);
}

/** A recap would repeat another, and a suspect with no place is only a line of the log. */
function isDiagnostic({ standing, file, test }: Finding): boolean {
  return standing === 'cause' || (standing === 'suspect' && (file ?? test) !== undefined);
}

function diagnosticOf(finding: Finding, hide: (text: string) => string) {
  const { severity, file, line = null, column = null, message, tool, test, logLine } = finding;
  const hidden = (text?: string) => (text === undefined ? null : hide(text));
  return { severity, file: hidden(file), line, column, message: hide(message), tool, test: hidden(test), logLine };
}
