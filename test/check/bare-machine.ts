import fs from 'node:fs';
import { Sandbox } from '../support/sandbox';

const BANNERS = {
  go: (version) => `go version go${version} linux/amd64`,
  make: (version) => `GNU Make ${version}`,
};

/** A repository on a machine that has only these tools, in these versions. */
export function onBareMachine(files, tools = {}) {
  const box = new Sandbox({ '.git/HEAD': '', ...files });
  fs.mkdirSync(box.path('../bin'));
  box.env.PATH = box.path('../bin');
  box.env.HOME = box.top;
  for (const [name, version] of Object.entries(tools))
    box.tool(name, BANNERS[name]?.(version) ?? `${name} ${version}`, '../bin');
  return box;
}

export const workflow = (jobs) => ({ '.github/workflows/ci.yml': `on: pull_request\njobs:${jobs}` });

export const verdicts = ({ results }) =>
  results.map(({ name, range, need, status, optional }) =>
    [name, range, need, status, optional && 'optional'].filter(Boolean).join(' '),
  );
