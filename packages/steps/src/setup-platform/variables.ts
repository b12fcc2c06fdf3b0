import { matches, type Platform } from '@ci-tools/platform';
import type { EnvRule } from '@ci-tools/project';
import type { Annotation } from '@ci-tools/report';

/** The runner blocks NODE_OPTIONS, and writes its own variables anew before every step. */
const REFUSED =
  /^(?:NODE_OPTIONS|RUNNER_(?:ARCH|DEBUG|ENVIRONMENT|NAME|OS|TEMP|TOOL_CACHE|WORKSPACE)|GITHUB_(?:(?:ACTION|ACTOR|EVENT|REF|REPOSITORY|RUN|WORKFLOW)(?:_\w+)?|ACTIONS|(?:API|GRAPHQL|SERVER)_URL|(?:BASE|HEAD)_REF|ENV|JOB|OUTPUT|PATH|RETENTION_DAYS|SHA|STATE|STEP_SUMMARY|TRIGGERING_ACTOR|WORKSPACE))$/i;

/** The variables for this platform, and a warning for each that will not be what was meant. */
export function variablesFor(
  platform: Platform,
  rules: readonly EnvRule[],
): { env: Record<string, string>; warnings: Annotation[] } {
  const all = rules.filter((rule) => matches(rule.platforms, platform)).flatMap((rule) => rule.variables);
  return {
    env: Object.fromEntries(all.filter(({ name }) => !REFUSED.test(name)).map(({ name, value }) => [name, value])),
    warnings: all.flatMap(({ name, value, place }) => {
      const message = warningAbout(name, value);
      return message ? [{ severity: 'warning', title: `set-env: ${name}`, message, ...place }] : [];
    }),
  };
}

function warningAbout(name: string, value: string): string | null {
  if (REFUSED.test(name)) {
    return `${name} was not set: the runner does not let a step set it. ${/^node/i.test(name) ? 'Put it under "env:" in the workflow.' : 'Use another name.'}`;
  }
  return new RegExp(`\\$\\{?${name}\\b|%${name}%`).test(value)
    ? `${name} mentions itself, but values are not expanded, so its old value is lost.`
    : null;
}
