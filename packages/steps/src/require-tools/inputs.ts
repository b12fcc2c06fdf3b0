import {
  config,
  duration,
  list,
  oneOf,
  single,
  text,
  toggle,
  workingDirectory,
  type Given,
  type Input,
} from '../inputs';

const asIs = (value: Given) => [value];

/** A switch that is null when it is not given, since then the config or the CLI decides. */
const discover: Input<boolean | null> = {
  ...single(
    '',
    "Also check what the repository's own files show that it needs. Only what it needs to build can fail.",
    (value) => oneOf(value, ['true', 'false']) === 'true',
  ),
  placeholder: undefined,
};

export const checkInputs = {
  tools: list(
    'LIST',
    'The tools that must be there, each with an optional range: `git make, node >=20 <25, gmake|make >=4`.',
    asIs,
  ),
  'optional-tools': list('LIST', 'Tools whose absence is only a warning.', asIs),
  libraries: list('LIST', 'Libraries by their pkg-config names, each with an optional range.', asIs),
  'required-env': list('NAMES', 'Variables that must be set and not empty. Their values are never shown.', asIs),
  'version-files': list(
    'PATHS',
    'Version files to check, such as `.nvmrc` and `go.mod`, or `auto` for all that are found.',
    asIs,
  ),
  discover,
  config,
  install: single(
    'HOW',
    "Install what is unmet: `download` (the config's files, the lock and releases), `system` (the package manager), `true` (both) or `false`.",
    (value) => oneOf(value, ['false', 'download', 'system', 'true'] as const),
    { default: 'false', alone: { implied: 'true', takes: /^(?:false|download|system|true)$/i } },
  ),
  token: text('TOKEN', "The token for looking up releases in GitHub's API. Otherwise `GITHUB_TOKEN` or `GH_TOKEN`.", {
    actionDefault: '${{ github.token }}',
  }),
  timeout: duration('How long one tool may take to say its version.', { default: '10s' }),
  'fail-on-error': toggle('Fail when a requirement is not met. Bad input fails either way.', { default: 'true' }),
  'working-directory': workingDirectory,
};
