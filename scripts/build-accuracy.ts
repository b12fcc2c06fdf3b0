// Runs small failing builds through the committed make-run bundle, and checks what it says of each. For Linux.
//   tsx scripts/build-accuracy.ts CASES.json [NAME...]
// The tools in each case's `needs` must be on PATH.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ROOT } from './layout';

interface Case {
  readonly name: string;
  readonly needs: readonly string[];
  readonly files: Readonly<Record<string, string>>;
  readonly setup?: string;
  readonly args: readonly string[];
  readonly want: {
    readonly exit: number;
    /** An annotation is on this file, and on this line if one is given. */
    readonly file: string;
    readonly line: number | null;
    /** Our own words have each of `says`, and none of `never`. */
    readonly says: readonly string[];
    readonly never: readonly string[];
  };
}

interface Answer {
  readonly exitCode: number | null;
  readonly failures: readonly Record<'message' | 'reason' | 'hint', string | null>[];
  readonly warnings: readonly string[];
}

function prepare({ files, setup }: Case, folder: string): void {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  }
  const { status, stderr } = spawnSync('sh', ['-c', setup ?? ':'], { cwd: folder, encoding: 'utf8' });
  if (status !== 0) throw new Error(`its set-up failed: ${stderr}`);
}

function build({ args }: Case, folder: string): { answer: Answer; log: string } {
  const outputs = `${folder}.outputs`;
  fs.writeFileSync(outputs, '');
  const { stdout } = spawnSync(process.execPath, [path.join(ROOT, 'actions/make-run/dist/index.js')], {
    cwd: folder,
    encoding: 'utf8',
    env: { ...process.env, GITHUB_WORKSPACE: folder, GITHUB_OUTPUT: outputs, INPUT_ARGS: args.join(' ') },
  });
  const json = /^json<<.*\n(.*)/m.exec(fs.readFileSync(outputs, 'utf8'))?.[1];
  if (json === undefined) throw new Error(`the action gave no JSON: ${stdout}`);
  return { answer: JSON.parse(json) as Answer, log: stdout };
}

function isAnnotated(log: string, { file, line }: Case['want']): boolean {
  const annotations = Array.from(log.matchAll(/^::(?:error|warning) (.*?)::/gm), ([, list = '']) => list.split(','));
  return annotations.some((each) => each.includes(`file=${file}`) && (line === null || each.includes(`line=${line}`)));
}

function score(each: Case, folder: string): { said: string; faults: string[] } {
  prepare(each, folder);
  const { answer, log } = build(each, folder);
  const { exit, says, never, file, line } = each.want;
  const words = answer.failures.flatMap(({ message, reason, hint }) => [reason, message, hint]);
  const said = [...new Set([...words, ...answer.warnings])].filter(Boolean).join(' | ');
  const faults = [
    ...(answer.exitCode === exit ? [] : [`make exited with ${answer.exitCode ?? 'a signal'}`]),
    ...says.filter((text) => !said.includes(text)).map((text) => `does not say "${text}"`),
    ...never.filter((text) => said.includes(text)).map((text) => `says "${text}"`),
    ...(isAnnotated(log, each.want) ? [] : [`no annotation on ${file}:${line ?? ''}`]),
  ];
  return { said, faults };
}

function isRight(each: Case, top: string): boolean {
  try {
    const { said, faults } = score(each, path.join(top, each.name));
    console.log(`${faults.length === 0 ? 'right' : 'WRONG'}  ${each.name}: ${said}`);
    for (const fault of faults) console.log(`         ${fault} (needs: ${each.needs.join(', ')})`);
    return faults.length === 0;
  } catch (error) {
    console.log(`WRONG  ${each.name}: ${String(error)}`);
    return false;
  }
}

function main([file, ...names]: readonly string[]): number {
  if (file === undefined) {
    console.error('Name the JSON file of cases.');
    return 2;
  }
  const all = JSON.parse(fs.readFileSync(file, 'utf8')) as Case[];
  const cases = all.filter(({ name }) => names.length === 0 || names.includes(name));
  const top = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'builds-')));
  // One case builds as another user.
  fs.chmodSync(top, 0o755);
  const right = cases.filter((each) => isRight(each, top)).length;
  fs.rmSync(top, { recursive: true });
  console.log(`\n${right} of ${cases.length} are right.`);
  return right === cases.length ? 0 : 1;
}

process.exitCode = main(process.argv.slice(2));
