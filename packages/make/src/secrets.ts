import type { Env } from '@ci-tools/process';
import { REDACTED, redactor } from '@ci-tools/text';

/** `--eval` takes a line of a Makefile, which may assign too. */
const ASSIGNMENT = /^((?:--eval=|-E|(?!-))[^=]+)=(.*)$/s;
const SECRET_NAME =
  /token|secret|passw|passphrase|(?:^|_)(?:pass|pw|pat|key|auth|creds?)(?:_|$)|api_?key|credential|private/i;
/** Long, with a digit, and unlike a path, a version or a compiler's prefix. */
const LOOKS_RANDOM = /^(?=.*\d)[^/.]{8,}(?<!-)$/;
const PROGRAM_NAME = /^(?:CC|CXX|CPP|FC|LD|AR|AS|MAKE|SHELL|GO|CARGO|PYTHON)$/;

export interface Secrets {
  /** The command line with no variable's value in it. */
  readonly args: string[];
  /** For text from the build's log. Hides any value that could be a secret. */
  readonly hideInText: (text: string) => string;
  /** For targets, files and tools, which variables often name. Hides the values that are called secrets, or look it. */
  readonly hideInName: (text: string) => string;
}

/** Nothing says which variable holds a secret, so each is treated as if it might. */
export function secretsOf(args: readonly string[], env: Env): Secrets {
  const given = args.flatMap((argument) => {
    const [, name, value] = ASSIGNMENT.exec(argument) ?? [];
    // make turns $$ into $.
    return name && value ? [value, value.replaceAll('$$', '$')].map((each) => ({ name, value: each })) : [];
  });
  const named = [
    ...given.filter(({ name, value }) => SECRET_NAME.test(name) && value.length >= 3).map(({ value }) => value),
    ...Object.entries(env).flatMap(([name, value = '']) =>
      SECRET_NAME.test(name) && value.length >= 8 ? [value] : [],
    ),
  ];
  const possible = given.filter(
    ({ name, value }) => value.length >= 6 && !PROGRAM_NAME.test(name) && !/^-[^=]*$/.test(value),
  );
  return {
    args: args.map((argument) => argument.replace(ASSIGNMENT, `$1=${REDACTED}`)),
    hideInText: redactor([...named, ...possible.map(({ value }) => value)]),
    hideInName: redactor([...named, ...possible.map(({ value }) => value).filter((value) => LOOKS_RANDOM.test(value))]),
  };
}
