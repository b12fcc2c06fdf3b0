import { InputError, type SourceText } from '@ci-tools/text';
import type { Project } from '../project';
import { parseYamlFile } from '../yaml/parse';
import { child, textOf, type Node } from '../yaml/tree';
import { refuseChoice } from './choose';

const MOST_WORKFLOWS = 2000;

/** A check reads the workflows once for our steps, and again for what the other steps use. */
const PARSED = new WeakMap<Project, Map<string, Node>>();

/** A repository's workflows and local actions. One that does not parse is passed over with a warning. */
export class WorkflowFiles {
  readonly warnings = new Set<string>();

  constructor(
    readonly project: Project,
    readonly root: string,
    /** Whether a broken file with this text is an error after all. */
    private readonly isVital: (text: string) => boolean,
  ) {}

  /** All the workflows, or those that `wanted` names by file or by title. */
  workflows(wanted: SourceText | null): Node[] {
    const { project, root } = this;
    const folder = project.resolve(root, '.github/workflows');
    const names = (project.machine.files.list(folder) ?? []).filter((name) => /\.ya?ml$/.test(name));
    if (names.length > MOST_WORKFLOWS) throw new InputError(`.github/workflows has more than ${MOST_WORKFLOWS} files.`);
    const all = () => names.flatMap((name) => this.parse(project.resolve(folder, name)) ?? []);
    if (!wanted) return all();

    const text = wanted.text.trim();
    const named = [
      ...['', '.yml', '.yaml'].map((extension) => project.resolve(folder, text + extension)),
      project.resolve(root, text),
      project.resolve(text),
    ].find((path) => /\.ya?ml$/.test(path) && project.isFile(path));
    if (named) return [this.mustParse(named)];
    const titled = all().filter((workflow) => textOf(child(workflow, 'name')) === text);
    return titled.length > 0 ? titled : refuseChoice(wanted, 'workflow', names);
  }

  parse(path: string): Node | null {
    let text = '';
    try {
      text = this.project.read(path).text;
      return this.mustParse(path);
    } catch (error) {
      if (!(error instanceof InputError) || this.isVital(text)) throw error;
      this.warnings.add(`${error.message} The file was passed over.`);
      return null;
    }
  }

  private mustParse(path: string): Node {
    const parsed = PARSED.get(this.project) ?? new Map<string, Node>();
    const node = parsed.get(path) ?? parseYamlFile(this.project.nameOf(path), this.project.read(path).text);
    PARSED.set(this.project, parsed.set(path, node));
    return node;
  }
}
