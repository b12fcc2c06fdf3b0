import type { Finding } from '@ci-tools/log';
import { clip } from '@ci-tools/text';
import type { Source } from '../failure';
import type { Diagnostic } from '../result';
import type { Site } from './site';

/** A finding, and the file that it is about. */
export interface Placed {
  readonly finding: Finding;
  readonly source: Source | null;
}

const LONGEST_MESSAGE = 1000;

/** Each finding once, errors first. */
export function diagnosticsOf(site: Site, placed: readonly Placed[]): Diagnostic[] {
  const all = placed.map((each) => diagnosticOf(site, each));
  const unique = new Map(all.map((diagnostic) => [JSON.stringify(diagnostic), diagnostic]));
  return [...unique.values()].sort((a, b) => a.severity.localeCompare(b.severity));
}

function diagnosticOf({ secrets }: Site, { finding, source }: Placed): Diagnostic {
  const where = source ? '' : [finding.file, finding.line, finding.column].filter(Boolean).join(':');
  const message = [where, finding.message || 'failed'].filter(Boolean).join(': ');
  return {
    severity: finding.severity,
    file: source?.file ?? null,
    line: source?.line ?? null,
    column: source?.column ?? null,
    message: clip(secrets.hideInText(message), LONGEST_MESSAGE),
    tool: finding.tool,
    test: finding.test === undefined ? null : secrets.hideInText(finding.test),
  };
}
