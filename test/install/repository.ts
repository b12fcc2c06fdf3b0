import fs from 'node:fs';
import { serveGitHub } from '../support/github';
import { Sandbox } from '../support/sandbox';

export const INSTALL = ['check', '--install', 'download'];

/** A config that asks for `gen` from acme/gen. */
export const genConfig = (range = '^1', extra = '') =>
  `tools:\n  gen: { version: '${range}', release: acme/gen${extra} }\n`;

/** A sandbox whose GitHub is a loopback server. */
export async function withGitHub(repositories, files = { 'ci-tools.yml': genConfig() }, options = {}) {
  const github = await serveGitHub(repositories, options);
  const box = new Sandbox(files);
  Object.assign(box.env, github.env);
  return { box, github };
}

/** The bytes that `command` leaves in the file `out`, among `files`. */
export function packed(files, command) {
  const box = new Sandbox(files);
  box.must('sh', '-c', command);
  return fs.readFileSync(box.path(fs.readdirSync(box.dir).find((name) => name.startsWith('out'))));
}

/** Why the first requirement is not met. */
export async function failure(box, options) {
  const { status, results, error } = await box.json(INSTALL, options);
  expect(status).not.toBe(0);
  return error?.message ?? results[0].message;
}
