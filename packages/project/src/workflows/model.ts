import type { Place, SourceText } from '@ci-tools/text';
import type { Evaluated } from './evaluated';

export const ACTIONS = ['setup-platform', 'require-tools', 'make-run'] as const;

export interface JobFilter {
  readonly workflow: SourceText | null;
  readonly job: SourceText | null;
  /** Each is `key=value`. */
  readonly matrix: readonly SourceText[];
}

export interface Job {
  readonly id: string;
  readonly place: Place | null;
  /** The repository's root, where its steps start. */
  readonly root: string;
  readonly actions: ReadonlySet<OurStep['action']>;
  /** One for each matrix combination. */
  readonly runs: readonly JobRun[];
}

export interface JobRun {
  /** `os=ubuntu-latest, node=20`; empty without a matrix. */
  readonly combination: string;
  /** Null where `runs-on` does not say. */
  readonly os: 'linux' | 'macos' | 'windows' | null;
  /** Set only where a label singles it out, as `ubuntu-24.04-arm` does. */
  readonly arch: 'arm64' | null;
  /** The job's `if`, or why it is not known. */
  readonly condition: boolean | string;
  readonly continueOnError: boolean;
  /** Goes through the steps in order, each seeing the effects of those before it. */
  walk(visit: (step: PlannedStep) => Promise<Effects | null>): Promise<void>;
}

export interface OurStep {
  readonly kind: 'ours';
  readonly action: (typeof ACTIONS)[number];
  readonly name: string;
  readonly place: Place | null;
  /** Its `if`, or why that is not known. */
  readonly condition: boolean | string;
  readonly continueOnError: boolean;
  readonly inputs: ReadonlyMap<string, Evaluated>;
  /** What the workflow and earlier steps set. */
  readonly env: Readonly<Record<string, string>>;
  /** The variables whose values are not known here, and why. */
  readonly unknownEnv: ReadonlyMap<string, string>;
}

export type PlannedStep = OurStep | { readonly kind: 'other'; readonly name: string; readonly place: Place | null };

/** What a step leaves for later ones. A step that was not run has none, and its outputs are unknown. */
export interface Effects {
  readonly outputs: Readonly<Record<string, string>>;
  readonly env: Readonly<Record<string, string>>;
  readonly failed: boolean;
}
