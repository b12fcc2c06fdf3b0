import type { Missing } from '@ci-tools/log';
import type { Platform } from '@ci-tools/platform';
import type { Machine } from '@ci-tools/process';
import { installLine, libraryHint, toolRequirement } from '@ci-tools/tools';

/** How to install a tool, if the catalog knows. Apart from its callers, so that a clean build never loads the catalog. */
export function installHint(machine: Machine, platform: Platform, tool: string): string | null {
  const line = installLine(machine, platform.packageManager, [toolRequirement(tool)]);
  return line && `Install it with: ${line}`;
}

/** The same for anything that a tool said it lacks. */
export function missingHint(machine: Machine, platform: Platform, { type, name }: Missing): string | null {
  if (type === 'program') return installHint(machine, platform, name);
  return libraryHint(machine, platform.packageManager, { type, name });
}
