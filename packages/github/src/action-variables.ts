import type { Env } from '@ci-tools/process';

/**
 * The runner gives these to an action and not to a `run:` step. The two ACTIONS_ID_TOKEN variables are given to both,
 * so a recipe that publishes with OIDC keeps them.
 */
const SERVICE = /^ACTIONS_(?:RUNTIME|CACHE|RESULTS)_/i;

/**
 * Removes what only an action is given from this process, so that nothing it starts inherits that. Any other `INPUT_*`
 * is the job's own, and stays. Returns the service variables, which a build may be allowed to have.
 */
export function withholdActionVariables(inputs: readonly string[]): Env {
  const service = Object.entries(process.env).filter(([name]) => SERVICE.test(name));
  const names = [...inputs.map((input) => `INPUT_${input.toUpperCase()}`), ...service.map(([name]) => name)];
  for (const name of names) Reflect.deleteProperty(process.env, name);
  return Object.fromEntries(service);
}
