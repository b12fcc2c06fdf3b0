import type { Project } from '../project';
import { child, refuseNode, textOf, type Node } from '../yaml/tree';
import type { WorkflowFiles } from './files';
import { ACTIONS, type OurStep } from './model';
import { stepsOf, ungrouped } from './steps';

export type Used =
  | { readonly kind: 'ours'; readonly action: OurStep['action'] }
  | { readonly kind: 'composite'; readonly path: string; readonly folder: string; readonly definition: Node }
  | { readonly kind: 'other' };

/** The path that a `uses` names in this repository. `$/` is the running commit, and `./` the checkout of it. */
export function localPath(uses: string): string | null {
  return /^(?:\.[\\/]|\$\/)/.test(uses) ? `./${uses.slice(2).replaceAll('\\', '/')}` : null;
}

/** Tells what each step's `uses` refers to. */
export class Actions {
  private readonly definitions = new Map<string, Node | null>();
  private readonly inside = new Map<string, ReadonlySet<OurStep['action']> | 'open'>();
  private readonly project: Project;
  readonly root: string;

  constructor(private readonly files: WorkflowFiles) {
    this.project = files.project;
    this.root = files.root;
  }

  usedBy(step: Node): Used {
    const uses = textOf(child(step, 'uses'))?.trim() ?? '';
    const path = localPath(uses);
    if (path) {
      const folder = this.project.resolve(this.root, path);
      const definition = this.definitionIn(folder);
      if (definition && textOf(child(child(definition, 'runs'), 'using')) === 'composite')
        return { kind: 'composite', path, folder, definition };
    }
    // Whatever the owner, the path and the ref.
    const name = (path ?? uses).split('@', 1)[0]?.replace(/\/+$/, '').split('/').at(-1)?.toLowerCase();
    const action = ACTIONS.find((each) => each === name);
    return action && !uses.startsWith('docker:') ? { kind: 'ours', action } : { kind: 'other' };
  }

  /** Which of our actions these steps use, themselves or through composite actions. */
  ours(steps: readonly Node[]): ReadonlySet<OurStep['action']> {
    return new Set(
      ungrouped(steps).flatMap((step) => {
        const used = this.usedBy(step);
        if (used.kind !== 'composite') return used.kind === 'ours' ? [used.action] : [];
        const known = this.inside.get(used.folder);
        if (known === 'open') return refuseNode(step, `the action ${this.project.nameOf(used.folder)} uses itself.`);
        if (known) return [...known];
        this.inside.set(used.folder, 'open');
        const found = this.ours(stepsOf(child(used.definition, 'runs')));
        this.inside.set(used.folder, found);
        return [...found];
      }),
    );
  }

  private definitionIn(folder: string): Node | null {
    if (!this.definitions.has(folder)) {
      const path = ['action.yml', 'action.yaml']
        .map((name) => this.project.resolve(folder, name))
        .find((each) => this.project.isFile(each));
      this.definitions.set(folder, path ? this.files.parse(path) : null);
    }
    return this.definitions.get(folder) ?? null;
  }
}
