// For those who read more of a manifest than its versions. Each parser is loaded when it is first needed.
import type { ProjectFile } from '../project';
import type { Node } from '../yaml/tree';

export async function readToml(file: ProjectFile): Promise<unknown> {
  return (await import('./toml')).parseToml(file);
}

export async function readYaml({ name, text }: ProjectFile): Promise<Node> {
  return (await import('../yaml/parse')).parseYamlFile(name, text);
}
