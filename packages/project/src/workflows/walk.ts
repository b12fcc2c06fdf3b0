import { InputError } from '@ci-tools/text';
import { child, expectEntries, expectText, refuseNode, textOf, type Node } from '../yaml/tree';
import type { Actions, Used } from './actions';
import { withUnknownsAsWritten } from './evaluated';
import { conditionOf, interpolate, stringsOf, truthOf, valueOf, type Scope, type Variables } from './expressions';
import type { Effects, OtherStep, PlannedStep } from './model';
import { outlineOf, type Setting } from './outline';
import {
  awaitedBy,
  contextsInside,
  groupOf,
  knownVariables,
  MOST_STEPS,
  nameOf,
  stepsOf,
  variablesSetBy,
} from './steps';
import { OpenObject, Unknown, type Value } from './values';

/** A list of steps: a job's, or a composite action's. */
interface Frame {
  readonly contexts: Readonly<Record<string, Value>>;
  /** From the `env` of the steps that called it. */
  readonly env: Variables;
  /** The `if` of the steps that called it. */
  readonly condition: boolean | string;
  readonly continueOnError: boolean;
}

/** What one step hands to the next. */
interface State {
  readonly env: Variables;
  readonly failed: boolean;
}

const SKIPPED = { outputs: {}, outcome: 'skipped', conclusion: 'skipped' };

/** One pass through a job, carrying variables, outputs and failure from step to step. */
export class Walk {
  private state: State;
  /** Whether a step that we do not run came before, and may have set any variable. */
  private afterOthers = false;
  private count = 0;

  constructor(
    private readonly actions: Actions,
    private readonly job: Setting,
    private readonly visit: (step: PlannedStep) => Promise<Effects | null>,
  ) {
    this.state = { env: job.env, failed: false };
  }

  /** Returns the scope as it is after the last step. */
  async steps(list: readonly Node[], frame: Frame): Promise<Scope> {
    const results: Record<string, Value> = {};
    const scopeWith = (env: Variables): Scope => ({
      failed: this.state.failed,
      contexts: {
        ...frame.contexts,
        steps: results,
        env: new OpenObject({ ...this.state.env, ...frame.env, ...env }, (name) =>
          this.afterOthers ? new Unknown(`env.${name} may be set by an earlier step`) : null,
        ),
      },
    });

    // A step's outputs, variables and failure reach the others only once it has been waited for.
    const running = new Map<Node, () => void>();
    const start = async (step: Node) => {
      const before = this.state;
      const result = await this.step(step, frame, scopeWith);
      const { env, failed } = this.state;
      const changed = Object.entries(env).filter(([name, value]) => before.env[name] !== value);
      this.state = before;
      running.set(step, () => {
        const id = textOf(child(step, 'id'));
        if (id) results[id] = result ?? new Unknown(`steps.${id} is known only after that step has run`);
        this.state = {
          env: { ...this.state.env, ...Object.fromEntries(changed) },
          failed: this.state.failed || failed,
        };
      });
    };
    const finish = (steps: readonly Node[]) => {
      for (const step of steps) {
        running.get(step)?.();
        running.delete(step);
      }
    };

    for (const step of list) {
      const awaited = awaitedBy(step, [...running.keys()]);
      const started = awaited ? [] : (groupOf(step) ?? [step]);
      for (const each of started) await start(each);
      if (textOf(child(step, 'background')) !== 'true') finish(awaited ?? started);
    }
    finish([...running.keys()]);
    return scopeWith({});
  }

  private async step(step: Node, frame: Frame, scopeWith: (env: Variables) => Scope): Promise<Value | null> {
    if (++this.count > MOST_STEPS) refuseNode(step, `this job has more than ${MOST_STEPS} steps.`);
    const used = this.actions.usedBy(step);
    if (used.kind === 'other' || this.actions.ours([step]).size === 0) {
      await this.visit(this.describe(step, frame, scopeWith({})));
      this.state = { ...this.state, env: { ...this.state.env, ...variablesSetBy(step) } };
      this.afterOthers = true;
      return null;
    }

    const env = stringsOf(child(step, 'env'), scopeWith({}));
    const scope = scopeWith(env);
    const own = conditionOf(child(step, 'if'), scope);
    const tolerance = child(step, 'continue-on-error');
    const inner = {
      contexts: frame.contexts,
      env: { ...frame.env, ...env },
      condition: frame.condition === true || own === false ? own : frame.condition,
      continueOnError: frame.continueOnError || (tolerance !== undefined && valueOf(tolerance, scope) === true),
    };
    return used.kind === 'composite' ? this.composite(step, used, inner, scope) : this.ours(step, used, inner, scope);
  }

  private describe(step: Node, frame: Frame, scope: Scope): OtherStep {
    const setting = { ...this.job, contexts: frame.contexts, env: { ...this.state.env, ...frame.env } };
    const scripts = () =>
      outlineOf([step], setting, this.actions).flatMap((each) =>
        each.kind === 'script' ? [withUnknownsAsWritten(each.script)] : [],
      );
    return {
      kind: 'other',
      name: nameOf(step),
      place: step.place,
      uses: textOf(child(step, 'uses'))?.trim() ?? null,
      applies: () => unlessInvalid(() => truthOf(child(step, 'if'), scope) !== false, true),
      scripts: () => unlessInvalid(scripts, [textOf(child(step, 'run')) ?? '']),
    };
  }

  private async composite(step: Node, used: Used & { kind: 'composite' }, frame: Frame, scope: Scope): Promise<Value> {
    if (frame.condition === false) return SKIPPED;
    const contexts = contextsInside(step, used.definition, used.folder, scope);
    const after = await this.steps(stepsOf(child(used.definition, 'runs')), { ...frame, contexts });
    const outputs = expectEntries(child(used.definition, 'outputs'), '"outputs"').map(
      ({ key, value }) => [key.text, stringsOf(value, after).value ?? ''] as const,
    );
    return new OpenObject(
      { outputs: Object.fromEntries(outputs) },
      (key) => new Unknown(`a composite action's ${key} is not worked out here`),
    );
  }

  private async ours(step: Node, used: Used & { kind: 'ours' }, frame: Frame, scope: Scope): Promise<Value | null> {
    const { condition, continueOnError } = frame;
    const given = condition === false ? [] : expectEntries(child(step, 'with'), '"with"');
    const variables = { ...this.state.env, ...frame.env };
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
      env: knownVariables(variables),
      unknownEnv: new Map(
        Object.entries(variables).flatMap(([name, value]) => (value instanceof Unknown ? [[name, value.message]] : [])),
      ),
    });
    if (condition === false) return SKIPPED;
    this.afterOthers ||= effects === null;
    if (!effects) return null;
    this.state = {
      env: { ...this.state.env, ...effects.env },
      failed: this.state.failed || (effects.failed && !continueOnError),
    };
    const outcome = effects.failed ? 'failure' : 'success';
    return { outputs: effects.outputs, outcome, conclusion: continueOnError ? 'success' : outcome };
  }
}

/** A fault in a step that is only being described must not stop the steps that are run. */
function unlessInvalid<T>(work: () => T, otherwise: T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return otherwise;
    throw error;
  }
}
