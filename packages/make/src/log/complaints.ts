import { DENIED, NOT_FOUND } from './phrases';

/** A make or a shell says that it could not start a program. */
export interface Complaint {
  readonly name: string;
  readonly why: 'missing' | 'denied';
  /** A shell exits with 126 or 127 for it. Where make or cmd.exe looked for the program, the status may be 1 or 2. */
  readonly by: 'make' | 'shell';
  /** The script that the shell was running, if it names one. */
  readonly script?: { readonly file: string; readonly line: number };
}

/** `why`, where there is one, is in the user's language. */
const WORDINGS: readonly (readonly [Complaint['by'], RegExp])[] = [
  ['make', /make[\w.-]*(?:\[\d+\])?: exec\((?<name>[^)]+)\)(?: failed|:) (?<why>.+)/],
  ['make', /^process_begin: CreateProcess\([^,]*, (?:"(?<quoted>[^"]+)"|(?<name>[^\s,]+)).*\) failed/],
  ['make', /^'(?<name>[^']+)' (?:is not recognized as|n'est pas reconnu|は、内部コマンド)/],
  ['make', /^Der Befehl "(?<name>[^"]+)" ist entweder/],
  // Before 4.3, GNU make names the call that failed.
  ['make', /make[\w.-]*(?:\[\d+\])?\s?: (?:execvp\s?: )?(?<name>[^\s:]+)\s?: (?<why>[^:]+)$/],
  ['shell', /zsh(?::\d+)?: command not found: (?<name>\S+)/],
  ['shell', /(?:^|\/)env: [‘'`„«]?\s?(?<name>[^\s’'“»]+)\s?[’'“»]?\s?: (?<why>[^:]+)$/],
  [
    'shell',
    /(?:sh(?:\.exe)?|: (?:\p{L}+ )?\d+|\d 行|: exec)\s?: (?<name>[^\s:]+)\s?: (?:cannot execute: )?(?<why>[^:]+)$/u,
  ],
  ['shell', /sh: (?:line \d+: )?(?<name>[^\s:]+): [^:]+: bad interpreter: (?<why>[^:]+)$/],
];

/** `./build.sh: line 3: `, `./build.sh: 3: ` */
const SPEAKER = /^(?<file>[^\s:]+): (?:\p{L}+ )?(?<line>\d+)\s?: /u;
const SHELL = /(?:^|\/)(?:ba|da|a|k|z)?sh(?:\.exe)?$/;
const LONGEST = 500;

export function complaintIn(line: string): Complaint | null {
  const text = line.slice(0, LONGEST);
  for (const [by, wording] of WORDINGS) {
    const groups: Partial<Record<string, string>> | undefined = wording.exec(text)?.groups;
    const why = groups && whyOf(groups.why);
    if (why) return { name: groups.name ?? groups.quoted ?? '', why, by, script: scriptIn(text) };
  }
  return null;
}

/** The script that a shell's message is about; undefined where the shell was given a recipe's line. */
export function scriptIn(line: string): Complaint['script'] {
  const { file, line: number } = SPEAKER.exec(line)?.groups ?? {};
  return file === undefined || SHELL.test(file) ? undefined : { file, line: Number(number) };
}

function whyOf(words: string | undefined): Complaint['why'] | null {
  if (words === undefined || NOT_FOUND.test(words)) return 'missing';
  return DENIED.test(words) ? 'denied' : null;
}
