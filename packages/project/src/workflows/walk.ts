import { child, expectEntries, expectText, refuseNode, textOf, type Node } from '../yaml/tree';
import { stepsOf, type Actions, type Used } from './actions';
import type { Evaluated } from './evaluated';
import { conditionOf, interpolate, valueOf, type Scope } from './expressions';
import type { Effects, PlannedStep } from './model';
import { OpenObject, stringOf, Unknown, type Value } from './values';

type Variables = Readonly<Record<string, string | Unknown>>;

/** A list of steps: a job's, or a composite action's. */
interface Frame {
  readonly contexts: Readonly<Record<string, Value>>;
  /** From the `env` of the steps that called it. */
  readonly env: Variables;
  /** The `if` of the steps that called it. */
  readonly condition: boolean | string;
  readonly continueOnError: boolean;
}

const MOST_STEPS = 10_000;

/** Reads a mapping whose values become strings, as `env` and `with` do. */
export function stringsOf(node: Node | undefined, scope: Scope): Variables {
  if (node?.kind !== 'map') return {};
  return Object.fromEntries(
    [...node.entries].map(([name, { value }]) => {
      const result = valueOf(value, scope);
      return [name, result instanceof Unknown ? result : stringOf(result)];
    }),
  );
}

/** One pass through a job, carrying variables, outputs and failure from step to step. */
export class Walk {
  private failed = false;
  /** Whether a step that we do not run came before, and may have set any variable. */
  private afterOthers = false;
  private count = 0;

  constructor(
    private readonly actions: Actions,
    private env: Variables,
    private readonly visit: (step: PlannedStep) => Promise<Effects | null>,
  ) {}

  /** Returns the scope as it is after the last step. */
  async steps(list: readonly Node[], frame: Frame): Promise<Scope> {
    const results: Record<string, Value> = {};
    const scopeWith = (env: Variables): Scope => ({
      failed: this.failed,
      contexts: {
        ...frame.contexts,
        steps: results,
        env: new OpenObject({ ...this.env, ...frame.env, ...env }, (name) =>
          this.afterOthers ? new Unknown(`env.${name} may be set by an earlier step`) : null,
        ),
      },
    });

    for (const step of list) {
      if (++this.count > MOST_STEPS) refuseNode(step, `this job has more than ${MOST_STEPS} steps.`);
      const id = textOf(child(step, 'id'));
      const used = this.actions.usedBy(step);
      const result =
        used.kind === 'other' || this.actions.ours([step]).size === 0
          ? await this.other(step)
          : await this.ours(step, used, frame, scopeWith);
      if (id) results[id] = result ?? new Unknown(`steps.${id} is known only after that step has run`);
    }
    return scopeWith({});
  }

  private async other(step: Node): Promise<null> {
    const script = textOf(child(step, 'run')) ?? '';
    const written = script.includes('GITHUB_ENV')
      ? Array.from(script.matchAll(/\b([A-Za-z_]\w*)(?:=|<<)/g), ([, name = '']) => name)
      : [];
    for (const name of written) this.env = { ...this.env, [name]: new Unknown(`${name} is set by an earlier step`) };
    this.afterOthers = true;
    await this.visit({ kind: 'other', name: nameOf(step), place: step.place });
    return null;
  }

  private async ours(
    step: Node,
    used: Exclude<Used, { kind: 'other' }>,
    frame: Frame,
    scopeWith: (env: Variables) => Scope,
  ): Promise<Value | null> {
    const env = stringsOf(child(step, 'env'), scopeWith({}));
    const scope = scopeWith(env);
    const own = conditionOf(child(step, 'if'), scope);
    const condition = frame.condition === true || own === false ? own : frame.condition;
    const tolerance = child(step, 'continue-on-error');
    const continueOnError = frame.continueOnError || (tolerance !== undefined && valueOf(tolerance, scope) === true);
    const skipped = { outputs: {}, outcome: 'skipped', conclusion: 'skipped' };

    if (used.kind === 'composite') {
      if (condition === false) return skipped;
      const inputs = expectEntries(child(used.definition, 'inputs'), '"inputs"').map(
        ({ key, value }) => [key.text, child(value, 'default')] as const,
      );
      const defaults = Object.fromEntries(
        inputs.map(([name, value]) => [name, value?.kind === 'text' ? stringValue(interpolate(value, scope)) : '']),
      );
      const github =
        frame.contexts.github instanceof OpenObject ? frame.contexts.github : new OpenObject({}, () => null);
      const contexts = {
        ...frame.contexts,
        inputs: { ...defaults, ...stringsOf(child(step, 'with'), scope) },
        github: new OpenObject({ ...github.known, action_path: used.folder }, github.missing),
      };
      const after = await this.steps(stepsOf(child(used.definition, 'runs')), {
        contexts,
        env: { ...frame.env, ...env },
        condition,
        continueOnError,
      });
      const outputs = expectEntries(child(used.definition, 'outputs'), '"outputs"').map(
        ({ key, value }) => [key.text, stringsOf(value, after).value ?? ''] as const,
      );
      return new OpenObject(
        { outputs: Object.fromEntries(outputs) },
        (key) => new Unknown(`a composite action's ${key} is not worked out here`),
      );
    }

    const given = condition === false ? [] : expectEntries(child(step, 'with'), '"with"');
    const variables = Object.entries({ ...this.env, ...frame.env, ...env });
    const effects = await this.visit({
      kind: 'ours',
      action: used.action,
      name: nameOf(step),
      place: step.place,
      condition,
      continueOnError,
      inputs: new Map(
        given.map(({ key, value }) => [
          key.text.toLowerCase(),
          interpolate(expectText(value, `the input "${key.text}"`), scope, key.text),
        ]),
      ),
      env: Object.fromEntries(variables.flatMap(([name, value]) => (value instanceof Unknown ? [] : [[name, value]]))),
      unknownEnv: new Map(
        variables.flatMap(([name, value]) => (value instanceof Unknown ? [[name, value.message]] : [])),
      ),
    });
    if (condition === false) return skipped;
    this.afterOthers ||= effects === null;
    if (!effects) return null;
    this.env = { ...this.env, ...effects.env };
    this.failed ||= effects.failed && !continueOnError;
    const outcome = effects.failed ? 'failure' : 'success';
    return { outputs: effects.outputs, outcome, conclusion: continueOnError ? 'success' : outcome };
  }
}

function stringValue({ text, unknowns }: Evaluated): string | Unknown {
  return unknowns[0] ? new Unknown(unknowns[0].reason) : text;
}

function nameOf(step: Node): string {
  const [name, uses, run] = ['name', 'uses', 'run'].map((key) => textOf(child(step, key))?.trim());
  return name ?? uses ?? run?.split('\n', 1)[0] ?? 'a step';
}
